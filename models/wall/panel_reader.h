#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/defaults.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `panel`, `wing_walls`, `bays` and `storeys` of a wall.
void read_panels(const Entry& entry, const Defaults& defaults, Wall& wall);

/// Reads `openings` and `slits`, once the panels and the frame are known.
void read_voids(const Entry& entry, Wall& wall);

}  // namespace bracewall::wall
