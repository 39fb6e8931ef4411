#pragma once

#include "models/input/yaml/field.h"
#include "models/wall/defaults.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `panel`, `wing_walls`, `bays` and `storeys` of a wall.
void read_panels(const Field& field, const Defaults& defaults, Wall& wall);

/// Reads `openings` and `slits`, once the panels and the frame are known.
void read_voids(const Field& field, Wall& wall);

}  // namespace bracewall::wall
