#include "models/mesh/joint_springs.h"

#include <fmt/core.h>

#include <cmath>

#include "models/mesh/anchored_bars.h"
#include "models/wall/joint_concrete.h"

namespace bracewall::mesh {
namespace {

/// About the shortening in which concrete itself crushes. A bed that gave way further would shield
/// the panel.
constexpr double deepest_crushing = 2;  // mm

/// Where the groups of bars stand; none if the bars are spread.
std::vector<double> group_positions(const wall::Wall& wall, const Seam& seam) {
  const double start = seam.points.front().position;
  const double end = seam.points.back().position;
  if (seam.is_column_foot() && wall.columns) {
    return {start + wall.columns->cover, end - wall.columns->cover};
  }
  const int count = seam.joint->bar_groups;
  std::vector<double> positions;
  positions.reserve(count);
  for (int group = 0; group < count; ++group) {
    positions.push_back(start + (end - start) * (group + 0.5) / count);
  }
  return positions;
}

/// A group bears on a width of concrete, not on one node. That is the length over which it
/// stretches, so that the panel does not give way sooner on a finer mesh. A column's foot has no
/// such cells.
std::vector<double> bar_shares(const wall::Wall& wall, const Seam& seam, double length) {
  std::vector<double> shares(seam.points.size());
  const std::vector<double> groups = group_positions(wall, seam);
  const std::vector<double> positions = seam.positions();
  const double reach = seam.is_column_foot() ? 0 : stretched_length(seam.joint->bars) / 2;
  constexpr int samples = 32;
  for (const double group : groups) {
    for (int sample = 0; sample < samples; ++sample) {
      const double place = group + reach * ((2 * sample + 1.0) / samples - 1);
      for (const auto [index, weight] : lever_rule(positions, place)) {
        shares[index] += weight / samples / static_cast<double>(groups.size());
      }
    }
  }
  for (std::size_t at = 0; groups.empty() && at < shares.size(); ++at) {
    shares[at] = seam.points[at].length / length;
  }
  return shares;
}

wall::Bars with_area(wall::Bars bars, double area) {
  bars.area = area;
  return bars;
}

/// 1.28·as·√(fc·σy)
double dowel_action(const wall::Joint& joint, const wall::Bars& bars) {
  return joint.coefficients.dowel * bars.area * std::sqrt(joint.strength * bars.steel.yield_stress);
}

/// Bars that are anchored on both sides also clamp the faces: 0.54·as·σy.
double anchored_strength(const wall::Joint& joint, const wall::Bars& bars) {
  return dowel_action(joint, bars) +
         joint.coefficients.clamping * bars.area * bars.steel.yield_stress;
}

/// The joint in this storey, less the share of its keys and steel that openings and slits remove.
wall::Joint joint_in_place(const wall::Wall& wall, const Seam& seam, double length,
                           Builder& builder) {
  wall::Joint joint = *seam.joint;
  joint.strength = joint_concrete(wall, joint, seam.place, seam.storey);
  const wall::Panel& panel = storey_panel(wall, seam.storey);
  const double uncut = length / (seam.is_vertical() ? panel.height : panel.length);
  if (seam.is_column_foot() || uncut > 1 - 1e-9) return joint;
  double removed = 0;
  for (double* amount :
       {&joint.bars.area, &joint.dowels.area, &joint.key_area, &joint.plate_strength}) {
    removed += *amount;
    *amount *= uncut;
  }
  if (removed > 0) {
    builder.warn(
        fmt::format("Openings or slits remove {:.0f} % of the {}, and of its keys and steel.",
                    100 * (1 - uncut), seam.name));
  }
  return joint;
}

/// At each point, the sliding strength of the through bars that are bonded on both sides.
std::vector<double> through_bar_strengths(const wall::Wall& wall, const Seam& seam,
                                          const wall::Joint& joint) {
  std::vector<double> strengths(seam.points.size());
  if (seam.is_vertical() || seam.is_column_foot()) return strengths;
  const bool at_top = seam.place == wall::JointPlace::top;
  const double height =
      panel_base(wall, seam.storey) + (at_top ? storey_panel(wall, seam.storey).height : 0);
  for (const wall::ThroughBars& through : wall.through_bars) {
    if (!is_bonded_at(through, height)) continue;
    const double position = through.position - bay_left(wall, seam.bay);
    if (!seam.covers(position)) continue;
    for (const auto [index, weight] : lever_rule(seam.positions(), position)) {
      strengths[index] += weight * anchored_strength(joint, through.bars);
    }
  }
  return strengths;
}

}  // namespace

void add_joint_springs(const wall::Wall& wall, const Seam& seam, const PanelGrids& grids,
                       Builder& builder) {
  if (seam.points.empty()) return;
  double length = 0;
  double area = 0;
  for (const FacePoint& point : seam.points) {
    length += point.length;
    area += point.area;
  }
  const wall::Joint joint = joint_in_place(wall, seam, length, builder);
  const wall::JointCoefficients& c = joint.coefficients;
  const std::vector<double> through = through_bar_strengths(wall, seam, joint);
  const std::vector<double> shares = bar_shares(wall, seam, length);
  const std::optional<wall::Edges>& edges = storey_panel(wall, seam.storey).edges;
  const wall::Bars edge_bars = edges && edges->cross_joints ? edges->bars : wall::Bars{};

  const double keys =
      (joint.key_area > 0 ? c.key * joint.key_area : c.adhesion * area) * joint.strength;
  // A socketed column foot bears sideways on its mortar: b·h0·σB (Mochizuki et al. 2002).
  const double socket = area / length * joint.socket_depth * joint.mortar_strength;
  const double spread_steel = dowel_action(joint, joint.dowels) + joint.plate_strength + socket;
  const double normal_x = seam.is_vertical() ? 1 : 0;
  const double normal_y = 1 - normal_x;

  const double splice =
      joint.bars.lap == 0 ? 0
                          : splice_strength(joint.bars.lap, diameter_of(joint.bars), joint.strength,
                                            area / length / 2 - diameter_of(joint.bars) / 2, 0);
  if (splice > 0) builder.note(seam.name, "splice_strength", splice, "MPa");

  double steel_sum = 0;
  for (std::size_t at = 0; at < seam.points.size(); ++at) {
    const FacePoint& point = seam.points[at];
    const wall::Bars bars = with_area(joint.bars, joint.bars.area * shares[at]);
    const wall::Bars edge = with_area(edge_bars, edge_bars.area > 0 ? point.edge_bar_area : 0);
    const double steel = anchored_strength(joint, bars) + anchored_strength(joint, edge) +
                         through[at] + spread_steel * point.length / length;
    steel_sum += steel;
    if (builder.move_together(point.a, point.b)) continue;

    if (keys + steel + c.friction == 0) {
      throw Refusal("nothing carries shear along a part of the " + seam.name +
                    ", away from its bars; give it an adhesion or a friction above 0");
    }
    const double bearing = c.bearing * joint.strength * point.area;
    const JointShear tangent({.key_strength = c.strength_factor * keys * point.area / area,
                              .dowel_strength = c.strength_factor * steel,
                              .friction = c.strength_factor * c.friction,
                              .first_slip = c.first_slip,
                              .dowel_slip = c.dowel_slip,
                              .open_width = c.open_width,
                              .key_when_open = c.key_when_open,
                              .dowel_when_open = c.dowel_when_open});
    builder.structure().joints.push_back({{builder.part(seam.name), point.a, point.b},
                                          normal_x,
                                          normal_y,
                                          Contact({bearing / c.closing, bearing, deepest_crushing}),
                                          tangent});
    if (bars.area + edge.area == 0) continue;
    const Ends ends{builder.part(seam.name + " bars"), point.a, point.b};
    builder.add_bar_spring(ends, bars, c.bar_gauge_length, normal_x, normal_y, splice);
    if (!seam.is_column_foot() && joint.bar_groups > 0) {
      anchor_in_panels(bars, ends, seam.is_vertical(), grids[seam.storey], builder);
    }
    builder.add_bar_spring(ends, edge, stretched_length(edge), normal_x, normal_y);
  }

  builder.note(seam.name, "area", area, "mm2");
  builder.note(seam.name, "key_area", joint.key_area, "mm2");
  builder.note(seam.name, "bar_area", joint.bars.area, "mm2");
  builder.note(seam.name, "concrete_strength", joint.strength, "MPa");
  builder.note(seam.name, "strength_at_first_slip", c.strength_factor * keys, "N");
  builder.note(seam.name, "first_slip", c.first_slip, "mm");
  builder.note(seam.name, "strength_at_dowel_slip", c.strength_factor * (keys + steel_sum), "N");
  builder.note(seam.name, "dowel_slip", c.dowel_slip, "mm");
  builder.note(seam.name, "friction", c.strength_factor * c.friction);
  builder.note(seam.name, "bearing_strength", c.bearing * joint.strength * area, "N");
  if (joint.bars.area > 0) builder.note(seam.name, "bar_gauge_length", c.bar_gauge_length, "mm");
}

}  // namespace bracewall::mesh
