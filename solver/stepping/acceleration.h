#pragma once

#include <Eigen/Core>

namespace bracewall {

/// Anderson's (1965) acceleration. The iteration matrix K is old, and lacks negative slopes and
/// friction coupling. The last few iterates show how the true response differs from it, and the
/// next correction is mixed from them so as to minimise the residual in the norm of K⁻¹.
class Acceleration {
public:
  explicit Acceleration(int size);

  /// Call it whenever K or the equations change.
  void forget();

  /// `correction` comes in as K⁻¹·residual at these unknowns, and leaves improved. It stays a
  /// direction in which the residual does positive work.
  void improve(const Eigen::VectorXd& unknowns, const Eigen::VectorXd& residual,
               Eigen::VectorXd& correction);

private:
  static constexpr int depth = 8;

  int stored_ = 0;  ///< columns written since forget(), in a ring
  bool has_last_ = false;
  Eigen::VectorXd last_image_;  ///< unknowns plus plain correction
  Eigen::VectorXd last_residual_;
  Eigen::VectorXd last_correction_;
  Eigen::VectorXd scratch_;
  Eigen::MatrixXd image_changes_;
  Eigen::MatrixXd correction_changes_;
  Eigen::Matrix<double, depth, depth> products_;  ///< of correction changes with residual changes
};

}  // namespace bracewall
