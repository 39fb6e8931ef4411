#include "models/wall/joint_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/yaml/output_name.h"
#include "models/wall/joint_concrete.h"
#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

double read_key_area(const Field& field, double joint_area) {
  field.keys({"count", "length", "width", "area"});
  if (!field.given()) return 0;
  if (one_of(field, {"area", "count"}) == "area") {
    return field["area"].quantity(Dimension::area, Range::positive(joint_area));
  }
  const double area = field["count"].integer(1, 1000) *
                      field["length"].quantity(Dimension::length, member_sizes) *
                      field["width"].quantity(Dimension::length, member_sizes);
  if (area > joint_area) {
    field.refuse(fmt::format("found keys of {:g} mm2; expected at most the joint's {:g} mm2", area,
                             joint_area));
  }
  return area;
}

JointCoefficients read_coefficients(const Field& field, const Joint& joint,
                                    const Defaults& defaults) {
  JointCoefficients c{.open_width = defaults.open_width,
                      .key_when_open = defaults.key_when_open,
                      .dowel_when_open = defaults.dowel_when_open};
  const auto number = [&](const char* key, Range range, double& value) {
    value = field[key].quantity(Dimension::number, range, value);
  };
  const auto length = [&](const char* key, Range range, double& value) {
    value = field[key].quantity(Dimension::length, range, value);
  };
  number("key", Range::between(0, 1), c.key);
  number("adhesion", Range::between(0, 1), c.adhesion);
  number("dowel", Range::between(0, 10), c.dowel);
  number("clamping", Range::between(0, 5), c.clamping);
  number("friction", Range::between(0, 5), c.friction);
  number("bearing", Range::between(0.01, 10), c.bearing);
  number("strength_factor", Range::between(0.01, 100), c.strength_factor);
  number("key_when_open", Range::between(0, 1), c.key_when_open);
  number("dowel_when_open", Range::between(0, 1), c.dowel_when_open);
  length("first_slip", Range::between(0.001, 10), c.first_slip);
  length("closing", Range::between(0.001, 10), c.closing);
  length("open_width", Range::between(0.01, 1000), c.open_width);

  constexpr double dowel_slip_with_keys = 2.0;     // mm
  constexpr double dowel_slip_without_keys = 2.5;  // mm
  c.dowel_slip = joint.key_area > 0 ? dowel_slip_with_keys : dowel_slip_without_keys;
  length("dowel_slip", Range::between(0.01, 100), c.dowel_slip);
  if (c.dowel_slip <= c.first_slip) {
    field[field["dowel_slip"].given() ? "dowel_slip" : "first_slip"].refuse(
        fmt::format("found a first_slip of {:g} mm and a dowel_slip of {:g} mm; expected the first "
                    "to be smaller",
                    c.first_slip, c.dowel_slip));
  }
  c.bar_gauge_length = stretched_length(joint.bars);
  length("bar_gauge_length", Range::between(1, 1e5), c.bar_gauge_length);

  const double face = joint.key_area > 0 ? c.key : c.adhesion;
  const double steel = joint.bars.area * (c.dowel + c.clamping) + joint.dowels.area * c.dowel;
  if (face + steel + joint.plate_strength == 0) {
    field.refuse(
        "this joint has no strength in shear until it is pressed; give it keys, bars or "
        "an adhesion above 0");
  }
  return c;
}

/// A joint has the same steel in every storey, which a spacing or a ratio gives only where the
/// storeys are alike.
void refuse_uneven_steel(const Field& field, const Wall& wall, JointPlace place) {
  if (place == JointPlace::left_foot) return;
  const bool is_upright = place == JointPlace::left || place == JointPlace::between;
  for (const Panel& upper : wall.upper_panels) {
    const bool same_length = !is_upright || upper.height == wall.panel.height;
    const bool same_area = same_length && upper.thickness == wall.panel.thickness;
    for (const Field& steel : {field, field["dowels"]}) {
      if (!same_length && steel["bars"].given() && steel["bars"].bars().spacing) {
        steel["bars"].refuse_value("a number of bars, since the storeys differ in height");
      }
      if (!same_area && steel["ratio"].given()) {
        steel["ratio"].refuse("the storeys differ in size; give a number of bars, or an area");
      }
    }
  }
}

std::optional<Joint> read_joint(const Field& field, Spread face, const Wall& wall, JointPlace place,
                                const Defaults& defaults) {
  if (!field.given()) return std::nullopt;
  keys_with_bars(
      field, {"groups",       "keys",    "mortar",          "dowels",        "plates",
              "socket_depth", "key",     "adhesion",        "dowel",         "clamping",
              "friction",     "bearing", "strength_factor", "key_when_open", "dowel_when_open",
              "first_slip",   "closing", "open_width",      "dowel_slip",    "bar_gauge_length"});
  if (!field.is_map()) {
    field.refuse_value("the joint's keys, or {} for a plain joint; leave it out if there is none");
  }
  refuse_uneven_steel(field, wall, place);
  Joint joint;
  joint.bars = read_bars(field, face);
  if (joint.bars.area > 0 && place != JointPlace::left_foot) {
    joint.bar_groups = field["groups"].integer(1, 1000, 0);
  }
  joint.key_area = read_key_area(field["keys"], face.area);
  if (field["dowels"].given()) {
    joint.dowels = read_required_bars(keys_with_bars(field["dowels"], {}), face);
  }
  joint.plate_strength = field["plates"].quantity(Dimension::force, Range::not_negative(), 0);
  joint.mortar_strength =
      field["mortar"].optional_quantity(Dimension::stress, concrete_strengths).value_or(0);
  joint.strength = joint_concrete(wall, joint, place, 0);
  if (place == JointPlace::left_foot) {
    joint.socket_depth =
        field["socket_depth"].quantity(Dimension::length, Range::not_negative(1000), 0);
    if (joint.socket_depth > 0) field["mortar"].required();
  }
  joint.coefficients = read_coefficients(field, joint, defaults);
  return joint;
}

