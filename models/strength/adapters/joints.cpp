#include <algorithm>
#include <vector>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/cut.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/methods/joint.h"

namespace bracewall::strength {
namespace {

constexpr double rounding = 1e-6;  // mm

void add_bars(JointStrength& joint, const wall::Bars& bars, double sets = 1) {
  if (sets * bars.area > 0) joint.bars.push_back({sets * bars.area, bars.steel.yield_stress});
}

/// `sets` is how many times the joint's keys and bars lie within `area`.
JointStrength drawn_joint(const wall::Joint& joint, double area, double pressure, double sets = 1) {
  JointStrength inputs{area, sets * joint.key_area, joint.strength, pressure};
  add_bars(inputs, joint.bars, sets);
  return inputs;
}

/// What a joint holds besides the source's keys and anchored bars.
double fittings_strength(const wall::Joint& joint, double width) {
  return dowel_action(joint, joint.dowels) + joint.plate_strength +
         width * joint.socket_depth * joint.mortar_strength;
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
  const double pressure = column_load(wall, storey) + column_prestress(wall);
  const Sheet sheet =
      calculate(drawn_joint(foot, wall.columns->width * wall.columns->depth, pressure));
  return std::min(sheared, sheet.number("Qu") + fittings_strength(foot, wall.columns->width));
}

/// A stretch of a joint that an opening or a slit takes away.
struct Gap {
  double start;
  double end;
};

/// From the left; they may overlap.
std::vector<Gap> joint_gaps(const wall::Wall& wall, int storey, bool at_base) {
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  std::vector<Gap> gaps;
  if (wall.slits && at_base && storey == 0) {
    gaps = {{0, wall.slits->length}, {panel.length - wall.slits->length, panel.length}};
  }
  for (const wall::Opening& opening : wall.openings) {
    const double distance = at_base ? opening.y : panel.height - opening.y - opening.height;
    if (distance > rounding || std::ranges::count(opening.storeys, storey) == 0) continue;
    for (const int bay : opening.bays) {
      const double left = wall::bay_left(wall, bay) + opening.x;
      gaps.push_back({left, left + opening.length});
    }
  }
  std::ranges::sort(gaps, {}, &Gap::start);
  return gaps;
}

/// The share of the stretch that no gap takes away.
double uncut_share(const std::vector<Gap>& gaps, double start, double length) {
  double removed = 0;
  double reached = start;
  for (const Gap& gap : gaps) {
    const double end = std::min(gap.end, start + length);
    removed += std::max(end - std::max(gap.start, reached), 0.0);
    reached = std::max(reached, end);
  }
  return 1 - removed / length;
}

/// A through bar on the panel's very edge is in a gap that reaches that edge.
bool is_in_a_gap(const std::vector<Gap>& gaps, double x, double wall_end) {
  return std::ranges::any_of(gaps, [&](const Gap& gap) {
    return (x > gap.start || gap.start <= 0) && (x < gap.end || gap.end >= wall_end);
  });
}

Sheet storey_sliding(const wall::Wall& wall, int storey, bool at_base) {
  const wall::Joint joint =
      needed_part(level_joint(wall, storey, !at_base),
                  at_base ? "the wall has no base joint" : "the wall has no top joint");
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  const wall::Edges edges = panel.edges.value_or(wall::Edges{});
  const std::vector<Gap> gaps = joint_gaps(wall, storey, at_base);
  double joints = 0;  // how many whole joints and edge zones the gaps leave
  double edge_zones = 0;
  for (int bay = 0; bay < wall.bays; ++bay) {
    const double left = wall::bay_left(wall, bay);
    joints += uncut_share(gaps, left, panel.length);
    if (!panel.edges) continue;
    edge_zones += uncut_share(gaps, left, edges.depth) +
                  uncut_share(gaps, left + panel.length - edges.depth, edges.depth);
  }
  const double area = joints * panel.length * panel.thickness +
                      edge_zones * edges.depth * (edges.width - panel.thickness);

  const int columns = wall::column_count(wall);
  double pressure = gravity_load(wall, storey) - columns * column_load(wall, storey);
  for (const wall::Tendons& tendons : wall.tendons) pressure += tendons.force;

  JointStrength inputs = drawn_joint(joint, area, pressure, joints);
  if (edges.cross_joints) add_bars(inputs, edges.bars, edge_zones);
  const double height = cut_height(wall, {storey, !at_base});
  for (const wall::ThroughBars& bars : wall.through_bars) {
    if (is_bonded_at(bars, height) && !is_in_a_gap(gaps, bars.position, wall::panels_end(wall))) {
      add_bars(inputs, bars.bars);
    }
  }
  Calculation c(with_additions(inputs, joints * fittings_strength(joint, 0),
                               columns * column_resistance(wall, storey, at_base)));
  if (!gaps.empty()) c.note("Openings and slits remove their share of the keys and steel.");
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

/// Of the vertical joint at x in a bay of the lowest storey, from its foot.
std::vector<Gap> vertical_gaps(const wall::Wall& wall, int bay, double x) {
  std::vector<Gap> gaps;
  if (wall.slits && std::min(x, wall.panel.length - x) < wall.slits->length + rounding) {
    gaps.push_back({0, wall.slits->height});
  }
  for (const wall::Opening& opening : wall.openings) {
    if (x > opening.x - rounding && x < opening.x + opening.length + rounding &&
        std::ranges::count(opening.storeys, 0) > 0 && std::ranges::count(opening.bays, bay) > 0) {
      gaps.push_back({opening.y, opening.y + opening.height});
    }
  }
  std::ranges::sort(gaps, {}, &Gap::start);
  return gaps;
}

/// Of the joints at these places in each bay, the one that has least left, if any has something.
std::optional<Sheet> vertical_joint(const wall::Wall& wall, const std::optional<wall::Joint>& joint,
                                    const std::vector<double>& places, std::string_view title) {
  if (!joint) return std::nullopt;
  std::vector<double> shares;
  for (int bay = 0; bay < wall.bays; ++bay) {
    for (const double x : places) {
      const double share = uncut_share(vertical_gaps(wall, bay, x), 0, wall.panel.height);
      if (share * wall.panel.height > rounding) shares.push_back(share);
    }
  }
  if (shares.empty()) return std::nullopt;
  const double share = std::ranges::min(shares);
  const double area = share * wall.panel.height * wall.panel.thickness;
  Sheet sheet =
      with_additions(drawn_joint(*joint, area, 0, share), share * fittings_strength(*joint, 0), 0);
  sheet.title = title;
  if (share < 1) {
    sheet.notes.emplace_back(
        "This is the one in the lowest storey that openings and slits cut most. They remove their "
        "share of the keys and steel.");
  }
  sheet.notes.emplace_back(
      "This is a vertical force with no pressure across the joint. It does not limit the lateral "
      "load, which a strut can carry past the joint.");
  return sheet;
}

}  // namespace

Sheet base_joint_sliding_of(const wall::Wall& wall) {
  return weakest_storey(wall, [&](int storey) { return storey_sliding(wall, storey, true); });
}

Sheet top_joint_sliding_of(const wall::Wall& wall) {
  return weakest_storey(wall, [&](int storey) { return storey_sliding(wall, storey, false); });
}

std::optional<Sheet> side_joints_of(const wall::Wall& wall) {
  return vertical_joint(wall, wall.joints.sides, {0, wall.panel.length}, "Each side joint");
}

std::optional<Sheet> joints_between_of(const wall::Wall& wall) {
  std::vector<double> places;
  for (int piece = 1; piece < wall.panel.pieces; ++piece) {
    places.push_back(wall.panel.length * piece / wall.panel.pieces);
  }
  return vertical_joint(wall, wall.joints.between, places,
                        "Each joint between the pieces of a panel");
}

}  // namespace bracewall::strength
