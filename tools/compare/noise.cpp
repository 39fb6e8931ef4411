#include "tools/compare/noise.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace bracewall {
namespace {

// Shares of a series' extent.
constexpr double least_reversal = 0.005;
constexpr double widest_noise_band = 0.3;
constexpr double largest_jitter = 0.15;
constexpr double least_spike = 0.1;
constexpr double noise_after_averaging = 0.002;

double quantile(std::vector<double> values, double share) {
  const auto at =
      values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

struct Extreme {
  std::size_t row;
  double value;
};

/// Visits every change of direction, however small.
template <class Visitor>
void for_each_extreme(const std::vector<double>& series, Visitor visit) {
  double last_step = 0;
  for (std::size_t i = 1; i < series.size(); ++i) {
    const double step = series[i] - series[i - 1];
    if (step * last_step < 0) visit(Extreme{i - 1, series[i - 1]});
    if (step != 0) last_step = step;
  }
}

/// 999, 9999.9 and the like, or the end of a 16-bit range.
bool is_customary_code(double size) {
  const std::string digits = fmt::format("{:.12g}", size);
  return (size >= 999 && digits.find_first_not_of("9.") == std::string::npos) || size == 32767 ||
         size == 32768 || size == 65535 || size > 1e30;
}

double mean(const std::vector<double>& series, std::size_t first, std::size_t end) {
  double sum = 0;
  double count = 0;
  for (std::size_t i = first; i < end; ++i) {
    if (std::isnan(series[i])) continue;
    sum += series[i];
    count += 1;
  }
  return count > 0 ? sum / count : NAN;
}

std::vector<double> averaged(const std::vector<double>& series,
                             const std::vector<std::size_t>& turns, double wanted_block) {
  constexpr std::size_t fewest_points = 25;
  std::vector<double> result;
  if (series.empty()) return result;
  std::size_t first = 0;
  for (const std::size_t turn : turns) {
    const std::size_t rows = turn + 1 - first;
    const std::size_t block =
        std::min(rows / fewest_points, static_cast<std::size_t>(wanted_block));
    if (block < 2) {
      result.insert(result.end(), series.begin() + first, series.begin() + turn + 1);
    } else {
      const std::size_t blocks = rows / block;
      for (std::size_t i = 0; i < blocks; ++i) {
        result.push_back(mean(series, first + i * rows / blocks, first + (i + 1) * rows / blocks));
      }
      // The last mean lies half a block short of the tip.
      result.push_back(result.back() + (result.back() - result[result.size() - 3]) / 4);
    }
    first = turn + 1;
  }
  return result;
}

}  // namespace

double extent(const std::vector<double>& series) {
  double largest = 0;
  for (const double value : series) largest = std::max(largest, std::abs(value));
  return largest;
}

double reversal_threshold(const std::vector<double>& displacement) {
  const double reach = extent(displacement);
  // Jitter is a step back that lasts a row or two and is smaller than the advance on each side.
  std::vector<double> jitters;
  std::array<Extreme, 4> turns{};  // the last four
  std::size_t seen = 0;
  for_each_extreme(displacement, [&](Extreme turn) {
    turns = {turns[1], turns[2], turns[3], turn};
    if (++seen < turns.size() || turns[2].row - turns[1].row > 2) return;
    const auto size = [&](std::size_t k) { return std::abs(turns[k].value - turns[k - 1].value); };
    const bool is_cycle = turns[2].value * turns[1].value <= 0 || size(2) > largest_jitter * reach;
    if (!is_cycle && size(2) <= std::min(size(1), size(3))) jitters.push_back(size(2));
  });
  // In white noise 95 % of such steps are under 2 sigma, and the whole band is 8 sigma wide.
  const bool jitters_often = jitters.size() >= 5 && 100 * jitters.size() >= displacement.size();
  const double band = jitters_often ? 4 * quantile(std::move(jitters), 0.95) : 0;
  return std::clamp(band, least_reversal * reach, widest_noise_band * reach);
}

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

std::vector<std::size_t> spike_rows(const std::vector<double>& series) {
  double reach = 0;  // of the median of three neighbours, which a spike does not move
  for (std::size_t i = 1; i + 1 < series.size(); ++i) {
    const auto [low, high] = std::minmax(series[i - 1], series[i + 1]);
    if (low <= high) reach = std::max(reach, std::abs(std::clamp(series[i], low, high)));
  }
  constexpr std::size_t around = 4;
  constexpr double steps_in_a_spike = 6;  // at the least
  std::vector<std::size_t> spikes;
  for (std::size_t i = around; i + around < series.size(); ++i) {
    const double jump =
        std::min(std::abs(series[i] - series[i - 1]), std::abs(series[i] - series[i + 1]));
    if (!(jump > least_spike * reach)) continue;
    double step = std::abs(series[i + 1] - series[i - 1]) / 2;
    for (std::size_t k = 1; k < around; ++k) {
      step = std::max({step, std::abs(series[i - k] - series[i - k - 1]),
                       std::abs(series[i + k] - series[i + k + 1])});
    }
    if (jump > steps_in_a_spike * step) spikes.push_back(i);
  }
  return spikes;
}

double relative_noise(const std::vector<double>& series) {
  std::size_t turns = 0;
  for_each_extreme(series, [&](Extreme /*turn*/) { ++turns; });
  const bool jitters = series.size() >= 20 && 10 * turns >= series.size();
  if (!jitters) return 0;
  constexpr std::size_t enough_samples = 50'000;
  std::vector<double> differences;
  for (std::size_t i = 3; i < series.size(); i += 1 + series.size() / enough_samples) {
    differences.push_back(
        std::abs(series[i] - 3 * series[i - 1] + 3 * series[i - 2] - series[i - 3]));
  }
  // A third difference has 20 times the variance, and its median magnitude is 0.6745 sigma.
  return quantile(std::move(differences), 0.5) / (0.6745 * std::sqrt(20.0)) / extent(series);
}

Curve averaged(const Curve& history, double noise) {
  const std::vector<std::size_t> turns = turning_rows(history.displacement);
  const double block = std::pow(noise / noise_after_averaging, 2);
  Curve result{averaged(history.displacement, turns, block), averaged(history.load, turns, block)};
  for (const GaugeSeries& gauge : history.gauges) {
    result.gauges.push_back(
        {gauge.name, averaged(gauge.slip, turns, block), averaged(gauge.opening, turns, block)});
  }
  return result;
}

}  // namespace bracewall
