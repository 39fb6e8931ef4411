#include "models/wall/joint_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/yaml/output_name.h"
#include "models/wall/joint_concrete.h"
#include "models/wall/keys/wall.h"
#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

constexpr const auto& key = keys::joint;

double read_key_area(const Entry& entry, double joint_area) {
  const auto& shear = keys::shear_keys;
  if (!entry.map().given()) return 0;
  if (entry.one_of({&shear.area, &shear.count}) == &shear.area) {
    return entry[shear.area].at_most(joint_area).quantity();
  }
  const double area =
      entry[shear.count].count() * entry[shear.length].quantity() * entry[shear.width].quantity();
  if (area > joint_area) {
    entry.refuse(fmt::format("found keys of {:g} mm2; expected at most the joint's {:g} mm2", area,
                             joint_area));
  }
  return area;
}

JointCoefficients read_coefficients(const Entry& entry, const Joint& joint,
                                    const Defaults& defaults) {
  JointCoefficients c;
  c.key = entry[key.key].quantity();
  c.adhesion = entry[key.adhesion].quantity();
  c.dowel = entry[key.dowel].quantity();
  c.clamping = entry[key.clamping].quantity();
  c.friction = entry[key.friction].quantity();
  c.bearing = entry[key.bearing].quantity_or(defaults.bearing);
  c.strength_factor = entry[key.strength_factor].quantity();
  c.key_when_open = entry[key.key_when_open].quantity_or(defaults.key_when_open);
  c.dowel_when_open = entry[key.dowel_when_open].quantity_or(defaults.dowel_when_open);
  c.first_slip = entry[key.first_slip].quantity();
  c.closing = entry[key.closing].quantity();
  if (!entry.gives(key.bearing)) c.closing *= c.bearing / published_bearing;
  c.open_width = entry[key.open_width].quantity_or(defaults.open_width);

  constexpr double dowel_slip_with_keys = 2.0;     // mm
  constexpr double dowel_slip_without_keys = 2.5;  // mm
  c.dowel_slip = entry[key.dowel_slip].quantity_or(joint.key_area > 0 ? dowel_slip_with_keys
                                                                      : dowel_slip_without_keys);
  if (c.dowel_slip <= c.first_slip) {
    entry[entry.gives(key.dowel_slip) ? key.dowel_slip : key.first_slip].refuse(
        fmt::format("found a first_slip of {:g} mm and a dowel_slip of {:g} mm; expected the first "
                    "to be smaller",
                    c.first_slip, c.dowel_slip));
  }
  c.bar_gauge_length = entry[key.bar_gauge_length].quantity_or(stretched_length(joint.bars));

  const double face = joint.key_area > 0 ? c.key : c.adhesion;
  const double steel = joint.bars.area * (c.dowel + c.clamping) + joint.dowels.area * c.dowel;
  if (face + steel + joint.plate_strength == 0) {
    entry.refuse(
        "this joint has no strength in shear until it is pressed; give it keys, bars or "
        "an adhesion above 0");
  }
  return c;
}

/// A joint has the same steel in every storey, which a spacing or a ratio gives only where the
/// storeys are alike.
void refuse_uneven_steel(const Entry& entry, const Wall& wall, JointPlace place) {
  if (place == JointPlace::left_foot) return;
  const bool is_upright = place == JointPlace::left || place == JointPlace::between;
  for (const Panel& upper : wall.upper_panels) {
    const bool same_length = !is_upright || upper.height == wall.panel.height;
    const bool same_area = same_length && upper.thickness == wall.panel.thickness;
    for (const Entry& steel : {entry, entry[key.dowels]}) {
      if (!same_length && steel[keys::steel.bars].given() &&
          steel[keys::steel.bars].bars().spacing) {
        steel[keys::steel.bars].refuse_value(
            "a number of bars, since the storeys differ in height");
      }
      if (!same_area && steel[keys::steel.ratio].given()) {
        steel[keys::steel.ratio].refuse(
            "the storeys differ in size; give a number of bars, or an area");
      }
    }
  }
}

std::optional<Joint> read_joint(const Entry& entry, Spread face, const Wall& wall, JointPlace place,
                                const Defaults& defaults) {
  if (!entry.given()) return std::nullopt;
  if (!entry.map().is_map()) {
    entry.refuse_value("the joint's keys, or {} for a plain joint; leave it out if there is none");
  }
  refuse_uneven_steel(entry, wall, place);
  Joint joint;
  joint.bars = read_bars(entry, face);
  if (joint.bars.area > 0 && place != JointPlace::left_foot) {
    joint.bar_groups = entry[key.groups].count_or(0);
    joint.bars.lap = entry[key.lap].optional_quantity().value_or(0);
  }
  joint.key_area = read_key_area(entry[key.keys], face.area);
  if (entry[key.dowels].given()) {
    joint.dowels = read_required_bars(entry[key.dowels].map(), face);
  }
  joint.plate_strength = entry[key.plates].quantity();
  joint.mortar_strength = entry[key.mortar].optional_quantity().value_or(0);
  joint.strength = joint_concrete(wall, joint, place, 0);
  if (place == JointPlace::left_foot) {
    joint.socket_depth = entry[key.socket_depth].quantity();
    if (joint.socket_depth > 0) entry[key.mortar].required();
  }
  joint.coefficients = read_coefficients(entry, joint, defaults);
  return joint;
}

