#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/defaults.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `joints` and `gauges`, once the panels and the frame are known.
void read_joints(const Entry& entry, const Defaults& defaults, Wall& wall);

}  // namespace bracewall::wall
