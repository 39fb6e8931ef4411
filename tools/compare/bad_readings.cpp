#include "tools/compare/bad_readings.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "tools/compare/curve.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

constexpr double least_spike = 0.1;       // of the series' extent
constexpr double steps_in_a_spike = 5;    // at the least
constexpr std::size_t longest_spike = 3;  // rows
constexpr std::size_t around = 3;         // the steps on each side that it is judged by

/// 999, 9999.9 and the like, or the end of a 16-bit range.
bool is_customary_code(double size) {
  const std::string digits = fmt::format("{:.12g}", size);
  return (size >= 999 && digits.find_first_not_of("9.") == std::string::npos) || size == 32767 ||
         size == 32768 || size == 65535 || size > 1e30;
}

/// The largest of the steps near the rows from `first` to `last`, apart from those into and out of
/// them.
double usual_step(const Values& series, std::size_t first, std::size_t last) {
  double step = 0;
  for (std::size_t k = 1; k <= around; ++k) {
    if (first > k) step = std::max(step, std::abs(series[first - k] - series[first - k - 1]));
    if (last + k + 1 < series.size())
      step = std::max(step, std::abs(series[last + k] - series[last + k + 1]));
  }
  return step;
}

bool is_long_enough(const Values& series) {
  return series.size() > 2 * around + 2;
}

/// Whether the reading at one end lies far beyond its neighbour, away from zero.
bool leaps(const Values& series, std::size_t end, std::size_t neighbour) {
  const double leap = std::abs(series[end]) - std::abs(series[neighbour]);
  return leap > least_spike * extent(series) &&
         leap > steps_in_a_spike * usual_step(series, end, end);
}

}  // namespace

std::optional<double> fault_code(const std::vector<double>& series) {
  const double largest = extent(series);
  double next = 0;
  std::size_t others = 0;
  for (const double value : series) {
    if (!(std::abs(value) < largest) || value == 0) continue;
    next = std::max(next, std::abs(value));
    ++others;
  }
  // An unusual number must be far beyond many readings before it is taken for a code.
  const bool stands_apart =
      is_customary_code(largest) ? largest > 2 * next : others >= 20 && largest > 100 * next;
  return stands_apart ? std::optional(largest) : std::nullopt;
}

std::vector<std::size_t> spike_rows(const Values& series) {
  if (!is_long_enough(series)) return {};
  double reach = 0;  // of the median of three neighbours, which a spike does not move
  for (std::size_t i = 1; i + 1 < series.size(); ++i) {
    const auto [low, high] = std::minmax(series[i - 1], series[i + 1]);
    if (low <= high) reach = std::max(reach, std::abs(std::clamp(series[i], low, high)));
  }
  std::vector<std::size_t> spikes;
  for (std::size_t first = 1; first + 1 < series.size(); ++first) {
    const double before = series[first - 1];
    if (!(std::abs(series[first] - before) > least_spike * reach)) continue;
    for (std::size_t last = first; last < first + longest_spike && last + 1 < series.size();
         ++last) {
      const double after = series[last + 1];
      double jump = INFINITY;
      for (std::size_t row = first; row <= last; ++row)
        jump = std::min({jump, std::abs(series[row] - before), std::abs(series[row] - after)});
      const double step = std::max(std::abs(after - before) / 2, usual_step(series, first, last));
      if (std::isnan(after + series[last])) break;
      if (jump <= std::max(least_spike * reach, steps_in_a_spike * step)) continue;
      for (; first <= last; ++first) spikes.push_back(first);
      break;
    }
  }
  return spikes;
}

bool starts_with_stray_row(const Values& displacement, const Values& load) {
  if (!is_long_enough(load)) return false;
  const bool then_rests = std::abs(displacement[1]) <= least_spike * extent(displacement) &&
                          std::abs(load[1]) <= least_spike * extent(load);
  return then_rests && (leaps(displacement, 0, 1) || leaps(load, 0, 1));
}

bool ends_with_stray_row(const Values& displacement, const Values& load) {
  if (!is_long_enough(load)) return false;
  const std::size_t last = load.size() - 1;
  const double step = displacement[last] - displacement[last - 1];
  const bool goes_on = step * (displacement[last - 1] - displacement[last - 2]) >= 0 &&
                       std::abs(step) <= 2 * usual_step(displacement, last, last);
  const bool is_reset = displacement[last] == 0 && load[last] == 0 &&
                        std::abs(step) > least_spike * extent(displacement) &&
                        std::abs(step) > steps_in_a_spike * usual_step(displacement, last, last);
  return is_reset || (goes_on && leaps(load, last, last - 1));
}

}  // namespace bracewall
