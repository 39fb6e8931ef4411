#pragma once

#include <optional>

#include "tools/compare/loading_path.h"

namespace bracewall {

/// The curve of first loading towards `direction` (+1 or -1), from the origin. Its displacement
/// never decreases. Displacement, load and slip are multiplied by `direction`. It is empty if the
/// path never goes that way.
Curve envelope(const LoadingPath& path, int direction);

/// A leg that passes the last tip by no more than this factor repeats its amplitude.
constexpr double repeat_overshoot = 1.05;

struct EnvelopeMeasures {
  double peak_load = 0;             ///< N
  double displacement_at_peak = 0;  ///< mm
  double initial_stiffness = 0;     ///< N/mm: the secant at 40 % of the peak
  /// Where the load falls below 80 % of the peak for good; absent if it never does.
  std::optional<double> displacement_at_80_percent;
  double last_displacement = 0;
};

EnvelopeMeasures measure_envelope(const Curve& envelope);

}  // namespace bracewall
