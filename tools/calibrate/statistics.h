#pragma once

#include <Eigen/Core>
#include <Eigen/SVD>

#include <algorithm>
#include <vector>

#include "tools/calibrate/search.h"

namespace bracewall::calibration {

inline auto as_vector(const std::vector<double>& values) {
  return Eigen::Map<const Eigen::VectorXd>(values.data(), std::ssize(values));
}

/// Student's t at 97.5 %, by its series in 1/ν (Abramowitz and Stegun, 26.7.5). Two more terms are
/// fitted, to keep it within 0.2 % down to one degree of freedom.
inline double student_t(double freedoms) {
  const double v = std::max(freedoms, 1.0);
  const double tail = (1.58953 + (0.733 + 0.673 / v) / v) / v;
  return 1.95996 + (2.37227 + (2.82250 + (2.55585 + tail) / v) / v) / v;
}

/// The ellipsoid of one standard deviation.
struct Ellipsoid {
  Eigen::MatrixXd axes;  ///< unit columns
  Eigen::VectorXd radii;

  /// From the singular values of the Jacobian. Where it has none, the radius is twice the bounds.
  explicit Ellipsoid(const Eigen::MatrixXd& slopes) {
    const Eigen::JacobiSVD<Eigen::MatrixXd, Eigen::NoQRPreconditioner> svd(
        slopes.transpose().lazyProduct(slopes), Eigen::ComputeFullV);
    axes = svd.matrixV();
    radii = (svd.singularValues().array() + Objective::pull * Objective::pull).rsqrt();
  }

  [[nodiscard]] Eigen::MatrixXd covariance() const {
    const Eigen::MatrixXd scaled = axes * radii.asDiagonal();
    return scaled.lazyProduct(scaled.transpose());
  }
};

}  // namespace bracewall::calibration
