#pragma once

#include "models/mesh/panel_grid.h"

namespace bracewall::mesh {

/// Adds the steel that runs from the footing to the top: through bars and tendons. Returns the
/// forces of the jacks that stress the tendons.
Terms add_through_steel(const wall::Wall& wall, const Layout& layout, const PanelGrids& grids,
                        Surround& surround, Builder& builder);

}  // namespace bracewall::mesh
