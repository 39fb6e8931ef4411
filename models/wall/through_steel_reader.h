#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `through_bars`, `tendons` and `columns.tendons`, once the panels and the frame are known.
void read_through_steel(const Entry& entry, Wall& wall);

}  // namespace bracewall::wall
