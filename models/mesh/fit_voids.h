#pragma once

#include "models/mesh/builder.h"

namespace bracewall::mesh {

/// The wall with the edges of its openings and slits moved so that they leave no sliver of a cell
/// between them. Fixed braces would lie almost flat in such a cell, and cut the wall in two. No
/// void vanishes, and each change is a warning.
wall::Wall fit_voids(wall::Wall wall, double cell_slope, Builder& builder);

}  // namespace bracewall::mesh
