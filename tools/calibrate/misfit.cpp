#include "tools/calibrate/misfit.h"

#include <algorithm>
#include <array>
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
double size_of(const Channel& channel) {
  constexpr double least_movement = 0.01;  // mm
  return channel.quantity == Channel::Quantity::load ? channel.peak()
                                                     : std::max(channel.peak(), least_movement);
}

/// The most likely scatter of the form s·√(knee² + value²): constant below the knee, and in
/// proportion to the value above it. It takes the computed values, since weights taken from the
/// measured ones would favour readings that happen to be low.
std::vector<double> scatter_of(std::span<const double> errors, std::span<const double> computed,
                               double size) {
  const double count = errors.size();
  constexpr std::array knees{100.0, 1.0, 0.3, 0.1, 0.03, 0.01};  // over the channel's size
  double best_knee = 0;
  double best_mean = 0;
  double least_cost = infinity;
  for (const double share : knees) {
    double mean = 0;
    double cost = 0;
    for (std::size_t i = 0; i < errors.size(); ++i) {
      const double shape = std::hypot(share * size, computed[i]);
      mean += std::abs(errors[i]) / shape / count;
      cost += std::log(shape);
    }
    cost += count * std::log(mean + 1e-300);
    // A lower knee must be clearly more likely, or chance would choose it for a short record.
    if (cost < least_cost - 1) {
      least_cost = cost;
      best_knee = share * size;
      best_mean = mean;
    }
  }

  // The deviation of a normal error is √(π/2) times its mean size.
  const double first_estimate = best_mean * std::sqrt(std::numbers::pi / 2);
  double variance = 0;
  for (std::size_t i = 0; i < errors.size(); ++i) {
    const double error = std::abs(errors[i]) / std::hypot(best_knee, computed[i]);
    variance += std::pow(std::min(error, outlier * first_estimate), 2) / count;
  }
  std::vector<double> scatter;
  for (const double value : computed) {
    // The analysis is no more exact than this, since its curve is straight between its steps.
    const double least = std::hypot(2e-4 * size, 2e-3 * value);
    scatter.push_back(std::max(least, std::sqrt(variance) * std::hypot(best_knee, value)));
  }
  return scatter;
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

/// How far the curve jumps near each reading. Across a jump it lies on both sides of the chord over
/// the neighbouring readings, while at a mere corner it stays on one. The chord spans two readings
/// each way, or 2 % of the way that the leg has come if that is more.
std::vector<double> abruptness(const Channel& channel, std::span<const double> computed) {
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
double widened(double scatter, double abrupt) {
  constexpr double jump_over_scatter = 5;
  return std::hypot(scatter, jump_over_scatter * std::max(0.0, abrupt - scatter));
}

/// Beyond `outlier`, its square grows with the logarithm of the error.
double softened(double error) {
  const double excess = std::abs(error) / outlier;
  return excess <= 1 ? error : std::copysign(outlier * std::sqrt(1 + 2 * std::log(excess)), error);
}

}  // namespace

Misfit::Misfit(const Study& study) : channels_(all_channels(study)) {
  constexpr double first_scatter = 0.03;  // of the peak
  constexpr double readings_per_channel = 100;
  for (const Channel* channel : channels_) {
    for (const Reading& reading : channel->readings) measured_.push_back(reading.value);
    const double count = channel->readings.size();
    scatter_.resize(size(), first_scatter * size_of(*channel));
    // Each channel has the same say, however often it was logged.
    weight_.resize(size(), std::sqrt(readings_per_channel / count));
    independent_readings_ += count;
  }
}

Misfit::Misfit(const Study& study, const Trial& fit, Errors errors_are)
    : channels_(all_channels(study)) {
  const double all = fit.computed.size();
  const double for_fitting = std::sqrt(all / std::max(1.0, all - study.parameters.size()));
  for (const Channel* channel : channels_) {
    const auto computed = std::span(fit.computed).subspan(size(), channel->readings.size());
    std::vector<double> errors;
    for (const Reading& reading : channel->readings) {
      measured_.push_back(reading.value);
      errors.push_back(computed[errors.size()] - reading.value);
    }
    const std::vector<double> scatter = scatter_of(errors, computed, size_of(*channel));
    const std::vector<double> abrupt = abruptness(*channel, computed);
    for (std::size_t i = 0; i < errors.size(); ++i) {
      scatter_.push_back(widened(for_fitting * scatter[i], abrupt[i]));
      errors[i] = std::clamp(errors[i] / scatter_.back(), -outlier, outlier);
    }
    const double length = errors_are == Errors::shared ? correlation_length(errors) : 1;
    weight_.resize(size(), 1 / std::sqrt(length));
    independent_readings_ += errors.size() / length;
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
    for (const double abrupt : abruptness(*channel, computed)) {
      const std::size_t i = rates.size();
      const double error = std::abs(trial.computed[i] - measured_[i]) / scatter_[i];
      const double softening = error <= outlier ? 1 : outlier * outlier / (error * softened(error));
      rates.push_back(weight_[i] * softening / widened(scatter_[i], abrupt));
    }
  }
  return rates;
}

double Misfit::chi_square(const Trial& trial) const {
  if (trial.failed()) return infinity;
  const std::vector<double> all = residuals(trial);
  return std::inner_product(all.begin(), all.end(), all.begin(), 0.0);
}

}  // namespace bracewall::calibration
