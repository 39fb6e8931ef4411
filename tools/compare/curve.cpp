#include "tools/compare/curve.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

template <class AnyCurve>
auto series_in(AnyCurve& curve) {
  std::vector series{&curve.displacement, &curve.load};
  for (auto& gauge : curve.gauges) {
    if (!gauge.slip.empty()) series.push_back(&gauge.slip);
    if (!gauge.opening.empty()) series.push_back(&gauge.opening);
  }
  return series;
}

}  // namespace

Curve curve_of(const Trace& trace) {
  return {trace.displacement, trace.load, trace.gauges};
}

std::vector<std::vector<double>*> all_series(Curve& curve) {
  return series_in(curve);
}

std::vector<const std::vector<double>*> all_series(const Curve& curve) {
  return series_in(curve);
}

void scale(std::vector<double>& series, double factor) {
  for (double& value : series) value *= factor;
}

double extent(const std::vector<double>& series) {
  double largest = 0;
  for (const double value : series) largest = std::max(largest, std::abs(value));
  return largest;
}

double size_of(const std::vector<double>& series) {
  double low = INFINITY;
  double high = -INFINITY;
  for (const double value : series) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  return low <= high ? std::min(std::max(high, -low), high - low) : 0;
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
