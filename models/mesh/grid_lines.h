#pragma once

#include "models/mesh/layout.h"

namespace bracewall::mesh {

/// Fills in the grid lines of a layout whose strips have only their two edges so far. Cells are
/// smallest at the toes, the corners and the ends of joints, and all shrink as `mesh.divisions`
/// grows. Throws Refusal if there would be too many.
void add_grid_lines(const wall::Wall& wall, Layout& layout);

}  // namespace bracewall::mesh
