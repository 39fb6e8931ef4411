#include "models/strength/methods/multistorey_wall.h"

#include <algorithm>
#include <vector>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/methods/joint.h"

namespace bracewall::strength {
namespace {

/// The base joint's own bars, and the edge bars and through bars that cross it.
std::vector<wall::Bars> anchored_bars(const wall::Wall& wall, const wall::Joint& joint) {
  std::vector<wall::Bars> all{joint.bars};
  if (const auto& edges = wall.panel.edges; edges && edges->cross_joints) {
    all.insert(all.end(), 2, edges->bars);
  }
  for (const wall::ThroughBars& through : wall.through_bars) {
    if (is_bonded_at(through, 0)) all.push_back(through.bars);
  }
  return all;
}

/// What the joint's steel carries at 2 mm of slip, on Hoshi and Mochizuki's line for no keys.
double dowel_strength(const wall::Wall& wall, const wall::Joint& joint) {
  constexpr double slip = 2;  // mm
  double full = dowel_action(joint, joint.dowels);
  for (const wall::Bars& bars : anchored_bars(wall, joint)) {
    full += dowel_action(joint, bars) + bar_clamping(yield_force(bars));
  }
  return full * (slip - first_slip) / (plain_dowel_slip - first_slip) + joint.plate_strength;
}

/// The panel's horizontal bars tie the columns only as far as the vertical joints let them.
double anchored_force(const wall::Wall& wall) {
  const wall::Panel& panel = wall.panel;
  double force = steel_stress(panel.horizontal_bars) * panel.thickness * panel.height;
  for (const auto* joint : {&wall.joints.sides, &wall.joints.between}) {
    if (*joint) force = std::min(force, yield_force((*joint)->bars));
  }
  return force;
}

}  // namespace

Sheet multistorey_wall_of(const wall::Wall& wall) {
  require(!wall.upper_panels.empty(), "", "the wall has one storey");
  const wall::Section& column = needed_part(wall.columns, "the wall has no columns");
  const wall::Joint& joint = needed_part(wall.joints.base, "the panels stand on no joints");
  require_one_solid_bay(wall);
  require(joint.key_area == 0, "", "the formula is for bedding mortar without keys");
  require(!has_tendons(wall), "", "the formula has no tendons");
  require(!wall.joints.column_feet, "", "the formula is for columns cast with their footing");
  const wall::Panel& panel = wall.panel;
  const wall::Section beam = wall.floor_beams.value_or(wall::Section{});
  // Only bars that cross the joint can yield. So M1 and M2 as walls have a lower Vmu than their
  // `strength:` files, though the same strength.
  double vertical = std::min(yield_force(joint.bars),
                             steel_stress(panel.vertical_bars) * panel.thickness * panel.length);
  for (const wall::ThroughBars& bars : wall.through_bars) vertical += yield_force(bars.bars);

  Calculation c(calculate(
      MultistoreyWall{.column_spacing = panel.length + column.depth,
                      .thickness = panel.thickness,
                      .column_depth = column.depth,
                      .column_width = column.width,
                      .shear_span = wall.loading.height,
                      .storey_height = panel.height + beam.depth,
                      .concrete_strength = column.concrete.strength,
                      .horizontal_yield_force = yield_force(beam.main_bars) + anchored_force(wall),
                      .dowel_strength = dowel_strength(wall, joint),
                      .hoop_steel_stress = steel_stress(column.hoops),
                      .column_bar_spacing = column.depth - 2 * column.cover,
                      .column_bar_area = column.main_bars.area,
                      .column_bar_yield_stress = column.main_bars.steel.yield_stress,
                      .vertical_yield_force = vertical,
                      .axial_load = gravity_load(wall, 0)}));
  c.origin("storey_height", "the lowest panel and one floor beam");
  c.origin("concrete_strength", "the columns'");
  c.origin("horizontal_yield_force", "a floor beam's bars, and panel bars anchored in the columns");
  c.origin("dowel_strength", "Hoshi and Mochizuki's bar terms at 2 mm of slip [ours]");
  c.origin("friction", "default");
  c.origin("vertical_yield_force", "the lesser of the joint's bars and the panel's");
  if (wall.loading.pattern.back() != 1) c.warn("the formula is for a lateral load at the top only");
  if (panel.edges) c.warn("the formula ignores the panel's edge zones, but for their bars in Do");
  if (wall.joints.top) c.warn("the formula ignores the top joints");
  if (panel.concrete.strength < column.concrete.strength) {
    c.warn("the formula takes the columns' concrete for the panels too, whose own is weaker");
  }
  const auto differs = [&](const wall::Panel& upper) {
    return upper.thickness != panel.thickness || upper.height != panel.height ||
           upper.concrete.strength != panel.concrete.strength ||
           steel_stress(upper.horizontal_bars) != steel_stress(panel.horizontal_bars);
  };
  if (std::ranges::any_of(wall.upper_panels, differs)) {
    c.warn("the storeys differ, and the formula takes them all to be like the lowest");
  }
  return c.finish();
}

}  // namespace bracewall::strength
