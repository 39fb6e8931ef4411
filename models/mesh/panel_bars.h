#pragma once

#include "models/mesh/bar_laws.h"
#include "models/mesh/panel_grid.h"

// How a cell's bars are held, whichever panel method uses them.

namespace bracewall::mesh {

BarSetting horizontal_setting(const wall::Wall& wall, const PanelCell& cell);

/// With their buckling length, and their splice if the cell lies within it. Both are noted under
/// `part`.
BarSetting vertical_setting(const wall::Wall& wall, const PanelCell& cell, const std::string& part,
                            Builder& builder);

}  // namespace bracewall::mesh
