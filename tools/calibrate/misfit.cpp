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
  double best_knee = 0;
  double best_mean = 0;
  double least_cost = infinity;
  for (const double share : {100.0, 1.0, 0.3, 0.1, 0.03, 0.01}) {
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

double softened(double error) {
  const double size = std::abs(error);
  return size <= outlier ? error : std::copysign(std::sqrt(outlier * (2 * size - outlier)), error);
}

}  // namespace

Misfit::Misfit(const Study& study) {
  for (const Channel* channel : all_channels(study)) {
    for (const Reading& reading : channel->readings) measured_.push_back(reading.value);
    const double count = channel->readings.size();
    scatter_.resize(size(), 0.03 * size_of(*channel));
    // Each channel has the same say, however often it was logged.
    weight_.resize(size(), std::sqrt(100 / count));
    independent_readings_ += count;
  }
}

Misfit::Misfit(const Study& study, const Trial& fit) {
  const double all = fit.computed.size();
  const double for_fitting = std::sqrt(all / std::max(1.0, all - study.parameters.size()));
  for (const Channel* channel : all_channels(study)) {
    const auto computed = std::span(fit.computed).subspan(size(), channel->readings.size());
    std::vector<double> errors;
    for (const Reading& reading : channel->readings) {
      measured_.push_back(reading.value);
      errors.push_back(computed[errors.size()] - reading.value);
    }
    const std::vector<double> scatter = scatter_of(errors, computed, size_of(*channel));
    for (std::size_t i = 0; i < errors.size(); ++i) {
      errors[i] = std::clamp(errors[i] / scatter[i], -outlier, outlier);
      scatter_.push_back(for_fitting * scatter[i]);
    }
    const double length = correlation_length(errors);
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
  std::vector<double> rates(size());
  for (std::size_t i = 0; i < size(); ++i) {
    const double error = std::abs(trial.computed[i] - measured_[i]) / scatter_[i];
    rates[i] = weight_[i] / scatter_[i] * (error <= outlier ? 1 : outlier / softened(error));
  }
  return rates;
}

double Misfit::chi_square(const Trial& trial) const {
  if (trial.failed()) return infinity;
  const std::vector<double> all = residuals(trial);
  return std::inner_product(all.begin(), all.end(), all.begin(), 0.0);
}

}  // namespace bracewall::calibration