void refuse_impossible(const Entry& entry, const Wall& wall) {
  if (entry[keys::joints.sides].given() && !wall.columns) {
    entry[keys::joints.sides].refuse(
        "side joints lie between the panel and its columns; give `columns`");
  }
  if (entry[keys::joints.between].given() != (wall.panel.pieces > 1)) {
    entry[keys::joints.between].refuse("give this joint if, and only if, panel.pieces is above 1");
  }
  if (entry[keys::joints.column_feet].given() &&
      !(wall.columns && entry[keys::joints.base].given())) {
    entry[keys::joints.column_feet].refuse(
        "a joint under the columns needs `columns` and a base joint");
  }
}

struct PlacedJoint {
  JointPlace place;
  double length;
};

std::vector<PlacedJoint> joints_of(const Wall& wall, const Panel& panel) {
  std::vector<PlacedJoint> joints;
  const bool passes_a_column = wall.wings && wall.wings->left > 0 && wall.wings->right > 0;
  const double length = passes_a_column ? panels_end(wall) : panel.length;
  if (wall.joints.base) joints.push_back({JointPlace::base, length});
  if (wall.joints.top) joints.push_back({JointPlace::top, length});
  if (wall.joints.sides && (!wall.wings || wall.wings->left > 0)) {
    joints.push_back({JointPlace::left, panel.height});
  }
  if (wall.joints.sides && (!wall.wings || wall.wings->right > 0)) {
    joints.push_back({JointPlace::right, panel.height});
  }
  if (wall.joints.between) joints.push_back({JointPlace::between, panel.height});
  if (wall.joints.column_feet && wall.columns) {
    joints.push_back({JointPlace::left_foot, wall.columns->depth});
    joints.push_back({JointPlace::right_foot, wall.columns->depth});
  }
  return joints;
}

Gauge read_gauge(const Entry& entry, const Wall& wall) {
  entry.map();
  Gauge gauge;
  gauge.name = output_name(entry.field());
  gauge.storey = entry[keys::gauge.storey].at_most(storey_count(wall)).count() - 1;
  gauge.bay = entry[keys::gauge.bay].at_most(wall.bays).count() - 1;

  const std::vector<PlacedJoint> joints = joints_of(wall, storey_panel(wall, gauge.storey));
  if (joints.empty()) entry.refuse("a gauge lies on a joint, and this wall has none");
  std::vector<std::string_view> names;
  names.reserve(joints.size());
  for (const PlacedJoint& joint : joints) names.push_back(keys::gauge.joint.word_for(joint.place));
  const PlacedJoint& joint = joints[entry[keys::gauge.joint].choice_index(names)];
  gauge.joint = joint.place;
  const bool is_foot =
      joint.place == JointPlace::left_foot || joint.place == JointPlace::right_foot;
  if (is_foot && gauge.storey > 0)
    entry[keys::gauge.storey].refuse_value("1: only that storey has column feet");
  if (joint.place == JointPlace::between) {
    gauge.seam = entry[keys::gauge.seam].at_most(wall.panel.pieces - 1).count() - 1;
  }

  gauge.position = joint.length / 2;
  if (const Entry position = entry[keys::gauge.position]; position.given()) {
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

void read_joints(const Entry& entry, const Defaults& defaults, Wall& wall) {
  const Entry joints = entry[keys::wall.joints].map();
  refuse_impossible(joints, wall);
  const Panel& panel = wall.panel;
  const Spread level{panel.length, panel_area(panel)};
  const Spread upright{panel.height, panel.height * panel.thickness};

  wall.joints.base = read_joint(joints[keys::joints.base], level, wall, JointPlace::base, defaults);
  wall.joints.top = read_joint(joints[keys::joints.top], level, wall, JointPlace::top, defaults);
  wall.joints.sides =
      read_joint(joints[keys::joints.sides], upright, wall, JointPlace::left, defaults);
  wall.joints.between =
      read_joint(joints[keys::joints.between], upright, wall, JointPlace::between, defaults);
  if (wall.columns) {
    wall.joints.column_feet = read_joint(joints[keys::joints.column_feet],
                                         {.area = wall.columns->width * wall.columns->depth}, wall,
                                         JointPlace::left_foot, defaults);
  }
  const Entry crossing = entry[keys::wall.panel][keys::panel.edges][keys::edges.cross_joints];
  if ((wall.joints.base || wall.joints.top) && panel.edges && panel.edges->bars.area > 0 &&
      !crossing.given()) {
    crossing.refuse(
        "expected true or false: whether the edge bars run on through the base and top joints");
  }

  for (const Entry& gauge : entry[keys::wall.gauges].named_items()) {
    wall.gauges.push_back(read_gauge(gauge, wall));
  }
  if (entry[keys::wall.gauges].given()) return;
  for (const PlacedJoint& joint : joints_of(wall, panel)) {
    wall.gauges.push_back(
        {std::string(keys::gauge.joint.word_for(joint.place)), joint.place, joint.length / 2});
  }
}

}  // namespace bracewall::wall
