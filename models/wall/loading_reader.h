#pragma once

#include "models/input/yaml/field.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `loading`, once the panels and the frame are known.
Loading read_loading(const Field& field, const Wall& wall);

}  // namespace bracewall::wall
