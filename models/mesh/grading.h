#pragma once

#include <vector>

// How the cells are spaced along one axis: small where stresses change quickly, and growing
// steadily away from there.

namespace bracewall::mesh {

/// Edges closer than this, in mm, share one grid line.
inline constexpr double same_line = 0.5;

/// A place where stresses change within `length`, such as a toe, a corner or the end of a joint.
struct Focus {
  double place;
  double length;
};

/// A cell at the distance d from a focus has the size largest·((d + length)/reach)^power, and at
/// most `largest`. So halving `largest` halves every cell.
struct Grading {
  double largest;
  double reach;
  double power;
  std::vector<Focus> foci;

  [[nodiscard]] double size_at(double place) const;
  /// How many cells fit between two places; not a whole number.
  [[nodiscard]] double cells_between(double start, double end) const;
  /// Grid lines from `start` to `end`, through each of `edges` that lies between. No focus may lie
  /// between two neighbours of these.
  [[nodiscard]] std::vector<double> lines(double start, double end,
                                          std::vector<double> edges) const;
};

}  // namespace bracewall::mesh
