#include "models/mesh/surround.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "models/mesh/beam_web.h"
#include "models/mesh/line_member.h"

namespace bracewall::mesh {
namespace {

std::string column_name(int column, std::size_t count) {
  if (count == 1) return "column";
  if (count == 2) return column == 0 ? "left column" : "right column";
  return fmt::format("column {}", column + 1);
}

/// A member has no node for a grid line that lies nearer than this to its last node. A shorter
/// segment would be so stiff that round-off hid its forces.
double shortest_segment(const wall::Section& section) {
  // A column that slips along an inclined failure does so over much of its depth.
  return section.depth / (section.slip_angle ? 4 : 40);
}

/// A column's bars stretch freely in the footing and in a rigid loading beam, and to the middle of
/// any other beam. A joint under its foot has that stretch in its own springs.
Supports column_supports(const wall::Wall& wall, int storey) {
  constexpr double massive = std::numeric_limits<double>::infinity();
  const auto in = [&](const auto& beam) { return beam ? beam->depth / 2 : massive; };
  const double in_footing = wall.joints.column_feet ? 0 : massive;
  return {storey == 0 ? in_footing : in(wall.floor_beams),
          in(storey + 1 == storey_count(wall) ? wall.beam : wall.floor_beams)};
}

}  // namespace

Surround::Surround(const wall::Wall& wall, const Layout& layout, Builder& builder)
    : wall_(wall), layout_(layout), builder_(builder), columns_(layout.columns.size()) {
  const int storeys = storey_count(wall);
  for (int storey = 0; storey < storeys; ++storey) {
    const auto& beam = storey + 1 == storeys ? wall.beam : wall.floor_beams;
    if (beam) {
      add_floor(storey, *beam);
    } else {
      add_rigid_floor(storey);
    }
    if (!wall.columns) continue;
    const double force = wall.columns->axial_force.value_or(column_force(storey, *wall.columns));
    for (int column = 0; column < column_count(wall); ++column) {
      add_column(column, storey, *wall.columns, force);
    }
  }
}

int Surround::below(int storey, double x) {
  if (storey == 0) return builder_.held_node(x, 0);
  return on_floor(storey - 1, x, layout_.storeys[storey].lines.front());
}

int Surround::above(int storey, double x) {
  return on_floor(storey, x, layout_.storeys[storey].lines.back());
}

int Surround::below(int storey, const Strip& strip, std::size_t line) {
  if (storey == 0) return below(0, strip.lines[line]);
  return on_floor(storey - 1, strip, line, layout_.storeys[storey].lines.front());
}

int Surround::above(int storey, const Strip& strip, std::size_t line) {
  return on_floor(storey, strip, line, layout_.storeys[storey].lines.back());
}

int Surround::on_column(int column, int storey, std::size_t line, double x) {
  return builder_.attached_node(columns_[column][storey].axis[line], x,
                                layout_.storeys[storey].lines[line]);
}

int Surround::on_column_face(int column, int storey, std::size_t line, double x) {
  return builder_.attached_node(columns_[column][storey].bearing[line], x,
                                layout_.storeys[storey].lines[line]);
}

int Surround::on_floor(int storey, double x, double y) {
  return builder_.attached_node(nearest(floors_[storey], &Node::x, x), x, y);
}

// A panel's corner at a vertical joint is held on its own side of the dowel.
int Surround::on_floor(int storey, const Strip& strip, std::size_t line, double y) {
  const double x = strip.lines[line];
  const double held_at =
      dowel_end(wall_, layout_, storey, x, strip.lines[line == 0 ? 1 : line - 1]);
  return builder_.attached_node(nearest(floors_[storey], &Node::x, held_at), x, y);
}

int Surround::nearest(const std::vector<int>& nodes, double Node::*axis, double place) const {
  return std::ranges::min(nodes, {},
                          [&](int node) { return std::abs(builder_.node(node).*axis - place); });
}

void Surround::add_rigid_floor(int storey) {
  const double axis = wall_.wings ? layout_.columns.front() : panels_end(wall_) / 2;
  floors_.push_back({builder_.add_node(axis, floor_level(wall_, storey))});
}

void Surround::add_floor(int storey, const wall::Section& section) {
  const double y = floor_level(wall_, storey);
  std::vector<int> crossings;
  crossings.reserve(layout_.columns.size());
  for (const double axis : layout_.columns) crossings.push_back(builder_.add_node(axis, y));
  std::vector<int> nodes = crossings;

  std::vector<int> span;
  for (const Strip& strip : layout_.strips) {
    for (std::size_t line = span.empty() ? 0 : 1; line < strip.lines.size(); ++line) {
      const double x = strip.lines[line];
      if (line > 0) {
        const double left = strip.lines[line - 1];
        for (const double place : {dowel_end(wall_, layout_, storey, left, x),
                                   dowel_end(wall_, layout_, storey, x, left)}) {
          if (place != left && place != x) span.push_back(builder_.add_node(place, y));
        }
      }
      const auto column = line == 0                        ? strip.left_column
                          : line + 1 == strip.lines.size() ? strip.right_column
                                                           : std::nullopt;
      const bool is_inner = line > 0 && line + 1 < strip.lines.size();
      if (is_inner && std::min(x - builder_.node(span.back()).x, strip.lines.back() - x) <
                          shortest_segment(section)) {
        continue;
      }
      span.push_back(column ? builder_.attached_node(crossings[*column], x, y)
                            : builder_.add_node(x, y));
    }
    if (!strip.right_column && &strip != &layout_.strips.back()) continue;
    add_beam(storey, section, span);
    nodes.insert(nodes.end(), span.begin(), span.end());
    span.clear();
  }
  std::ranges::sort(nodes, {}, [&](int node) { return builder_.node(node).x; });
  floors_.push_back(std::move(nodes));
}

void Surround::add_beam(int storey, const wall::Section& section, const std::vector<int>& nodes) {
  const std::string name = in_storey(wall_, storey, "beam");
  const std::vector<double> xs = stations_of(nodes, wall::Role::beam);
  for (std::size_t at = 0; at + 1 < xs.size(); ++at) {
    if (!is_in_the_wall(wall_, layout_, storey, xs[at], xs[at + 1])) continue;
    add_beam_web(wall_, storey, section, {builder_.part(name), nodes[at], nodes[at + 1]}, builder_);
  }
  const auto support = [&](double x) -> std::optional<double> {
    const auto is_beside = [&](double axis) {
      return std::abs(x - axis) < wall_.columns->depth / 2 + same_line;
    };
    if (std::ranges::none_of(layout_.columns, is_beside)) return std::nullopt;
    return wall_.columns->depth / 2;
  };
  const auto least_shear = [&](double x) {
    const auto right = std::ranges::upper_bound(xs, x);
    const bool has_web = is_in_the_wall(wall_, layout_, storey, *std::prev(right), *right);
    return has_web ? web_crushing_strength(section) : 0;
  };
  add_member(name, section, wall::Role::beam, nodes, 0,
             {{support(xs.front()), support(xs.back())},
              [&](double x) { return is_beam_free(layout_, storey, x); },
              least_shear});
}

void Surround::add_column(int column, int storey, const wall::Section& section,
                          double axial_force) {
  const double x = layout_.columns[column];
  const std::vector<double>& lines = layout_.storeys[storey].lines;
  const bool on_a_joint = storey == 0 && wall_.joints.column_feet;
  const double shortest = shortest_segment(section);

  // A panel that can slide pushes its corner against the column, which has to carry that force in
  // shear. At the column's very end it would pass straight into the footing or the beam, so it acts
  // at the centre of the corner's half row instead.
  const auto inset = [&](double row) {
    return std::min(std::max(row / 4, shortest), (lines.back() - lines.front()) / 4);
  };
  const double lowest = lines[0] + (wall_.joints.base ? inset(lines[1] - lines[0]) : 0);
  const double highest =
      lines.back() - (wall_.joints.top ? inset(lines.back() - lines.rbegin()[1]) : 0);

  std::vector<int> nodes{on_a_joint ? builder_.add_node(x, 0) : below(storey, x)};
  if (wall_.joints.base) nodes.push_back(builder_.add_node(x, lowest));
  for (const double y : lines) {
    if (y - builder_.node(nodes.back()).y < shortest || highest - y < shortest) continue;
    nodes.push_back(builder_.add_node(x, y));
  }
  if (wall_.joints.top) nodes.push_back(builder_.add_node(x, highest));
  nodes.push_back(above(storey, x));

  ColumnNodes made;
  for (const double y : lines) {
    made.axis.push_back(nearest(nodes, &Node::y, y));
    made.bearing.push_back(nearest(nodes, &Node::y, std::clamp(y, lowest, highest)));
  }
  // A column with wings bends as a whole, and no strut bears on it.
  const auto is_free = [&](double y) {
    return wall_.wings || is_column_free(layout_, column, storey, y);
  };
  add_member(in_storey(wall_, storey, column_name(column, columns_.size())), section,
             wall::Role::column, nodes, axial_force, {column_supports(wall_, storey), is_free});
  columns_[column].push_back(std::move(made));
}

// A beam that can deform puts its own floor's load on the columns. All other gravity load has
// spread into the panels, and is shared by area.
double Surround::column_force(int storey, const wall::Section& section) const {
  const bool is_top = storey + 1 == storey_count(wall_);
  const double direct = !is_top      ? wall_.loading.floor_load
                        : wall_.beam ? wall_.loading.axial_load
                                     : 0;
  const double area = section.width * section.depth;
  const double share = area / (column_count(wall_) * area + bearing_panel_area(wall_, storey));
  double force = direct / column_count(wall_) + share * (gravity_load(wall_, storey) - direct);
  for (const wall::Tendons& tendons : wall_.column_tendons) force += tendons.force;
  return force;
}

std::vector<double> Surround::stations_of(const std::vector<int>& nodes, wall::Role role) const {
  std::vector<double> stations;
  stations.reserve(nodes.size());
  for (const int node : nodes) {
    stations.push_back(role == wall::Role::beam ? builder_.node(node).x : builder_.node(node).y);
  }
  return stations;
}

void Surround::add_member(const std::string& name, const wall::Section& section, wall::Role role,
                          const std::vector<int>& nodes, double axial_force,
                          const MemberSetting& setting) {
  add_line_member({name, section, role, nodes, stations_of(nodes, role), axial_force, setting},
                  builder_);
  if (section.p_delta && role == wall::Role::column) {
    builder_.warn(
        "P-delta acts on the columns' axial forces only. That of the panel is left out, so the "
        "loss of load may be too small, or even a gain; `loading.p_delta` takes in the whole "
        "wall.");
  }
}

}  // namespace bracewall::mesh