void refuse_impossible(const Field& field, const Wall& wall) {
  if (field["sides"].given() && !wall.columns) {
    field["sides"].refuse("side joints lie between the panel and its columns; give `columns`");
  }
  if (field["between"].given() != (wall.panel.pieces > 1)) {
    field["between"].refuse("give this joint if, and only if, panel.pieces is above 1");
  }
  if (field["column_feet"].given() && !(wall.columns && field["base"].given())) {
    field["column_feet"].refuse("a joint under the columns needs `columns` and a base joint");
  }
}

struct NamedJoint {
  std::string_view name;
  JointPlace place;
  double length;
};

std::vector<NamedJoint> joints_of(const Wall& wall, const Panel& panel) {
  std::vector<NamedJoint> joints;
  const bool passes_a_column = wall.wings && wall.wings->left > 0 && wall.wings->right > 0;
  const double length = passes_a_column ? panels_end(wall) : panel.length;
  if (wall.joints.base) joints.push_back({"base", JointPlace::base, length});
  if (wall.joints.top) joints.push_back({"top", JointPlace::top, length});
  if (wall.joints.sides && (!wall.wings || wall.wings->left > 0)) {
    joints.push_back({"left", JointPlace::left, panel.height});
  }
  if (wall.joints.sides && (!wall.wings || wall.wings->right > 0)) {
    joints.push_back({"right", JointPlace::right, panel.height});
  }
  if (wall.joints.between) joints.push_back({"between", JointPlace::between, panel.height});
  if (wall.joints.column_feet && wall.columns) {
    joints.push_back({"left_foot", JointPlace::left_foot, wall.columns->depth});
    joints.push_back({"right_foot", JointPlace::right_foot, wall.columns->depth});
  }
  return joints;
}

Gauge read_gauge(const Field& field, const Wall& wall) {
  field.keys({"joint", "position", "storey", "bay", "seam"});
  Gauge gauge;
  gauge.name = output_name(field);
  gauge.storey = field["storey"].integer(1, storey_count(wall), 1) - 1;
  gauge.bay = field["bay"].integer(1, wall.bays, 1) - 1;

  const std::vector<NamedJoint> joints = joints_of(wall, storey_panel(wall, gauge.storey));
  if (joints.empty()) field.refuse("a gauge lies on a joint, and this wall has none");
  std::vector<std::string_view> names;
  names.reserve(joints.size());
  for (const NamedJoint& joint : joints) names.push_back(joint.name);
  const NamedJoint& joint = joints[field["joint"].choice_index(names)];
  gauge.joint = joint.place;
  const bool is_foot =
      joint.place == JointPlace::left_foot || joint.place == JointPlace::right_foot;
  if (is_foot && gauge.storey > 0)
    field["storey"].refuse_value("1: only that storey has column feet");
  if (joint.place == JointPlace::between) {
    gauge.seam = field["seam"].integer(1, wall.panel.pieces - 1, 1) - 1;
  }

  gauge.position = joint.length / 2;
  if (const Field position = field["position"]; position.given()) {
    const Quantity typed = position.quantity_among({Dimension::length, Dimension::ratio});
    gauge.position = typed.value * (typed.dimension == Dimension::ratio ? joint.length : 1);
    const bool ambiguous = typed.bare && typed.value > 0 && typed.value <= 1;
    if (ambiguous || gauge.position < 0 || gauge.position > joint.length * (1 + 1e-9)) {
      position.refuse_value(
          fmt::format("a length from 0 to {:g} mm, or a share such as 50 %", joint.length));
    }
  }
  gauge.placed_by_user = true;
  return gauge;
}

}  // namespace

void read_joints(const Field& field, const Defaults& defaults, Wall& wall) {
  const Field joints = field["joints"].keys({"base", "top", "sides", "between", "column_feet"});
  refuse_impossible(joints, wall);
  const Panel& panel = wall.panel;
  const Spread level{panel.length, panel_area(panel)};
  const Spread upright{panel.height, panel.height * panel.thickness};

  wall.joints.base = read_joint(joints["base"], level, wall, JointPlace::base, defaults);
  wall.joints.top = read_joint(joints["top"], level, wall, JointPlace::top, defaults);
  wall.joints.sides = read_joint(joints["sides"], upright, wall, JointPlace::left, defaults);
  wall.joints.between = read_joint(joints["between"], upright, wall, JointPlace::between, defaults);
  if (wall.columns) {
    wall.joints.column_feet =
        read_joint(joints["column_feet"], {.area = wall.columns->width * wall.columns->depth}, wall,
                   JointPlace::left_foot, defaults);
  }
  if ((wall.joints.base || wall.joints.top) && panel.edges && panel.edges->bars.area > 0 &&
      !field["panel"]["edges"]["cross_joints"].given()) {
    field["panel"]["edges"]["cross_joints"].refuse(
        "expected true or false: whether the edge bars run on through the base and top joints");
  }

  for (const Field& gauge : field["gauges"].named_items()) {
    wall.gauges.push_back(read_gauge(gauge, wall));
  }
  if (field["gauges"].given()) return;
  for (const NamedJoint& joint : joints_of(wall, panel)) {
    wall.gauges.push_back({std::string(joint.name), joint.place, joint.length / 2});
  }
}

}  // namespace bracewall::wall
