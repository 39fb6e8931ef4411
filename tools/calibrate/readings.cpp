#include "tools/calibrate/readings.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tools/compare/envelope.h"
#include "tools/compare/sides.h"

namespace bracewall::calibration {
namespace {

using Quantity = Channel::Quantity;

/// The points of the path, averaged until they are few enough: the model's steps are far coarser.
LoadingPath thinned(const LoadingPath& path) {
  constexpr std::size_t reading_limit = 2000;
  constexpr std::size_t least_readings_in_a_leg = 25;
  const std::size_t limit = std::max(reading_limit, least_readings_in_a_leg * path.legs.size());
  // A stiff branch gets few points, or it would have more say the faster it was logged.
  constexpr double load_steps = 25;  // the share of the load over that of the displacement
  LoadingPath thin;
  double step = 0.002;  // of the largest displacement
  do {
    thin = coarser(path, step, load_steps * step);
    step *= 1.5;
  } while (thin.rows.size() > limit && step < 1);
  return thin;
}

/// A point of the path, and the leg of the model's history that it is compared on.
struct Place {
  std::size_t leg;
  std::size_t point;
};

std::vector<Channel> channels_at(const LoadingPath& path, std::vector<Place> places) {
  const std::vector<double>& x = path.points.displacement;
  // The instruments are zeroed at the start, so that reading would pass for a perfect fit. And a
  // model has only one value at each displacement, which answers to the reading on arrival.
  std::erase_if(places, [&](Place place) {
    const std::size_t i = place.point;
    return i == 0 ? std::abs(x[0]) <= path.noise.displacement_band / 2 : x[i] == x[i - 1];
  });
  std::vector<Channel> channels{{Quantity::load}};
  for (const GaugeSeries& gauge : path.points.gauges) {
    if (!gauge.slip.empty()) channels.push_back({Quantity::slip, gauge.name});
    if (!gauge.opening.empty()) channels.push_back({Quantity::opening, gauge.name});
  }
  for (Channel& channel : channels) {
    const std::vector<double>& values = channel.in(path.points);
    for (const auto [leg, point] : places) {
      if (!std::isnan(values[point])) channel.readings.push_back({leg, x[point], values[point]});
    }
  }
  std::erase_if(channels, [](const Channel& channel) { return channel.readings.empty(); });
  return channels;
}

}  // namespace

std::string Channel::name() const {
  if (quantity == Quantity::load) return "load";
  return gauge + (quantity == Quantity::slip ? " slip" : " opening");
}

double Channel::peak() const {
  double largest = 0;
  for (const Reading& reading : readings) largest = std::max(largest, std::abs(reading.value));
  return largest;
}

const std::vector<double>& Channel::in(const Curve& curve) const {
  static const std::vector<double> none;
  if (quantity == Quantity::load) return curve.load;
  const auto found = std::ranges::find(curve.gauges, gauge, &GaugeSeries::name);
  if (found == curve.gauges.end()) return none;
  return quantity == Quantity::slip ? found->slip : found->opening;
}

History whole_history(const LoadingPath& path) {
  LoadingPath thin = thinned(path);
  if (path.ends_by_unloading()) thin.legs.pop_back();
  History history;
  std::vector<Place> places;
  int heading = 0;
  for (const PathLeg& leg : thin.legs) {
    const double tip = thin.points.displacement[leg.last()];
    // An unloading that is stiffer than the noise does not move, so no model can follow it.
    if (heading != 0 && leg.heading * (tip - history.targets.back()) <= 0) continue;
    if (std::exchange(heading, leg.heading) == leg.heading) history.targets.pop_back();
    for (std::size_t i = leg.first; i < leg.end; ++i) places.push_back({history.targets.size(), i});
    history.targets.push_back(tip);
  }
  history.channels = channels_at(thin, places);
  return history;
}

// Points are chosen by their displacement alone. An envelope drawn over the highest loads would
// pick the noise that is upward, and the fitted strength would be too high.
std::vector<History> envelope_histories(const LoadingPath& path) {
  const LoadingPath thin = thinned(path);
  const int first = first_direction(path);
  std::vector<History> histories;
  for (const int side : {first, -first}) {
    if (!goes_towards(path, side)) continue;
    const auto outward = [&](std::size_t i) { return side * thin.points.displacement[i]; };
    std::vector<Place> places;
    double reach = 0;
    for (const PathLeg& leg : thin.legs) {
      const double tip = outward(leg.last());
      if (leg.heading != side || tip <= repeat_overshoot * reach) continue;
      // Reloading passes below the last tip, and rejoins the envelope some way beyond it.
      const double rejoins = reach + std::min(tip - reach, reach) / 2;
      for (std::size_t i = leg.first; i < leg.end; ++i) {
        if (outward(i) > rejoins) places.push_back({0, i});
      }
      reach = tip;
    }
    histories.push_back({{side * reach}, channels_at(thin, places)});
  }
  return histories;
}

}  // namespace bracewall::calibration
