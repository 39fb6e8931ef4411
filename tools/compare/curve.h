#pragma once

#include <vector>

#include "solver/trace.h"

namespace bracewall {

/// Load and gauges against displacement, whether measured or computed. Every series has one value a
/// row, but a gauge's slip or opening is empty if it was not measured, and NaN where a reading is
/// missing.
struct Curve {
  std::vector<double> displacement;  ///< mm
  std::vector<double> load;          ///< N
  std::vector<GaugeSeries> gauges;
};

Curve curve_of(const Trace& trace);

void scale(std::vector<double>& series, double factor);

/// The largest magnitude; NaN is passed over.
double extent(const std::vector<double>& series);

/// From the lowest value to the highest; NaN is passed over.
double range_of(const std::vector<double>& series);

/// The lesser of those two: a size that an offset does not inflate.
double size_of(const std::vector<double>& series);

/// The largest displacement towards `direction` (+1 or -1), as a magnitude.
double reach_towards(const std::vector<double>& displacement, int direction);

/// Linear interpolation in increasing `x`, passing over NaN in `y`. Beyond the ends it holds the
/// end value; it is NaN if `y` has no value.
double value_at(const std::vector<double>& x, const std::vector<double>& y, double at);

}  // namespace bracewall
