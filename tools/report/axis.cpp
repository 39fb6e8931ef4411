#include "tools/report/axis.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace bracewall::report {
namespace {

/// 1, 2 or 5 times a power of ten.
double round_step(double span) {
  constexpr double most_intervals = 7;
  const double least = span / most_intervals;
  const double power = std::pow(10.0, std::floor(std::log10(least)));
  for (const double multiple : {1.0, 2.0, 5.0}) {
    if (multiple * power >= least) return multiple * power;
  }
  return 10 * power;
}

}  // namespace

void Extent::include(const std::vector<double>& values) {
  constexpr double beyond_any_quantity = 1e100;
  for (const double value : values) {
    if (!(std::abs(value) < beyond_any_quantity)) continue;
    low = std::min(low, value);
    high = std::max(high, value);
  }
}

Axis::Axis(Extent extent, double start, double end) : start_(start), end_(end) {
  constexpr double round_off = 1e-9;  // a span below this is drawn as the zero that it stands for
  if (extent.high - extent.low < round_off) extent = {0, 1};
  step_ = round_step(extent.high - extent.low);
  // A slight overshoot gets a little room rather than a whole interval.
  constexpr double slight = 0.3;  // of an interval
  const auto reach = [&](double size) {
    const double steps = size / step_;
    return step_ * (steps - std::floor(steps) < slight ? steps : std::ceil(steps));
  };
  low_ = -reach(-extent.low);
  high_ = reach(extent.high);
}

double Axis::place(double value) const {
  // Not std::lerp, which turns the NaN of a gap into a number.
  return start_ + (end_ - start_) * (value - low_) / (high_ - low_);
}

std::vector<Axis::Tick> Axis::ticks() const {
  constexpr double slack = 1e-6;
  const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step_) - slack)));
  const bool is_everyday = decimals <= 4 && step_ < 1e5;
  std::vector<Tick> ticks;
  for (auto count = static_cast<int>(std::ceil(low_ / step_ - slack));
       count <= high_ / step_ + slack; ++count) {
    const double size = std::abs(count) * step_;
    const std::string digits = count == 0    ? "0"
                               : is_everyday ? fmt::format("{:.{}f}", size, decimals)
                                             : fmt::format("{:.2g}", size);
    ticks.push_back({place(count * step_), (count < 0 ? "−" : "") + digits});
  }
  return ticks;
}

}  // namespace bracewall::report
