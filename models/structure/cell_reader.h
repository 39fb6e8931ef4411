#pragma once

#include "models/input/yaml/field.h"
#include "models/structure/names.h"
#include "solver/structure.h"

namespace bracewall {

/// Adds the rotating-brace cells of one entry of `elements:` to the structure's last part.
void read_cells(const Field& element, const Names& nodes, Structure& structure);

}  // namespace bracewall
