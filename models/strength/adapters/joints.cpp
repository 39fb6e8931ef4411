#include <algorithm>
#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/methods/joint.h"

namespace bracewall::strength {
namespace {

void add_bars(JointStrength& joint, const wall::Bars& bars, double sets = 1) {
  if (bars.area > 0) joint.bars.push_back({sets * bars.area, bars.steel.yield_stress});
}

JointStrength drawn_joint(const wall::Joint& joint, double area, double pressure, double sets = 1) {
  JointStrength inputs{sets * area, sets * joint.key_area, joint.strength, pressure};
  add_bars(inputs, joint.bars, sets);
  return inputs;
}

/// What a joint holds besides the source's keys and anchored bars.
double fittings_strength(const wall::Joint& joint, double width) {
  return 1.28 * joint.dowels.area * std::sqrt(joint.strength * joint.dowels.steel.yield_stress) +
         joint.plate_strength + width * joint.socket_depth * joint.mortar_strength;
}

/// The joint's sheet, with its fittings and the columns that must shear for it to slide.
Sheet with_additions(const JointStrength& inputs, double fittings, double columns) {
  Sheet sheet = calculate(inputs);
  if (fittings + columns == 0) return sheet;
  const double own = sheet.number("Qu");
  sheet.limits.clear();
  Calculation c(std::move(sheet));
  c.step("What else resists sliding", Basis::ours);
  c.value("Qx", "dowels_and_plates", "N", "1.28·as·√(fc·σy) of short dowels, and the plates",
          fittings);
  c.value("Qcol", "column_resistance", "N",
          "Σ Qsu,mean at m = 1, or the sliding strength of a jointed foot", columns);
  c.limit(
      "sliding", "Qsl",
      c.value("Qsl", "total_sliding_strength", "N", "Qu + Qx + Qcol", own + fittings + columns));
  return c.finish();
}

double column_resistance(const wall::Wall& wall, int storey, bool at_base) {
  if (!wall.columns) return 0;
  const double sheared = short_column_strength(wall, storey);
  if (!at_base || storey > 0 || !wall.joints.column_feet) return sheared;
  const wall::Joint& foot = *wall.joints.column_feet;
  double pressure = column_load(wall, storey);
  for (const wall::Tendons& tendons : wall.column_tendons) pressure += tendons.force;
  const Sheet sheet =
      calculate(drawn_joint(foot, wall.columns->width * wall.columns->depth, pressure));
  return std::min(sheared, sheet.number("Qu") + fittings_strength(foot, wall.columns->width));
}

/// The length of the panels' face that openings and slits take away.
double void_length(const wall::Wall& wall, int storey, bool at_base) {
  double length = wall.slits && at_base && storey == 0 ? 2 * wall.slits->length : 0;
  const double height = wall::storey_panel(wall, storey).height;
  for (const wall::Opening& opening : wall.openings) {
    const double gap = at_base ? opening.y : height - opening.y - opening.height;
    if (gap > 1e-6 || std::ranges::count(opening.storeys, storey) == 0) continue;
    length += opening.length * static_cast<double>(opening.bays.size());
  }
  return length;
}

Sheet storey_sliding(const wall::Wall& wall, const wall::Joint& joint, int storey, bool at_base) {
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  const int columns = wall::column_count(wall);
  double pressure = gravity_load(wall, storey) - columns * column_load(wall, storey);
  for (const wall::Tendons& tendons : wall.tendons) pressure += tendons.force;

  JointStrength inputs = drawn_joint(joint, wall::panel_area(panel), pressure, wall.bays);
  inputs.area -= void_length(wall, storey, at_base) * panel.thickness;
  if (panel.edges && panel.edges->cross_joints) add_bars(inputs, panel.edges->bars, 2 * wall.bays);
  for (const wall::ThroughBars& bars : wall.through_bars) {
    if (bars.debonded_length == 0) add_bars(inputs, bars.bars);
  }
  Calculation c(with_additions(inputs, wall.bays * fittings_strength(joint, 0),
                               columns * column_resistance(wall, storey, at_base)));
  c.origin("concrete_strength", "the weakest of the concretes and the mortar at the joint");
  c.origin("axial_load", wall.columns ? "the panels' share by axial stiffness, and their prestress"
                                      : "gravity load and prestress");
  if (wall.columns) {
    c.note(
        "Within a frame the panel's strut presses the joint harder as the load grows, which "
        "this sum leaves out. It is a low estimate, and not taken as a limit.");
  }
  return c.finish();
}

std::optional<Sheet> vertical_joint(const wall::Wall& wall, const std::optional<wall::Joint>& joint,
                                    std::string_view title) {
  if (!joint) return std::nullopt;
  Sheet sheet = with_additions(drawn_joint(*joint, wall.panel.height * wall.panel.thickness, 0),
                               fittings_strength(*joint, 0), 0);
  sheet.title = title;
  sheet.notes.emplace_back(
      "This is a vertical force with no pressure across the joint. It does not limit the lateral "
      "load, which a strut can carry past the joint.");
  return sheet;
}

}  // namespace

Sheet base_joint_sliding_of(const wall::Wall& wall) {
  const wall::Joint& joint = needed_part(wall.joints.base, "the wall has no base joint");
  return weakest_storey(wall,
                        [&](int storey) { return storey_sliding(wall, joint, storey, true); });
}

Sheet top_joint_sliding_of(const wall::Wall& wall) {
  const wall::Joint& joint = needed_part(wall.joints.top, "the wall has no top joint");
  return weakest_storey(wall,
                        [&](int storey) { return storey_sliding(wall, joint, storey, false); });
}

std::optional<Sheet> side_joints_of(const wall::Wall& wall) {
  return vertical_joint(wall, wall.joints.sides, "Each side joint");
}

std::optional<Sheet> joints_between_of(const wall::Wall& wall) {
  return vertical_joint(wall, wall.joints.between, "Each joint between the pieces of a panel");
}

}  // namespace bracewall::strength
