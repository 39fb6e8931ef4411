#pragma once

#include <span>

#include "models/mesh/panel_grid.h"

// Bars that run only a short way into a panel.

namespace bracewall::mesh {

/// Continues the bars that cross a joint between these nodes into each panel that has one of them.
/// `level` bars cross a vertical joint.
void anchor_in_panels(const wall::Bars& bars, const Ends& crossing, bool level,
                      std::span<const PanelGrid> grids, Builder& builder);

/// Adds the bars along the four sides of an opening, as far as they lie in this grid. They run on
/// past the corners for 40 diameters, and at least one cell, and end at a joint. A side on the
/// edge of the panel has none.
void add_trim_bars(const wall::Wall& wall, const Void& opening, const PanelGrid& grid,
                   Builder& builder);

}  // namespace bracewall::mesh
