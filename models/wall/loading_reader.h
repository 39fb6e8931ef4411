#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads `loading`, once the panels and the frame are known.
Loading read_loading(const Entry& entry, const Wall& wall);

}  // namespace bracewall::wall
