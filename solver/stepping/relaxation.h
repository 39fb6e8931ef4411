#pragma once

#include "solver/stepping/iteration.h"

namespace bracewall {

enum class Relaxed { at_rest, collapsed, gave_up };

/// Carries the structure to its next stable state when there is none nearby, as in a snap-back.
///
/// It moves as if through a viscous fluid, whose force is proportional to the initial stiffness.
/// Each viscous step is committed, so members unload and reload as they would in the real jump, and
/// the viscosity falls until a step without any is in equilibrium.
///
/// `point` comes in as a guess that meets the goal. If it ends at rest it is the last trial, not
/// yet committed; otherwise it is the last viscous step, and the caller must undo the commits.
Relaxed relax(Balance& balance, Iteration& iteration, const Goal& goal, const VectorXd& origin,
              double collapse_movement, Point& point);

}  // namespace bracewall
