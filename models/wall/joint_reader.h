#pragma once

#include "models/input/yaml/field.h"
#include "models/wall/defaults.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `joints` and `gauges`, once the panels and the frame are known.
void read_joints(const Field& field, const Defaults& defaults, Wall& wall);

}  // namespace bracewall::wall
