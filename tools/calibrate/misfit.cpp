#include "tools/calibrate/misfit.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>
#include <span>

namespace bracewall::calibration {
namespace {

constexpr double outlier = 3;  // standard deviations
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A gauge that hardly moved must not be fitted to its last digit.
double scale_of(const Channel& channel) {
  constexpr double least_movement = 0.01;  // mm
  return channel.quantity == Channel::Quantity::load ? channel.peak()
                                                     : std::max(channel.peak(), least_movement);
}

/// A channel's errors, in the two-component error model (Rocke and Lorenzato 1995; recalled,
/// unconfirmed). An additive and a proportional error give the standard deviation
/// s·√((additive·size)² + value²), which is constant for small values and in proportion to large
/// ones. It takes the computed values, since weights taken from the measured ones would favour
/// readings that happen to be low.
struct Series {
  std::vector<double> errors;
  std::span<const double> computed;
  double size;  ///< the two components are equal at the value additive·size

  [[nodiscard]] double shape(double additive, std::size_t i) const {
    return std::hypot(additive * size, computed[i]);
  }

  [[nodiscard]] double mean_error(double additive) const {
    double sum = 0;
    for (std::size_t i = 0; i < errors.size(); ++i) sum += std::abs(errors[i]) / shape(additive, i);
    return sum / errors.size();
  }

