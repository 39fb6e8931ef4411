#include "tools/calibrate/readings.h"

#include <algorithm>
#include <cmath>

namespace bracewall::calibration {
namespace {

using Quantity = Channel::Quantity;

/// Past this many rows, neighbours are averaged: the model's steps are far coarser than that.
constexpr std::size_t reading_limit = 2000;
constexpr std::size_t least_readings_in_a_leg = 25;

using Rows = std::vector<std::size_t>;

void add_readings(Channel& channel, const Curve& record, const Rows& rows, std::size_t leg,
                  std::size_t group) {
  const std::vector<double>& values = channel.in(record);
  for (std::size_t first = 0; first < rows.size(); first += group) {
    Reading sum{leg, 0, 0};
    int count = 0;
    for (std::size_t i = first; i < std::min(first + group, rows.size()); ++i) {
      // The instruments are zeroed at the start, so that reading would pass for a perfect fit.
      const bool is_origin = leg == 0 && record.displacement[rows[i]] == 0;
      if (is_origin || std::isnan(values[rows[i]])) continue;
      sum.displacement += record.displacement[rows[i]];
      sum.value += values[rows[i]];
      ++count;
    }
    if (count > 0) channel.readings.push_back({leg, sum.displacement / count, sum.value / count});
  }
}

std::vector<Channel> channels_along(const Curve& record, const std::vector<Rows>& legs) {
  std::vector<Channel> channels{{Quantity::load}};
  for (const GaugeSeries& gauge : record.gauges) {
    if (!gauge.slip.empty()) channels.push_back({Quantity::slip, gauge.name});
    if (!gauge.opening.empty()) channels.push_back({Quantity::opening, gauge.name});
  }
  std::size_t rows = 0;
  for (const Rows& leg : legs) rows += leg.size();
  const std::size_t group =
      1 + rows / std::max(reading_limit, least_readings_in_a_leg * legs.size());
  for (Channel& channel : channels) {
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
      add_readings(channel, record, legs[leg], leg, group);
    }
  }
  std::erase_if(channels, [](const Channel& channel) { return channel.readings.empty(); });
  return channels;
}

std::vector<Rows> legs_of(const Curve& record) {
  std::vector<Rows> legs;
  std::size_t row = 0;
  for (const std::size_t last : turning_rows(record.displacement)) {
    for (legs.emplace_back(); row <= last; ++row) legs.back().push_back(row);
  }
  return legs;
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

History whole_history(const Curve& record) {
  const std::vector<Rows> legs = legs_of(record);
  History history{{}, channels_along(record, legs)};
  for (const Rows& leg : legs) history.targets.push_back(record.displacement[leg.back()]);
  return history;
}

// Rows are chosen by their displacement alone. An envelope drawn over the highest loads would pick
// the noise that is upward, and the fitted strength would be too high.
std::vector<History> envelope_histories(const Curve& record) {
  const std::vector<Rows> legs = legs_of(record);
  const int first = first_direction(record);
  std::vector<History> histories;
  for (const int side : {first, -first}) {
    if (!goes_towards(record, side)) continue;
    const auto outward = [&](std::size_t row) { return side * record.displacement[row]; };
    Rows rows;
    double reach = 0;
    for (const Rows& leg : legs) {
      const double tip = outward(std::ranges::max(leg, {}, outward));
      // A repeat of an amplitude overshoots it a little, at a lower load.
      constexpr double overshoot = 1.05;
      if (tip <= overshoot * reach || outward(leg.back()) < outward(leg.front())) continue;
      // Reloading passes below the last tip, and rejoins the envelope some way beyond it.
      const double rejoins = reach == 0 ? 0 : reach + std::min(tip - reach, reach) / 2;
      std::ranges::copy_if(leg, std::back_inserter(rows),
                           [&](std::size_t row) { return outward(row) > rejoins; });
      reach = tip;
    }
    histories.push_back({{side * reach}, channels_along(record, {rows})});
  }
  return histories;
}

}  // namespace bracewall::calibration
