#include "models/strength/methods/wing_walled_column.h"

#include <algorithm>
#include <map>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/cut.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

/// The outer two layers of the tension wing: its edge bars, then as many of the panel's as needed.
double outer_two_layers(const wall::Wall& wall, double wing) {
  const wall::Panel& panel = wall.panel;
  const double spacing = panel.vertical_bars.spacing > 0 ? panel.vertical_bars.spacing : 200;
  std::map<double, double> edge_layers;
  for (const wall::ThroughBars& bars : wall.through_bars) {
    const double from_edge =
        is_pushed_right(wall) ? bars.position : wall::panels_end(wall) - bars.position;
    if (from_edge < std::min(wing, 2 * spacing)) edge_layers[from_edge] += bars.bars.area;
  }
  double area = 0;
  int lacking = 2;
  for (const auto& [from_edge, layer] : edge_layers) {
    if (lacking == 0) break;
    area += layer;
    --lacking;
  }
  return area + panel.vertical_bars.ratio * panel.thickness * std::min(wing, lacking * spacing);
}

}  // namespace

Sheet wing_walled_column_of(const wall::Wall& wall) {
  const wall::Wings& wings = needed_part(wall.wings, "the wall is not a column with wing walls");
  const wall::Section& column = needed_part(wall.columns, "the wall has no column");
  require(!has_tendons(wall), "", "the formula has no tendons");
  const wall::Panel& panel = wall.panel;
  const bool to_right = is_pushed_right(wall);
  const double tension_wing = to_right ? wings.left : wings.right;
  constexpr int layers_per_wing = 5;
  // Only the hoops' ratio enters the formula, so any spacing will do if none is drawn.
  const double hoop_spacing = column.hoops.spacing > 0 ? column.hoops.spacing : 100;

  Calculation c(calculate(WingWalledColumn{
      .column_width = column.width,
      .column_depth = column.depth,
      .wing_thickness = panel.thickness,
      .compression_wing = to_right ? wings.right : wings.left,
      .tension_wing = tension_wing,
      .concrete_strength = std::min(panel.concrete.strength, column.concrete.strength),
      .axial_load = gravity_load(wall, 0),
      .bars =
          yield_forces(bar_layers(section_at(wall, weaker_cut(wall, 0, false)), layers_per_wing)),
      .shear_span = wall.loading.height,
      .wing_tension_bar_area = outer_two_layers(wall, tension_wing),
      .column_tension_bar_area = column.tension_area,
      .horizontal_ratio = panel.horizontal_bars.ratio,
      .horizontal_yield_stress = panel.horizontal_bars.steel.yield_stress,
      .horizontal_bars_continuous = !wall.joints.sides,
      .hoop_area = column.hoops.ratio * column.width * hoop_spacing,
      .hoop_spacing = hoop_spacing,
      .hoop_yield_stress = column.hoops.steel.yield_stress}));
  c.origin("concrete_strength", "the weaker of the column's and the wings'");
  c.origin("wing_tension_bar_area", panel.vertical_bars.spacing > 0
                                        ? "the outer two layers"
                                        : "the outer two layers, assuming a spacing of 200 mm");
  if (column.hoops.spacing == 0) c.origin("hoop_spacing", "assumed; it cancels");
  if (!wall.loading.top_rotates && wings.left != wings.right) {
    c.warn("the top bends the other way, and with unequal wings its strength differs from Mu");
  }
  return c.finish();
}

}  // namespace bracewall::strength
