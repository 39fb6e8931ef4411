#include "models/wall/wall.h"

namespace bracewall::wall {

double panel_area(const Panel& panel) {
  const double web = panel.length * panel.thickness;
  if (!panel.edges) return web;
  return web + 2 * panel.edges->depth * (panel.edges->width - panel.thickness);
}

double section_area(const Wall& wall) {
  const double columns = wall.columns ? 2 * wall.columns->width * wall.columns->depth : 0;
  return panel_area(wall.panel) + columns;
}

}  // namespace bracewall::wall
