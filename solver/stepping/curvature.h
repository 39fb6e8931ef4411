#pragma once

#include <Eigen/Core>

namespace bracewall {

/// On a smooth path, a straight extrapolation misses each state by nearly what it missed the one
/// before. Adding that much makes it quadratic. Across a kink it would only do harm.
class Curvature {
public:
  /// `miss` is the converged state less the straight guess.
  void learn(Eigen::VectorXd miss) {
    is_steady_ = miss_.size() == miss.size() && (miss - miss_).norm() < 0.5 * miss.norm();
    miss_ = std::move(miss);
  }
  void forget() { learn({}); }

  void add_to(Eigen::VectorXd& guess) const {
    if (is_steady_) guess += miss_;
  }

private:
  Eigen::VectorXd miss_;
  bool is_steady_ = false;
};

}  // namespace bracewall
