#pragma once

#include "models/wall/wall.h"

namespace bracewall::wall {

/// A joint's fc in one storey: the weakest of its mortar and the concretes that meet there. The
/// footing and a rigid loading beam are taken to be no weaker.
double joint_concrete(const Wall& wall, const Joint& joint, JointPlace place, int storey);

}  // namespace bracewall::wall
