#include "tools/compare/noise.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace bracewall {
namespace {

using Values = std::vector<double>;

double quantile(Values values, double share) {
  const auto at =
      values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), at, values.end());
  return *at;
}

/// Jitter is a way back that is smaller than the advance on each side, and is no true unloading: it
/// neither crosses zero nor takes the load with it. Over a row or two, the load has noise of its
/// own.
double jitter_band(const Curve& readings) {
  constexpr double largest_jitter = 0.15;  // of the size of the displacement, or of the load
  const Values& x = readings.displacement;
  const Values& y = readings.load;
  const double largest_step = largest_jitter * size_of(x);
  const double largest_fall = largest_jitter * size_of(y);
  const double largest_slow_fall = largest_fall / 10;
  Values jitters;
  std::size_t jittering_rows = 0;
  std::array<std::size_t, 4> turns{};  // the last four changes of direction
  std::size_t seen = 0;
  double last_step = 0;
  for (std::size_t row = 1; row < x.size(); ++row) {
    const double step = x[row] - x[row - 1];
    const bool has_turned = step * last_step < 0;
    if (step != 0) last_step = step;
    if (!has_turned) continue;
    turns = {turns[1], turns[2], turns[3], row - 1};
    if (++seen < turns.size()) continue;
    const std::size_t rows = turns[2] - turns[1];
    const double fall = (y[turns[2]] - y[turns[1]]) * std::copysign(1.0, x[turns[2]] - x[turns[1]]);
    const auto size = [&](std::size_t k) { return std::abs(x[turns[k]] - x[turns[k - 1]]); };
    const bool is_unloading = x[turns[2]] * x[turns[1]] <= 0 || size(2) > largest_step ||
                              fall > (rows <= 2 ? largest_fall : largest_slow_fall);
    if (is_unloading || size(2) > std::min(size(1), size(3))) continue;
    jitters.push_back(size(2));
    jittering_rows += rows;
  }
  if (jitters.size() < 5 || 100 * jittering_rows < x.size()) return 0;
  // In white noise 95 % of such steps are under 2 sigma, and the whole band is 8 sigma wide.
  return std::min(4 * quantile(std::move(jitters), 0.95), 2 * largest_step);
}

/// How far a reading lies off the line through its neighbours, scaled so that noise keeps its size:
/// the pseudo-residual of Gasser, Sroka and Jennen-Steinmetz (1986; recalled). NaN at a reversal.
double off_the_line(const Values& x, const Values& y, std::size_t i, double band) {
  const double before = x[i] - x[i - 1];
  const double after = x[i + 1] - x[i];
  const bool stands = std::max(std::abs(before), std::abs(after)) <= band;
  if (!stands && before * after < 0) return NAN;
  const double along = stands ? 0.5 : before / (before + after);
  return (y[i] - std::lerp(y[i - 1], y[i + 1], along)) /
         std::sqrt(1 + along * along + (1 - along) * (1 - along));
}

}  // namespace

double scatter(const Values& x, const Values& y, double band, double least_size) {
  constexpr std::size_t fewest_samples = 10;
  constexpr std::size_t enough_samples = 50'000;
  Values changes;
  std::size_t zigzags = 0;
  for (std::size_t i = 1; i + 2 < y.size(); i += 1 + y.size() / enough_samples) {
    if (!(std::abs(y[i]) >= least_size)) continue;
    const double here = off_the_line(x, y, i, band);
    const double next = off_the_line(x, y, i + 1, band);
    if (std::isnan(here - next)) continue;
    changes.push_back(std::abs(here - next));
    if (here * next < 0) ++zigzags;
  }
  // A curve keeps to one side of its chords; noise changes sides three times in four.
  if (changes.size() < fewest_samples || 2 * zigzags < changes.size()) return 0;
  // Neighbours have a correlation of -2/3, and a normal error's median size is 0.6745 sigma.
  const double deviation = quantile(std::move(changes), 0.5) / (0.6745 * std::sqrt(10.0 / 3));
  constexpr double rounding = 5e-4;  // of the size of the series
  return deviation > rounding * size_of(y) ? deviation : 0;
}

Noise noise_of(const Curve& readings) {
  const double band = jitter_band(readings);
  return {band, scatter(readings.displacement, readings.load, band,
                        least_telling_load * extent(readings.load))};
}

}  // namespace bracewall
