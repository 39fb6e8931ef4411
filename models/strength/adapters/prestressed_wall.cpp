#include "models/strength/methods/prestressed_wall.h"

#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

bool has_keys_or_fittings(const wall::Joint& joint) {
  return joint.key_area + joint.dowels.area + joint.plate_strength > 0;
}

void warn_of_ignored_parts(Calculation& c, const wall::Wall& wall) {
  const wall::Joints& joints = wall.joints;
  const auto ignores = [&](const std::string& part) { c.warn("the formula ignores " + part); };
  if (!joints.column_feet || joints.column_feet->bars.area > 0) {
    ignores("the columns' ordinary bars, which cross their feet");
  }
  if (joints.column_feet && has_keys_or_fittings(*joints.column_feet)) {
    ignores("the keys, dowels and plates of the columns' feet");
  }
  if (joints.sides && has_keys_or_fittings(*joints.sides)) {
    ignores("the keys, dowels and plates of the side joints");
  }
  if (joints.top) ignores("the top joint");
  if (joints.between) ignores("the joints between the panel's pieces");
  if (wall.panel.edges) ignores("the panel's edge zones");
}

}  // namespace

Sheet prestressed_wall_of(const wall::Wall& wall) {
  require(!wall.column_tendons.empty(), "", "the wall has no post-tensioned columns");
  const wall::Section& column = needed_part(wall.columns, "the wall has no columns");
  const wall::Joint& base = needed_part(wall.joints.base, "the panel is cast with its footing");
  require_one_solid_bay(wall);
  require(wall.upper_panels.empty(), "", "the formula is for one storey");
  const wall::Panel& panel = wall.panel;
  const wall::Joint foot = wall.joints.column_feet.value_or(wall::Joint{});

  PrestressedWall inputs{
      .panel_length = panel.length,
      .panel_height = panel.height,
      .shear_span = wall.loading.height,
      .panel_thickness = panel.thickness,
      .panel_concrete_strength = panel.concrete.strength,
      .column_width = column.width,
      .column_depth = column.depth,
      .column_concrete_strength = column.concrete.strength,
      .tendon_yield_stress = wall.column_tendons.front().bars.steel.yield_stress,
      .tendon_spacing =
          std::abs(wall.column_tendons.back().position - wall.column_tendons.front().position),
      .prestress = column_prestress(wall),
      .column_axial_load = wall.loading.axial_load / 2,
      .socket_depth = foot.socket_depth,
      .mortar_strength = foot.mortar_strength,
      .column_ducts_grouted = wall.column_tendons.front().bonded,
      .side_joint_bars = wall.joints.sides ? yield_force(wall.joints.sides->bars) / panel.height
                                           : steel_stress(panel.horizontal_bars) * panel.thickness,
      .base_joint_bars = yield_force(base.bars) / panel.length,
      .panel_ducts_grouted = true,
      .dowel_yield_force = yield_force(base.dowels),
      .key_area = base.key_area,
      .key_concrete_strength = base.key_area > 0 ? base.strength : 0,
      .plate_strength = base.plate_strength};
  for (const wall::Tendons& tendons : wall.column_tendons) {
    inputs.tendon_ratio += tendons.bars.area / (column.width * column.depth);
  }
  const auto add_tendon = [&](double position, const wall::Bars& bars, bool bonded) {
    const double from_face = is_pushed_right(wall) ? panel.length - position : position;
    inputs.panel_tendons.push_back({yield_force(bars), from_face + column.depth / 2});
    inputs.panel_ducts_grouted = inputs.panel_ducts_grouted && bonded;
  };
  for (const wall::Tendons& tendons : wall.tendons) {
    add_tendon(tendons.position, tendons.bars, tendons.bonded);
  }
  for (const wall::ThroughBars& bars : wall.through_bars) {
    add_tendon(bars.position, bars.bars, is_bonded_at(bars, 0));
  }

  Calculation c(calculate(inputs));
  c.origin("duct_diameter", "a wall file has no ducts: reduce the thickness for them");
  c.origin("column_axial_load", "half the axial load");
  c.origin("panel_ducts_grouted", "whether all the panel's tendons are bonded");
  c.origin("key_bar_area", "give the keys' bars as the joint's dowels");
  warn_of_ignored_parts(c, wall);
  return c.finish();
}

}  // namespace bracewall::strength
