#include "models/mesh/shear_lag.h"

#include <algorithm>

namespace bracewall::mesh {

WorkingWidths working_widths(const wall::Wall& wall, const PanelCell& cell, double overhang) {
  const wall::Panel& panel = storey_panel(wall, cell.storey);
  if (!panel.edges || !cell.in_edge_zone) return {cell.thickness, cell.thickness};
  const double bars = std::min(cell.thickness, panel.thickness + panels_height(wall) / 2);
  return {std::min(bars, panel.thickness + 2 * overhang * panel.edges->depth), bars};
}

}  // namespace bracewall::mesh
