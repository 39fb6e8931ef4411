#pragma once

#include "models/input/field.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `joints` and `gauges`, once the panels and the frame are known.
void read_joints(const Field& field, Wall& wall);

}  // namespace bracewall::wall
