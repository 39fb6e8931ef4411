#pragma once

#include <span>

#include "models/mesh/builder.h"
#include "models/mesh/panel_grid.h"

// Each cell of the grid as a plane-stress element whose braces follow the principal strains.

namespace bracewall::mesh {

/// Whether the top of the wall is held enough to bend it the other way, and so may yield too.
bool bends_at_top(const wall::Wall& wall);

void add_rotating_braces(const wall::Wall& wall, std::span<const PanelCell> cells,
                         Builder& builder);

}  // namespace bracewall::mesh
