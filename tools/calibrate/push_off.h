#pragma once

#include <string>
#include <vector>

#include "solver/structure.h"

namespace bracewall::calibration {

/// A test that shears one joint evenly, under a constant force across it.
struct PushOff {
  std::string part;     ///< "base joint"
  double normal_force;  ///< N, compression positive
};

/// The parts that hold springs of a joint.
std::vector<std::string> joint_parts(const Structure& structure);

/// The joint's springs summed into one pair, under the same list of parts. The curve is shear force
/// against slip.
Structure push_off_structure(const Structure& wall, const PushOff& test);

}  // namespace bracewall::calibration
