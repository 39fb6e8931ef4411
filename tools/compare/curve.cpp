#include "tools/compare/curve.h"

#include <algorithm>
#include <cmath>

namespace bracewall {

Curve curve_of(const Trace& trace) {
  return {trace.displacement, trace.load, trace.gauges};
}

void scale(std::vector<double>& series, double factor) {
  for (double& value : series) value *= factor;
}

double extent(const std::vector<double>& series) {
  double largest = 0;
  for (const double value : series) largest = std::max(largest, std::abs(value));
  return largest;
}

double range_of(const std::vector<double>& series) {
  double low = INFINITY;
  double high = -INFINITY;
  for (const double value : series) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  return low <= high ? high - low : 0;
}

double size_of(const std::vector<double>& series) {
  return std::min(extent(series), range_of(series));
}

double reach_towards(const std::vector<double>& displacement, int direction) {
  double reach = 0;
  for (const double value : displacement) reach = std::max(reach, direction * value);
  return reach;
}

double value_at(const std::vector<double>& x, const std::vector<double>& y, double at) {
  if (y.empty()) return NAN;
  std::size_t right = std::ranges::lower_bound(x, at) - x.begin();
  std::size_t after_left = right;
  while (right < y.size() && std::isnan(y[right])) ++right;
  while (after_left > 0 && std::isnan(y[after_left - 1])) --after_left;
  if (after_left == 0) return right < y.size() ? y[right] : NAN;
  const std::size_t left = after_left - 1;
  if (right == y.size()) return y[left];
  return std::lerp(y[left], y[right], (at - x[left]) / (x[right] - x[left]));
}

}  // namespace bracewall