  /// The square of s.
  [[nodiscard]] double variance(double additive) const {
    // The deviation of a normal error is √(π/2) times its mean size.
    const double first_estimate = mean_error(additive) * std::sqrt(std::numbers::pi / 2);
    double sum = 0;
    for (std::size_t i = 0; i < errors.size(); ++i) {
      sum +=
          std::pow(std::min(std::abs(errors[i]) / shape(additive, i), outlier * first_estimate), 2);
    }
    return sum / errors.size();
  }
};

/// The maximum-likelihood additive component for them all, each with an s of its own. The
/// likelihood is Laplace's, whose scale is the mean absolute error and so resists outliers.
double likeliest_additive(std::span<const Series> all) {
  double best = 0;
  double least_cost = infinity;
  for (const double additive : {100.0, 1.0, 0.3, 0.1, 0.03, 0.01}) {
    double cost = 0;
    for (const Series& series : all) {
      const std::size_t count = series.errors.size();
      for (std::size_t i = 0; i < count; ++i) cost += std::log(series.shape(additive, i));
      cost += count * std::log(series.mean_error(additive) + 1e-300);
    }
    // A smaller one must be clearly more likely, or chance would choose it for a short record.
    if (cost < least_cost - 1) {
      least_cost = cost;
      best = additive;
    }
  }
  return best;
}

std::vector<double> scatter_of(const Series& series) {
  const double additive = likeliest_additive({&series, 1});
  const double deviation = std::sqrt(series.variance(additive));
  std::vector<double> scatter;
  for (std::size_t i = 0; i < series.errors.size(); ++i) {
    // The analysis is no more exact than this, since its curve is straight between its steps.
    const double least = std::hypot(2e-4 * series.size, 2e-3 * series.computed[i]);
    scatter.push_back(std::max(least, deviation * series.shape(additive, i)));
  }
  return scatter;
}

/// The second differences of the errors, scaled so that noise keeps its size. A smooth misfit,
/// however large, leaves next to nothing in them.
Series short_range_part(Series series) {
  const std::vector<double> errors = series.errors;
  if (errors.size() < 3) return series;
  for (std::size_t i = 0; i < errors.size(); ++i) {
    const std::size_t k = std::clamp<std::size_t>(i, 1, errors.size() - 2);
    series.errors[i] = (errors[k - 1] - 2 * errors[k] + errors[k + 1]) / std::sqrt(6.0);
  }
  return series;
}

double sum_of_squares(const std::vector<double>& values) {
  return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

/// How many neighbouring readings are worth one independent reading: 1 + 2·Σρ, summed while the
/// autocorrelation ρ stays positive. It is 1 for noise, and large where the model cannot follow
/// the shape of the record. Without it, logging twice as often would narrow the intervals.
double correlation_length(const std::vector<double>& errors) {
  const double count = errors.size();
  const auto products = [&](std::size_t lag) {
    return std::inner_product(errors.begin() + lag, errors.end(), errors.begin(), 0.0);
  };
  // Errors below the least scatter are taken as noise of that size.
  const double total = std::max(products(0), 0.5 * count);
  double length = 1;
  for (std::size_t lag = 1; lag < errors.size(); ++lag) {
    const double correlation = products(lag) / total;
    if (correlation <= 0) break;
    length += 2 * correlation;
  }
  // Noise alone gives a sum above this in about one record of twenty.
  const bool is_chance = length < 1 + 6 / std::sqrt(count);
  return is_chance ? 1 : std::min(length, count);
}

/// The jump size near each reading: the height of a discontinuity, as jump regression calls it (Qiu
/// 2005; recalled, unconfirmed). The estimate is our own. Across a jump the curve lies on both
/// sides of the chord over the neighbouring readings, while at a mere corner it stays on one. The
/// chord spans two readings each way, or 2 % of the way that the leg has come if that is more.
std::vector<double> jump_sizes(const Channel& channel, std::span<const double> computed) {
  const std::vector<Reading>& readings = channel.readings;
  const auto x = [&](std::size_t i) { return readings[i].displacement; };
  std::vector<double> jumps(readings.size());
  double leg_start = 0;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    if (readings[i].leg != readings[i - 1].leg) leg_start = x(i - 1);
    const auto is_near = [&](std::size_t other) {
      return readings[other].leg == readings[i].leg &&
             (std::max(i, other) - std::min(i, other) <= 2 ||
              std::abs(x(other) - x(i)) <= 0.02 * std::abs(x(i) - leg_start));
    };
    std::size_t first = i;
    std::size_t last = i;
    while (first > 0 && is_near(first - 1)) --first;
    while (last + 1 < readings.size() && is_near(last + 1)) ++last;
    double above = 0;
    double below = 0;
    for (std::size_t j = first + 1; j < last && x(first) != x(last); ++j) {
      const double along = std::clamp((x(j) - x(first)) / (x(last) - x(first)), 0.0, 1.0);
      const double offset = computed[j] - std::lerp(computed[first], computed[last], along);
      above = std::max(above, offset);
      below = std::max(below, -offset);
    }
    jumps[i] = 2 * std::min(above, below);
  }
  return jumps;
}

/// Neither a test nor a model places a sudden drop exactly, so readings beside one count for
/// little.
double widened(double scatter, double jump) {
  constexpr double jump_over_scatter = 5;
  return std::hypot(scatter, jump_over_scatter * std::max(0.0, jump - scatter));
}

/// Beyond `outlier`, its square grows with the logarithm of the error.
double softened(double error) {
  const double excess = std::abs(error) / outlier;
  return excess <= 1 ? error : std::copysign(outlier * std::sqrt(1 + 2 * std::log(excess)), error);
}

/// What a fit leaves of a channel: the record's own noise, and a misfit that varies smoothly.
struct Remainder {
  const Channel* channel;
  Series series;
  std::vector<double> jumps;
  std::vector<double> noise;  ///< one standard deviation
  double length = 1;          ///< of the correlation
  bool is_all_noise = true;
  /// The variance of the misfit at each reading, and that of its mean over the whole record.
  std::vector<double> misfit;
  std::vector<double> lasting_misfit;
};

Remainder remainder_of(const Channel& channel, std::span<const double> computed) {
  Remainder left{.channel = &channel,
                 .series = {{}, computed, scale_of(channel)},
                 .jumps = jump_sizes(channel, computed)};
  for (std::size_t i = 0; i < computed.size(); ++i) {
    left.series.errors.push_back(computed[i] - channel.readings[i].value);
  }
  const std::vector<double> whole = scatter_of(left.series);
  const std::vector<double> short_range = scatter_of(short_range_part(left.series));
  std::vector<double> scaled = left.series.errors;
  for (std::size_t i = 0; i < scaled.size(); ++i) {
    scaled[i] = std::clamp(scaled[i] / widened(whole[i], left.jumps[i]), -outlier, outlier);
  }
  left.length = correlation_length(scaled);
  // A few readings cannot prove a correlation, but they can show an offset far beyond their noise.
  left.is_all_noise = left.length == 1 && sum_of_squares(whole) < 4 * sum_of_squares(short_range);
  left.noise = left.is_all_noise ? whole : short_range;
  return left;
}

/// Gives every channel of a quantity the mean of their misfits. If each had its own, the record
/// that is fitted best would gain weight in every round, until the others had none.
void pool_misfits(std::vector<Remainder>& all, Channel::Quantity quantity) {
  std::vector<Remainder*> pool;
  double largest = 0;
  for (Remainder& left : all) {
    if (left.channel->quantity != quantity) continue;
    pool.push_back(&left);
    largest = std::max(largest, left.series.size);
  }
  // Gauges are compared in millimetres, so that one that hardly moved cannot swamp the rest. Loads
  // are compared as shares of the model's peak: the measured one would favour weak specimens.
  std::vector<Series> series;
  for (const Remainder* left : pool) {
    double peak = 0.1 * left->series.size;
    for (const double value : left->series.computed) peak = std::max(peak, std::abs(value));
    series.push_back(left->series);
    series.back().size = quantity == Channel::Quantity::load ? peak : largest;
  }

  const double additive = likeliest_additive(series);
  double misfit = 0;
  double lasting_misfit = 0;
  for (std::size_t c = 0; c < pool.size(); ++c) {
    if (pool[c]->is_all_noise) continue;
    const std::size_t count = series[c].errors.size();
    double noise = 0;
    for (std::size_t i = 0; i < count; ++i) {
      noise += std::pow(pool[c]->noise[i] / series[c].shape(additive, i), 2) / count;
    }
    const double whole = series[c].variance(additive);
    misfit += std::max(0.0, whole - noise) / pool.size();
    lasting_misfit += std::max(0.0, whole * pool[c]->length - noise) / count / pool.size();
  }
  for (std::size_t c = 0; c < pool.size(); ++c) {
    for (std::size_t i = 0; i < series[c].errors.size(); ++i) {
      const double square = std::pow(series[c].shape(additive, i), 2);
      pool[c]->misfit.push_back(misfit * square);
      pool[c]->lasting_misfit.push_back(lasting_misfit * square);
    }
  }
}

}  // namespace

Misfit::Misfit(const Study& study) : channels_(all_channels(study)) {
  constexpr double first_scatter = 0.03;  // of the peak
  constexpr double readings_per_channel = 100;
  for (const Channel* channel : channels_) {
    for (const Reading& reading : channel->readings) measured_.push_back(reading.value);
    const double count = channel->readings.size();
    scatter_.resize(size(), first_scatter * scale_of(*channel));
    // Each channel has the same say, however often it was logged.
    weight_.resize(size(), std::sqrt(readings_per_channel / count));
    independent_readings_ += count;
  }
  noise_ = weight_;
}

Misfit::Misfit(const Study& study, const Trial& fit, Errors errors_are)
    : channels_(all_channels(study)) {
  const double all = fit.computed.size();
  const double for_fitting = std::sqrt(all / std::max(1.0, all - study.parameters.size()));
  std::vector<Remainder> remainders;
  for (const Channel* channel : channels_) {
    const auto computed = std::span(fit.computed).subspan(size(), channel->readings.size());
    remainders.push_back(remainder_of(*channel, computed));
    for (const Reading& reading : channel->readings) measured_.push_back(reading.value);
  }
  using enum Channel::Quantity;
  for (const auto quantity : {load, slip, opening}) pool_misfits(remainders, quantity);

  for (const Remainder& left : remainders) {
    const std::size_t count = left.noise.size();
    for (std::size_t i = 0; i < count; ++i) {
      const auto scatter_for = [&](double variance) {
        return widened(for_fitting * std::sqrt(variance), left.jumps[i]);
      };
      const double noise = left.noise[i] * left.noise[i];
      const double variance = noise + left.misfit[i];
      // More readings average the noise away, but not the misfit.
      const double worth = errors_are == Errors::shared
                               ? std::min(1.0, variance / (noise + count * left.lasting_misfit[i]))
                               : 1;
      scatter_.push_back(scatter_for(variance));
      weight_.push_back(std::sqrt(worth));
      noise_.push_back(weight_.back() * std::min(1.0, scatter_for(noise) / scatter_.back()));
      independent_readings_ += worth;
    }
  }
}

std::vector<double> Misfit::residuals(const Trial& trial) const {
  std::vector<double> residuals(size());
  for (std::size_t i = 0; i < size(); ++i) {
    residuals[i] = weight_[i] * softened((trial.computed[i] - measured_[i]) / scatter_[i]);
  }
  return residuals;
}

std::vector<double> Misfit::rates(const Trial& trial) const {
  std::vector<double> rates;
  for (const Channel* channel : channels_) {
    const auto computed = std::span(trial.computed).subspan(rates.size(), channel->readings.size());
    for (const double jump : jump_sizes(*channel, computed)) {
      const std::size_t i = rates.size();
      const double error = std::abs(trial.computed[i] - measured_[i]) / scatter_[i];
      const double softening = error <= outlier ? 1 : outlier * outlier / (error * softened(error));
      rates.push_back(weight_[i] * softening / widened(scatter_[i], jump));
    }
  }
  return rates;
}

double Misfit::chi_square(const Trial& trial) const {
  if (trial.failed()) return infinity;
  return sum_of_squares(residuals(trial));
}

}  // namespace bracewall::calibration
