#pragma once

#include <vector>

#include "tools/compare/curve.h"

// Telling a signal from the noise of its instrument.
namespace bracewall {

/// Both are 0 for a record that does not jitter.
struct Noise {
  double displacement_band = 0;  ///< the whole width of the displacement's jitter
  double load_deviation = 0;     ///< one standard deviation

  /// A change of load that noise alone does not give.
  [[nodiscard]] double load_band() const { return 6 * load_deviation; }
};

Noise noise_of(const Curve& readings);

/// The standard deviation of `y` about a smooth curve against `x`; 0 unless it zigzags about that
/// curve at most points. Only readings of at least `least_size` count, since noise may grow with
/// the reading. `x` stands still where it moves by no more than `band`.
double scatter(const std::vector<double>& x, const std::vector<double>& y, double band,
               double least_size);

/// The loads from which their noise is judged are at least this share of the largest.
constexpr double least_telling_load = 0.3;

}  // namespace bracewall
