#pragma once

#include <cstddef>
#include <vector>

#include "tools/compare/holds.h"

// The one step from the rows of a record to the way that the wall went. It works along the distance
// travelled, so the rate of logging, an idle start and a hold leave the path as it is.
namespace bracewall {

/// The points from one reversal to the next.
struct PathLeg {
  std::size_t first;
  std::size_t end;  ///< one past the reversal
  int heading;      ///< +1 or -1

  [[nodiscard]] std::size_t last() const { return end - 1; }
};

struct LoadingPath {
  /// Means of neighbouring rows, so never outside the readings. Their errors are independent.
  Curve points;
  /// The load at each point with its noise smoothed away, for peaks and envelopes.
  std::vector<double> smooth_load;
  std::vector<std::size_t> rows;  ///< the last row that went into each point
  std::vector<PathLeg> legs;      ///< at least one; together they hold every point
  std::vector<Hold> holds;
  Noise noise;
  /// A displacement of no account: 0.5 % of the largest, or the band of its noise.
  double least_move = 0;

  /// The displacement at the end of each leg: what takes a model the same way.
  [[nodiscard]] std::vector<double> targets() const;
  /// Whether the last leg only takes the load off, and neither reverses it nor goes back to zero.
  [[nodiscard]] bool ends_by_unloading() const;

  void scale_displacement(double factor);
  /// Changes the signs of displacement, load and slip.
  void mirror();
};

/// Of at least one row of readings, with no NaN in displacement or load.
LoadingPath measured_path(const Curve& readings);

/// Of a curve that has no noise and no holds, such as a model's: every row is a point.
LoadingPath exact_path(Curve curve);

/// Of displacements alone. They stand in for the loads, so that small first cycles count too.
LoadingPath protocol_path(const std::vector<double>& displacement);

/// The same path with its points averaged in steps that span no more than these shares of the
/// largest displacement and of the largest load.
LoadingPath coarser(const LoadingPath& path, double step, double load_step);

}  // namespace bracewall
