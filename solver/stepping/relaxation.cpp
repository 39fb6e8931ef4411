#include "solver/stepping/relaxation.h"

#include <algorithm>

namespace bracewall {
namespace {

constexpr int most_steps = 3000;
constexpr int most_iterations = 25;

// The viscosity is a share of the initial stiffness. It rises after a step that fails, and falls
// after one that converges: faster if that took few iterations.
constexpr double first_viscosity = 0.05;
constexpr double least_viscosity = 1e-12;
constexpr double most_viscosity = 1e4;
constexpr double rise = 4;
constexpr double fast_fall = 3;
constexpr double slow_fall = 1.2;
constexpr long few_iterations = 10;

// The drag is the last damping force, relative to the loads.
constexpr double first_drag = 1e-3;
constexpr double most_drag = 1e-2;
constexpr double nearly_at_rest = 1e-5;
constexpr double residual_per_drag = 0.01;  // a viscous step need be no more exact

}  // namespace

Relaxed relax(Balance& balance, Iteration& iteration, const Goal& goal, const VectorXd& origin,
              double collapse_movement, Point& point) {
  VectorXd anchor = origin;
  Point reached = point;
  double viscosity = first_viscosity;
  double drag = first_drag;
  Relaxed outcome = Relaxed::gave_up;
  for (int step = 0; step < most_steps && outcome == Relaxed::gave_up; ++step) {
    balance.set_damping(viscosity, anchor);
    iteration.discard_matrix();
    const long before = iteration.count();
    point = reached;
    const Iteration::Limits limits{most_iterations, 2 * collapse_movement,
                                   residual_per_drag * drag};
    if (!iteration.solve(goal, origin, limits, point)) {
      viscosity *= rise;
      if (viscosity > most_viscosity) break;
      continue;
    }
    drag = std::min(balance.relative_damping(), most_drag);
    balance.commit();
    reached = point;
    anchor = point.unknowns;
    const double fall = iteration.count() - before < few_iterations ? fast_fall : slow_fall;
    viscosity = std::max(viscosity / fall, least_viscosity);

    if (balance.travel(anchor) > collapse_movement) {
      outcome = Relaxed::collapsed;
    } else if (drag < nearly_at_rest) {
      balance.set_damping(0, anchor);
      if (iteration.solve(goal, origin, {most_iterations, collapse_movement}, point)) {
        outcome = Relaxed::at_rest;
      }
    }
  }
  balance.set_damping(0, anchor);
  if (outcome == Relaxed::gave_up) point = reached;
  return outcome;
}

}  // namespace bracewall
