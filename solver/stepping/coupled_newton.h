#pragma once

#include <memory>

#include "solver/stepping/balance.h"

namespace bracewall {

/// Newton's method on the true, unsymmetric tangent, by KLU. Friction couples a joint's sliding to
/// its pressure, and a symmetric matrix can then circle round an equilibrium that is close by.
class CoupledNewton {
public:
  struct Attempt {
    Goal goal;
    double good_enough;  ///< a relative residual that also counts
    double reach;        ///< mm: how far the equilibrium may lie from the starting point
    double flexibility;  ///< of the controlled displacement while stable; only its sign counts
  };

  explicit CoupledNewton(Balance& balance);
  ~CoupledNewton();

  /// Whether to try now. Each failure doubles the number of chances that it lets pass.
  [[nodiscard]] bool takes_this_chance();

  /// On success `point` is the last trial, and a stable equilibrium. It adds its iterations to
  /// `count`.
  [[nodiscard]] bool solve(const Attempt& attempt, Point& point, long& count);

private:
  class Lu;

  [[nodiscard]] bool iterate(const Attempt& attempt, Point& point, long& count);

  Balance& balance_;
  std::unique_ptr<Lu> lu_;
  int pause_ = 0;
  int chances_to_pass_ = 0;
};

}  // namespace bracewall
