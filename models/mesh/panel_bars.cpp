#include "models/mesh/panel_bars.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bracewall::mesh {
namespace {

/// Where it is not given: an eighth of the web.
double web_diameter(const wall::SpacedBars& bars, const wall::Panel& panel) {
  return bars.diameter > 0 ? bars.diameter : panel.thickness / 8;
}

/// Where the diameter is not given: six bars, of at most 40 mm and a quarter of the zone's depth or
/// width.
wall::Bars with_diameter(const wall::Edges& edges) {
  constexpr double thickest = 40;  // mm
  wall::Bars bars = edges.bars;
  if (bars.diameter > 0) return bars;
  bars.diameter = std::min({std::sqrt(4 * bars.area / (6 * std::numbers::pi)), edges.depth / 4,
                            edges.width / 4, thickest});
  return bars;
}

/// Ktr of the Model Code: the legs that cross the plane of splitting, for each bar of one face.
double link_share(const wall::Bars& bars, const Cage& cage) {
  const double on_a_face =
      std::max(2 * bars.area / (std::numbers::pi * std::pow(bars.diameter, 2)), 1.0);
  return cage.legs_across * cage.leg_area() / (on_a_face * bars.diameter * cage.spacing());
}

}  // namespace

BarSetting horizontal_setting(const wall::Wall& wall, const PanelCell& cell) {
  return {web_diameter(cell.horizontal_bars, storey_panel(wall, cell.storey))};
}

BarSetting vertical_setting(const wall::Wall& wall, const PanelCell& cell, const std::string& part,
                            Builder& builder) {
  const wall::Panel& panel = storey_panel(wall, cell.storey);
  BarSetting setting{web_diameter(cell.vertical_bars, panel)};
  if (cell.vertical_bars.ratio == 0) return setting;
  setting.buckling_length = unheld_length(setting.diameter);
  double cover = wall::usual_cover(panel.thickness);
  double links = 0;
  if (panel.edges && cell.in_edge_zone) {
    const wall::Bars bars = with_diameter(*panel.edges);
    const Cage cage = cage_of(*panel.edges);
    setting = {bars.diameter, buckling_length(bars, cage)};
    cover = cage.cover;
    links = link_share(bars, cage);
  }
  builder.note(part, "buckling_length", setting.buckling_length, "mm");

  const double lap = cell.vertical_bars.lap;
  if (lap > builder.node(cell.corners[0]).y - panel_base(wall, cell.storey)) {
    setting.splice_strength =
        splice_strength(lap, setting.diameter, cell.concrete.strength, cover, links);
    builder.note(part, "splice_strength", setting.splice_strength, "MPa");
  }
  return setting;
}

}  // namespace bracewall::mesh
