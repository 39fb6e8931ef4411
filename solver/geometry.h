#pragma once

#include <algorithm>
#include <cmath>

#include "solver/structure.h"

namespace bracewall {

/// From end a of a member to its end b, in mm.
struct Span {
  double dx;
  double dy;

  [[nodiscard]] double length() const { return std::hypot(dx, dy); }
  bool operator==(const Span&) const = default;
};

inline Span span_of(const Structure& structure, const Ends& ends) {
  const Node& a = structure.nodes.at(ends.a);
  const Node& b = structure.nodes.at(ends.b);
  return {b.x - a.x, b.y - a.y};
}

/// The diagonal of the rectangle round the nodes.
inline double extent_of(const std::vector<Node>& nodes) {
  if (nodes.empty()) return 0;
  const auto [left, right] = std::ranges::minmax_element(nodes, {}, &Node::x);
  const auto [bottom, top] = std::ranges::minmax_element(nodes, {}, &Node::y);
  return std::hypot(right->x - left->x, top->y - bottom->y);
}

/// The movement of node b less that of node a, along the unit vector (x, y).
inline Terms relative_movement(int a, int b, double x, double y) {
  return {{{b, Direction::x}, x},
          {{b, Direction::y}, y},
          {{a, Direction::x}, -x},
          {{a, Direction::y}, -y}};
}

}  // namespace bracewall
