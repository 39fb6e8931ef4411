#include "tools/compare/noise.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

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

/// Every change of direction, however small.
std::vector<Extreme> extremes(const std::vector<double>& series) {
  std::vector<Extreme> found;
  double last_step = 0;
  for (std::size_t i = 1; i < series.size(); ++i) {
    const double step = series[i] - series[i - 1];
    if (step * last_step < 0) found.push_back({i - 1, series[i - 1]});
    if (step != 0) last_step = step;
  }
  return found;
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
  const std::vector<Extreme> turns = extremes(displacement);
  // Jitter is a step back that lasts a row or two and is smaller than the advance on each side.
  std::vector<double> jitters;
  for (std::size_t i = 2; i + 1 < turns.size(); ++i) {
    const auto size = [&](std::size_t k) { return std::abs(turns[k].value - turns[k - 1].value); };
    const bool is_cycle = turns[i].value * turns[i - 1].value <= 0 || size(i) > 0.15 * reach;
    if (turns[i].row - turns[i - 1].row <= 2 && !is_cycle &&
        size(i) <= std::min(size(i - 1), size(i + 1))) {
      jitters.push_back(size(i));
    }
  }
  // In white noise 95 % of such steps are under 2 sigma, and the whole band is 8 sigma wide.
  const bool jitters_often = jitters.size() >= 5 && 100 * jitters.size() >= displacement.size();
  const double band = jitters_often ? 4 * quantile(jitters, 0.95) : 0;
  return std::clamp(band, 0.005 * reach, 0.3 * reach);
}

std::vector<std::size_t> spike_rows(const std::vector<double>& series) {
  double reach = 0;  // of the median of three neighbours, which a spike does not move
  for (std::size_t i = 1; i + 1 < series.size(); ++i) {
    const auto [low, high] = std::minmax(series[i - 1], series[i + 1]);
    if (low <= high) reach = std::max(reach, std::abs(std::clamp(series[i], low, high)));
  }
  constexpr std::size_t around = 4;
  std::vector<std::size_t> spikes;
  for (std::size_t i = around; i + around < series.size(); ++i) {
    const double jump =
        std::min(std::abs(series[i] - series[i - 1]), std::abs(series[i] - series[i + 1]));
    if (!(jump > 0.1 * reach)) continue;
    double step = std::abs(series[i + 1] - series[i - 1]) / 2;
    for (std::size_t k = 1; k < around; ++k) {
      step = std::max({step, std::abs(series[i - k] - series[i - k - 1]),
                       std::abs(series[i + k] - series[i + k + 1])});
    }
    if (jump > 6 * step) spikes.push_back(i);
  }
  return spikes;
}

double relative_noise(const std::vector<double>& series) {
  if (series.size() < 20 || 10 * extremes(series).size() < series.size()) return 0;
  std::vector<double> differences;
  differences.reserve(series.size());
  for (std::size_t i = 3; i < series.size(); ++i) {
    differences.push_back(
        std::abs(series[i] - 3 * series[i - 1] + 3 * series[i - 2] - series[i - 3]));
  }
  // A third difference has 20 times the variance, and its median magnitude is 0.6745 sigma.
  return quantile(std::move(differences), 0.5) / (0.6745 * std::sqrt(20.0)) / extent(series);
}

Curve averaged(const Curve& history, double noise) {
  const std::vector<std::size_t> turns = turning_rows(history.displacement);
  const double block = std::pow(noise / 0.002, 2);
  Curve result{averaged(history.displacement, turns, block), averaged(history.load, turns, block)};
  for (const GaugeSeries& gauge : history.gauges) {
    result.gauges.push_back(
        {gauge.name, averaged(gauge.slip, turns, block), averaged(gauge.opening, turns, block)});
  }
  return result;
}

}  // namespace bracewall
