#pragma once

#include <cmath>

namespace bracewall {

/// The one rule for where a curve peaks, applied row by row: a load takes over from the peak so far
/// only if it is higher by more than round-off. So a plateau peaks where it starts.
inline bool is_above_peak(double load, double peak) {
  constexpr double round_off = 1e-7;
  return load > peak * (1 + std::copysign(round_off, peak));
}

}  // namespace bracewall
