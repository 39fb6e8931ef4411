#pragma once

#include <optional>

#include "materials/strut.h"
#include "models/wall/wall.h"

// Concrete in compression, plain or within hoops. docs/theory/panel.md gives the sources.

namespace bracewall::mesh {

/// The hoops of a rectangular section: a column, a beam or an edge zone.
struct Cage {
  double width;  ///< of the section, across the wall
  double depth;
  double cover;            ///< from the face to the centre of the hoops
  wall::SpacedBars hoops;  ///< the ratio is that of the legs along the depth, on the width
  int legs_along = 2;      ///< of one set, along the depth
  int legs_across = 2;

  [[nodiscard]] double core_width() const { return width - 2 * cover; }
  [[nodiscard]] double core_depth() const { return depth - 2 * cover; }
  /// Where it is not given: two thirds of the smaller side, and at most 100 mm.
  [[nodiscard]] double spacing() const;
  [[nodiscard]] double leg_area() const { return hoops.ratio * width * spacing() / legs_along; }
};

/// Of an edge zone.
Cage cage_of(const wall::Edges& edges);

/// `crushing` is the crushing energy in N/mm over √fc, and `band_length` the length in which
/// crushing gathers.
Strut::Parameters plain_strut(const wall::Concrete& concrete, double crushing, double band_length);

/// The share of its strength that concrete gains at this distance from a footing or a loading beam,
/// which keeps it from spreading as a testing machine's platen does.
double restraint_gain(double distance, double thickness);

/// Confined so that it gains this share of its strength (Richart, Brandtzaeg and Brown 1928).
Strut::Parameters strengthened(Strut::Parameters strut, double gain);

/// The concrete within the hoops.
struct Core {
  double share;     ///< of the section; the rest is cover
  double pressure;  ///< that the hoops exert, as far as it is effective, MPa
  Strut::Parameters strut;
};

/// Nothing if there are no hoops, or if they are too far apart to confine. Their gain adds to
/// that from `restraint`.
std::optional<Core> confined_core(const Cage& cage, const Strut::Parameters& plain,
                                  double restraint = 0);

}  // namespace bracewall::mesh
