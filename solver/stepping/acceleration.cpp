#include "solver/stepping/acceleration.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

constexpr double ridge = 1e-10;      // on the unit diagonal: iterates can be nearly parallel
constexpr double least_work = 0.01;  // of the residual on a mixed correction, over the plain one's

}  // namespace

Acceleration::Acceleration(int size)
    : last_image_(size),
      last_residual_(size),
      last_correction_(size),
      scratch_(size),
      image_changes_(size, depth),
      correction_changes_(size, depth) {}

void Acceleration::forget() {
  stored_ = 0;
  has_last_ = false;
}

void Acceleration::improve(const Eigen::VectorXd& unknowns, const Eigen::VectorXd& residual,
                           Eigen::VectorXd& correction) {
  if (has_last_) {
    const int column = stored_ % depth;
    scratch_ = residual - last_residual_;
    const double energy = scratch_.dot(correction - last_correction_);
    if (energy > 0) {
      const double unit = 1 / std::sqrt(energy);
      correction_changes_.col(column) = unit * (correction - last_correction_);
      image_changes_.col(column) = unit * (unknowns + correction - last_image_);
      ++stored_;
      for (int other = 0; other < std::min(stored_, depth); ++other) {
        products_(column, other) = products_(other, column) =
            unit * correction_changes_.col(other).dot(scratch_);
      }
      products_(column, column) += ridge;
    }
  }
  last_image_ = unknowns + correction;
  last_residual_ = residual;
  last_correction_ = correction;
  has_last_ = true;

  const int count = std::min(stored_, depth);
  if (count == 0) return;
  using Small = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, depth, depth>;
  Eigen::Matrix<double, Eigen::Dynamic, 1, 0, depth, 1> mix(count);
  for (int at = 0; at < count; ++at) mix[at] = correction_changes_.col(at).dot(residual);
  mix = Eigen::LDLT<Small>(products_.topLeftCorner(count, count)).solve(mix).eval();
  scratch_ = correction;
  for (int at = 0; at < count; ++at) scratch_ -= mix[at] * image_changes_.col(at);

  if (scratch_.dot(residual) > least_work * correction.dot(residual)) {
    correction.swap(scratch_);
  } else {
    stored_ = 0;
  }
}

}  // namespace bracewall
