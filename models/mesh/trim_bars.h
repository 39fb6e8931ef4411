#pragma once

#include "models/mesh/panel_grid.h"

namespace bracewall::mesh {

/// Adds the bars along the four sides of an opening, as far as they lie in this grid. They run on
/// past the corners for 40 diameters, and at least one cell, and end at a joint. A side on the
/// edge of the panel has none.
void add_trim_bars(const wall::Wall& wall, const Void& opening, const PanelGrid& grid,
                   Builder& builder);

}  // namespace bracewall::mesh
