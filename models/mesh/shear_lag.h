#pragma once

#include "models/mesh/panel_grid.h"

namespace bracewall::mesh {

/// How much of a cell's thickness works with the web. Only a wide edge zone has less than all.
struct WorkingWidths {
  double concrete;
  double bars;
};

/// Bars count up to a quarter of the wall's height from each face of the web (ACI 318). Concrete
/// counts up to `overhang` times the zone's depth, since the cell lets all of it carry shear.
WorkingWidths working_widths(const wall::Wall& wall, const PanelCell& cell, double overhang);

}  // namespace bracewall::mesh
