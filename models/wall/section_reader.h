#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads a beam or a column. `usual` is its concrete unless it gives its own; the key `tendons` of
/// a column is left to the caller.
Section read_section(const Entry& entry, Role role, const Concrete& usual);

}  // namespace bracewall::wall
