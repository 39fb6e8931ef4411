#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

namespace bracewall {

/// The one rule for where a curve peaks, applied row by row: a load takes over from the peak so far
/// only if it is higher by more than round-off. So a plateau peaks where it starts.
inline bool is_above_peak(double load, double peak) {
  constexpr double round_off = 1e-7;
  return load > peak * (1 + std::copysign(round_off, peak));
}

/// The row at which `size_of(load)` peaks by that rule; 0 if there are no loads.
template <class Size = std::identity>
std::size_t peak_row_of(const std::vector<double>& loads, Size size_of = {}) {
  std::size_t peak = 0;
  for (std::size_t row = 1; row < loads.size(); ++row) {
    if (is_above_peak(size_of(loads[row]), size_of(loads[peak]))) peak = row;
  }
  return peak;
}

}  // namespace bracewall
