#include "solver/relaxation.h"

#include <algorithm>

namespace bracewall {

Relaxed relax(Balance& balance, Iteration& iteration, const Goal& goal, const VectorXd& origin,
              double collapse_movement, Point& point) {
  constexpr int most_steps = 3000;
  constexpr int most_iterations = 25;
  constexpr double nearly_at_rest = 1e-5;

  VectorXd anchor = origin;
  Point reached = point;
  double viscosity = 0.05;
  double drag = 1e-3;  // the last damping force, relative
  Relaxed outcome = Relaxed::gave_up;
  for (int step = 0; step < most_steps && outcome == Relaxed::gave_up; ++step) {
    balance.set_damping(viscosity, anchor);
    iteration.discard_matrix();
    const long before = iteration.count();
    point = reached;
    if (!iteration.solve(goal, origin, {most_iterations, 2 * collapse_movement, 0.01 * drag},
                         point)) {
      viscosity *= 4;
      if (viscosity > 1e4) break;
      continue;
    }
    drag = std::min(balance.relative_damping(), 1e-2);
    balance.commit();
    reached = point;
    anchor = point.unknowns;
    viscosity = std::max(viscosity / (iteration.count() - before < 10 ? 3 : 1.2), 1e-12);

    if (balance.movement(anchor) > collapse_movement) {
      outcome = Relaxed::collapsed;
    } else if (drag < nearly_at_rest) {
      balance.set_damping(0, anchor);
      if (iteration.solve(goal, origin, {most_iterations, collapse_movement}, point)) {
        outcome = Relaxed::at_rest;
      }
    }
  }
  balance.set_damping(0, anchor);
  return outcome;
}

}  // namespace bracewall
