#pragma once

#include <optional>

#include "tools/calibrate/misfit.h"

namespace bracewall::calibration {

/// What the search minimises: chi-square, and a slight pull towards the models' own values. The
/// pull adds at most 0.25 for each parameter, and settles those that the readings say nothing of.
struct Objective {
  static constexpr double pull = 0.5;

  Misfit misfit;
  Point home;

  [[nodiscard]] double operator()(const Trial& trial) const;
};

/// The rate of each residual with each parameter, one column for each parameter. A difference is
/// taken inward from a bound, and to the other side of a run that fails; if both do, it is 0.
/// A parameter that is `held` has no column.
std::vector<std::vector<double>> jacobian(Trials& trials, const Misfit& misfit, const Trial& at,
                                          std::optional<std::size_t> held = {});

struct Descent {
  double first_step;  ///< the furthest that the first step may go, as a share of the bounds
  double tolerance;   ///< it ends when a step gains less than this share of the objective
  int step_limit = 30;
  std::optional<std::size_t> held;  ///< a parameter that stays where it starts
};

/// MINPACK's Levenberg-Marquardt method. The search cannot leave the bounds, because each position
/// is written as (1 + sin u)/2 of a free variable u. A failed run is a rejected step. Returns the
/// trial at which it ends.
const Trial& descend(Trials& trials, const Objective& objective, const Point& start,
                     Descent descent);

/// The trial with the least objective, which has failed only if all have.
const Trial& best_trial(const Trials& trials, const Objective& objective);

}  // namespace bracewall::calibration
