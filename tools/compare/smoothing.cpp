#include "tools/compare/smoothing.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

namespace bracewall {
namespace {

using Values = std::vector<double>;

/// The noise of a mean. A logger's filter makes neighbouring rows share their error, so the noise
/// shows, and averages away, only over longer stretches.
struct MeanNoise {
  double most = 0;     ///< the standard deviation of short means
  double per_row = 0;  ///< that of a long mean, times the root of its rows

  /// `variance` is that of the mean if each row had an independent variance of 1.
  [[nodiscard]] double of(double variance) const {
    return std::min(most, per_row * std::sqrt(variance));
  }
};

/// Measures the scatter of means of 1, 2, 4... points, on the legs that have enough of them.
MeanNoise mean_noise(const LoadingPath& path, const Values& series, double least_size,
                     const Values& counts) {
  constexpr std::size_t fewest_in_a_leg = 8;
  const Curve& points = path.points;

  MeanNoise noise;
  for (std::size_t block = 1; block * fewest_in_a_leg <= counts.size(); block *= 2) {
    Values x;
    Values y;
    double rows = 0;
    for (const PathLeg& leg : path.legs) {
      if (leg.end - leg.first < block * fewest_in_a_leg) continue;
      for (std::size_t first = leg.first; first + block <= leg.end; first += block) {
        const auto sum = [&](const Values& values) {
          const auto part = std::span(values).subspan(first, block);
          return std::accumulate(part.begin(), part.end(), 0.0);
        };
        x.push_back(sum(points.displacement) / static_cast<double>(block));
        y.push_back(sum(series) / static_cast<double>(block));
        rows += sum(counts);
      }
    }
    if (x.empty()) break;
    const double deviation = scatter(x, y, 0, least_size);
    // Larger waves that only long means show are the wall's own.
    constexpr double largest_filtered_noise = 0.015;  // of the size of the series
    if (block > 1 && deviation > largest_filtered_noise * size_of(series)) break;
    noise.most = std::max(noise.most, deviation);
    noise.per_row =
        std::max(noise.per_row, deviation * std::sqrt(rows / static_cast<double>(x.size())));
  }

  return noise;
}

/// Weighted sums over points, from which their least-squares line follows.
struct Sums {
  double rows = 0;
  double x = 0;
  double y = 0;
  double xx = 0;
  double xy = 0;

  Sums operator-(const Sums& other) const {
    return {rows - other.rows, x - other.x, y - other.y, xx - other.xx, xy - other.xy};
  }
};

struct Estimate {
  double value;
  double variance;  ///< for rows with a variance of 1
};

Estimate line_at(const Sums& sums, double at) {
  constexpr double round_off = 1e-12;  // x is of the order of 1
  const double mean_x = sums.x / sums.rows;
  const double mean_y = sums.y / sums.rows;
  const double spread = sums.xx - sums.x * mean_x;
  if (spread <= round_off * sums.rows) return {mean_y, 1 / sums.rows};
  const double offset = at - mean_x;
  return {mean_y + (sums.xy - sums.x * mean_y) / spread * offset,
          1 / sums.rows + offset * offset / spread};
}

/// Doubles the window about a point for as long as its estimate agrees with those of all the
/// smaller ones: the intersection of confidence intervals of Goldenshluger and Nemirovski (1997;
/// recalled). `before` has the sums up to each point of the leg, and then over all of it.
double settled_value(const std::vector<Sums>& before, std::size_t at, double x, double reading,
                     const MeanNoise& noise) {
  const std::size_t count = before.size() - 1;
  // The widths, in standard deviations, were chosen on invented records with noise.
  double low = reading - 3 * noise.of(1 / (before[at + 1] - before[at]).rows);
  double high = 2 * reading - low;
  double last = reading;
  double before_last = reading;
  for (std::size_t half = 1; half < count; half *= 2) {
    const Estimate estimate =
        line_at(before[std::min(count, at + half + 1)] - before[at - std::min(at, half)], x);
    // A long line through one side of a curve overshoots its end, so it must agree more closely.
    const bool is_one_sided = half > 4 && 2 * std::min(at, count - 1 - at) < half;
    const double width = (is_one_sided ? 1 : 2) * noise.of(estimate.variance);
    low = std::max(low, estimate.value - width);
    high = std::min(high, estimate.value + width);
    // The last window that agreed already felt the bend that the next one shows.
    if (low > high) return std::midpoint(before_last, last);
    before_last = std::exchange(last, estimate.value);
  }
  return last;
}

void smooth_leg(const LoadingPath& path, const PathLeg& leg, const Values& counts,
                const MeanNoise& noise, double size, Values& smooth) {
  const Values& y = path.points.load;
  const auto x = [&](std::size_t i) {
    return (path.points.displacement[i] - path.points.displacement[leg.first]) / size;
  };
  std::vector<Sums> before(1);
  for (std::size_t i = leg.first; i < leg.end; ++i) {
    const Sums last = before.back();
    const double n = counts[i];
    before.push_back({last.rows + n, last.x + n * x(i), last.y + n * y[i],
                      last.xx + n * x(i) * x(i), last.xy + n * x(i) * y[i]});
  }
  const std::size_t count = leg.end - leg.first;
  const auto [lowest, highest] = std::ranges::minmax(std::span(y).subspan(leg.first, count));
  for (std::size_t i = leg.first; i < leg.end; ++i) {
    smooth[i] =
        std::clamp(settled_value(before, i - leg.first, x(i), y[i], noise), lowest, highest);
  }
}

}  // namespace

double scatter_along(const LoadingPath& path, const Values& series, double least_size) {
  return mean_noise(path, series, least_size, Values(series.size(), 1)).most;
}

Values smoothed_load(const LoadingPath& path, const Values& counts) {
  Values smooth = path.points.load;
  MeanNoise noise = mean_noise(path, smooth, least_telling_load * extent(smooth), counts);
  noise.most = std::max(noise.most, std::min(path.noise.load_deviation, noise.per_row));
  if (noise.most == 0) return smooth;
  const double size = extent(path.points.displacement);
  for (const PathLeg& leg : path.legs) smooth_leg(path, leg, counts, noise, size, smooth);
  return smooth;
}

}  // namespace bracewall
