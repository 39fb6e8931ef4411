#include "models/strength/methods/wing_walled_column.h"

#include <algorithm>
#include <map>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/adapters/hinges.h"

namespace bracewall::strength {
namespace {

constexpr double assumed_bar_spacing = 200;  // mm, where only a ratio is drawn

/// The outer two layers of the tension wing: its edge bars, then as many of the panel's as needed.
double outer_two_layers(const wall::Wall& wall, double wing, bool on_the_left) {
  const wall::Panel& panel = wall.panel;
  const double spacing =
      panel.vertical_bars.spacing > 0 ? panel.vertical_bars.spacing : assumed_bar_spacing;
  std::map<double, double> edge_layers;
  for (const wall::ThroughBars& bars : wall.through_bars) {
    const double from_edge = on_the_left ? bars.position : wall::panels_end(wall) - bars.position;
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

Sheet cut_strength(const wall::Wall& wall, const wall::Wings& wings, const wall::Section& column,
                   const Cut& cut) {
  const PlasticFlexure section = section_at(wall, cut);
  const wall::Panel& panel = wall.panel;
  const bool to_right = compresses_right_end(wall, cut);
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
      .concrete_strength = std::min(section.concrete_strength, column.concrete.strength),
      .axial_load = section.axial_load,
      .bars = yield_forces(bar_layers(section, layers_per_wing)),
      .shear_span = section.shear_span,
      .wing_tension_bar_area = outer_two_layers(wall, tension_wing, to_right),
      .column_tension_bar_area = column.tension_area,
      .horizontal_ratio = panel.horizontal_bars.ratio,
      .horizontal_yield_stress = panel.horizontal_bars.steel.yield_stress,
      .horizontal_bars_continuous = !wall.joints.sides,
      .hoop_area = column.hoops.ratio * column.width * hoop_spacing,
      .hoop_spacing = hoop_spacing,
      .hoop_yield_stress = column.hoops.steel.yield_stress}));
  c.origin("concrete_strength", "the weakest of the column's, the wings' and any mortar");
  c.origin("wing_tension_bar_area", panel.vertical_bars.spacing > 0
                                        ? "the outer two layers"
                                        : "the outer two layers, assuming a spacing of 200 mm");
  if (column.hoops.spacing == 0) c.origin("hoop_spacing", "assumed; it cancels");
  return c.finish();
}

}  // namespace

Sheet wing_walled_column_of(const wall::Wall& wall) {
  const wall::Wings& wings = needed_part(wall.wings, "the wall is not a column with wing walls");
  const wall::Section& column = needed_part(wall.columns, "the wall has no column");
  require(!has_tendons(wall), "", "the formula has no tendons");
  require(wall.upper_panels.empty(), "", "the formula is for one storey");
  const Hinges hinges = first_hinges(wall);
  require(!hinges.lower.at_top, "", "the formula is for a column that yields at its base");
  const auto evaluate = [&](const Cut& cut) { return cut_strength(wall, wings, column, cut); };
  Calculation c(flexural_mechanism(wall, hinges, evaluate, "Mu"));
  if (hinges.upper && wings.left != wings.right) {
    c.warn("the top bends the other way, and with unequal wings its shear strength is not Qsu");
  }
  return c.finish();
}

}  // namespace bracewall::strength
