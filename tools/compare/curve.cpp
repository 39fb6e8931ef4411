#include "tools/compare/curve.h"

#include <algorithm>
#include <cmath>

#include "solver/peak.h"
#include "tools/compare/noise.h"

namespace bracewall {
namespace {

// Displacements over that of an earlier tip or peak.
constexpr double repeat_overshoot = 1.05;  ///< up to this, a leg is a repeat unless it collapses
constexpr double little_further = 1.3;     ///< up to this, a fall may be a repeat or creep

/// From this share of its amplitude on, a leg may be held at its tip.
constexpr double at_tip = 0.98;

// Loads over an earlier or a higher one.
constexpr double failed = 0.8;  ///< below this, the strength is lost
constexpr double level = 0.95;  ///< from this on, the two are on one plateau

/// Finds the rows of a history that make its envelope towards one side.
class EnvelopeRows {
public:
  EnvelopeRows(const Curve& history, int direction) : history_(history), direction_(direction) {
    const std::vector<std::size_t> turns = turning_rows(history.displacement);
    std::size_t first = 0;
    for (const std::size_t turn : turns) {
      add_leg(first, turn, turn == turns.back());
      first = turn + 1;
    }
    if (rows.empty()) return;
    for (const std::size_t row : rows) loads.push_back(y(row));
    add_strongest_row();
  }

  std::vector<std::size_t> rows;
  std::vector<double> loads;  ///< one for each of `rows`, multiplied by the direction

private:
  using Position = std::vector<std::size_t>::const_iterator;

  [[nodiscard]] double x(std::size_t row) const { return direction_ * history_.displacement[row]; }
  [[nodiscard]] double y(std::size_t row) const { return direction_ * history_.load[row]; }

  void add_leg(std::size_t first, std::size_t last, bool ends_history) {
    std::vector<std::size_t> fresh;
    double tip = reach_;
    for (std::size_t row = first; row <= last; ++row) {
      if (x(row) > tip) fresh.push_back(row);
      tip = std::max(tip, x(row));
    }
    if (fresh.empty()) return;
    auto end = fresh.end();
    if (!ends_history) {
      // The load relaxes while the jack is held at the tip. A fall counts as that, and not as
      // softening, if it is more than twice as steep as the secant: that is where y·x² falls.
      const auto hold =
          std::ranges::find_if(fresh, [&](std::size_t row) { return x(row) >= at_tip * tip; });
      end = std::ranges::max_element(hold, end, {},
                                     [&](std::size_t row) { return y(row) * x(row) * x(row); }) +
            1;
    }
    if (tip <= repeat_overshoot * reach_) {
      // A repeat of an amplitude overshoots it a little, at a lower load, or while it unloads.
      const bool only_creeps = !ends_history && at_tip * tip <= reach_;
      if (only_creeps || !collapses(first, *(end - 1))) return;
    }
    reach_ = tip;
    const double strongest = y(
        *std::ranges::max_element(fresh.begin(), end, {}, [&](std::size_t row) { return y(row); }));
    drop_rounded_tip(strongest);
    drop_notch(strongest);
    const auto start = rows.empty() ? fresh.cbegin() : rejoining(fresh.begin(), end);
    rows_before_leg_ = rows.size();
    rows.insert(rows.end(), start, Position(end));
    peak_ = std::max(peak_, strongest);
  }

  /// Whether the wall loses its strength on the way out from row `first` to row `last`.
  [[nodiscard]] bool collapses(std::size_t first, std::size_t last) const {
    double top = 0;
    for (std::size_t row = first; row <= last; ++row) top = std::max(top, y(row));
    const double failure_load = failed * std::max(peak_, top);
    return y(last) < (top >= failure_load ? std::min(failure_load, level * top) : failed * top);
  }

  /// Reloading passes below the last tip, and rejoins the envelope at the tangent from that tip.
  /// The tangent spans only the reloading, or it would bridge a failure further on.
  [[nodiscard]] Position rejoining(Position begin, Position end) const {
    auto top = begin;
    for (auto at = begin; at != end && (y(*top) <= 0 || y(*at) >= failed * y(*top)); ++at) {
      if (y(*at) > y(*top)) top = at;
    }
    const std::size_t tip = rows.back();
    if (y(*top) < level * y(tip)) {
      // On a long plateau of residual strength, the reloading ends where the plateau starts.
      const auto plateau =
          std::find_if(begin, top, [&](std::size_t row) { return y(row) >= level * y(*top); });
      if (x(*top) > little_further * x(*plateau)) top = plateau;
    }
    return std::ranges::max_element(
        begin, top + 1, {}, [&](std::size_t row) { return (y(row) - y(tip)) / (x(row) - x(tip)); });
  }

  /// The displacement can creep on while the load comes off. A fall just short of a leg's tip was
  /// that, and not softening, if the next leg is stronger again.
  void drop_rounded_tip(double next_load) {
    if (rows.empty()) return;
    const auto top = std::ranges::max_element(rows.begin() + rows_before_leg_, rows.end(), {},
                                              [&](std::size_t row) { return y(row); });
    if (x(rows.back()) < little_further * x(*top) && y(*top) < next_load)
      rows.erase(top + 1, rows.end());
  }

  /// A leg that went only a little further than the one before it, at a lower load, was a repeat
  /// too, if the next leg is stronger again.
  void drop_notch(double next_load) {
    if (rows_before_leg_ == 0) return;
    const std::size_t tip = rows.back();
    const std::size_t tip_before = rows[rows_before_leg_ - 1];
    // A fall through the failure load that the next leg does not make good is the failure.
    if (y(tip_before) >= failed * peak_ && next_load < failed * peak_) return;
    if (x(tip) < little_further * x(tip_before) && y(tip) < std::min(y(tip_before), next_load))
      rows.resize(rows_before_leg_);
  }

  /// The peak belongs to the envelope even if a repeat or a reloading carried it.
  void add_strongest_row() {
    const std::size_t peak = peak_row_of(loads);
    std::size_t strongest = rows[peak];
    double reach = 0;
    bool is_near_tip = true;
    for (std::size_t row = 0; row < history_.load.size(); ++row) {
      reach = std::max(reach, x(row));
      if (x(row) <= 0 || !is_above_peak(y(row), y(strongest))) continue;
      strongest = row;
      is_near_tip = little_further * x(row) >= reach;
    }
    const auto at =
        std::ranges::lower_bound(rows, x(strongest), {}, [&](std::size_t row) { return x(row); });
    const auto place = static_cast<std::size_t>(at - rows.begin());
    const bool is_on_the_rise =
        place <= peak && (place == 0 || loads[place - 1] < level * y(strongest));
    if (is_on_the_rise && !is_near_tip) {
      // A wide loop carries its full load at displacements where first loading carried little.
      loads[peak] = y(strongest);
    } else if (at != rows.end() && x(*at) == x(strongest)) {
      *at = strongest;
      loads[place] = y(strongest);
    } else {
      loads.insert(loads.begin() + (at - rows.begin()), y(strongest));
      rows.insert(at, strongest);
    }
  }

  const Curve& history_;
  int direction_;
  double reach_ = 0;
  double peak_ = 0;
  std::size_t rows_before_leg_ = 0;
};

Curve envelope_of_smooth(const Curve& history, int direction) {
  const std::vector<double>& displacement = history.displacement;
  const double threshold = reversal_threshold(displacement);
  if (reach_towards(displacement, direction) <= threshold) return {};
  const EnvelopeRows found(history, direction);
  const std::vector<std::size_t>& rows = found.rows;
  if (rows.empty()) return {};
  std::size_t start = 0;  // the last row before anything moves
  while (displacement[start] == 0 && displacement[start + 1] == 0) ++start;
  const bool starts_at_rest = std::abs(displacement[start]) <= threshold;
  const auto picked = [&](const std::vector<double>& series, int sign, bool is_gauge) {
    if (series.empty()) return series;
    std::vector<double> values = {!is_gauge ? 0.0 : starts_at_rest ? sign * series[start] : NAN};
    for (const std::size_t row : rows) values.push_back(sign * series[row]);
    return values;
  };
  Curve result{picked(displacement, direction, false), {0}};
  result.load.insert(result.load.end(), found.loads.begin(), found.loads.end());
  for (const GaugeSeries& gauge : history.gauges) {
    result.gauges.push_back(
        {gauge.name, picked(gauge.slip, direction, true), picked(gauge.opening, 1, true)});
  }
  return result;
}

}  // namespace

Curve curve_of(const Trace& trace) {
  return {trace.displacement, trace.load, trace.gauges};
}

std::vector<std::size_t> turning_rows(const std::vector<double>& displacement) {
  std::vector<std::size_t> turns;
  if (displacement.empty()) return turns;
  const double threshold = reversal_threshold(displacement);
  int direction = 0;
  std::size_t farthest = 0;
  for (std::size_t row = 0; row < displacement.size(); ++row) {
    const double value = displacement[row];
    if (direction == 0) {
      if (std::abs(value) > threshold) direction = value > 0 ? 1 : -1;
      farthest = row;
    } else if (direction * (value - displacement[farthest]) > 0) {
      farthest = row;
    } else if (direction * (displacement[farthest] - value) > threshold) {
      turns.push_back(farthest);
      direction = -direction;
      farthest = row;
    }
  }
  turns.push_back(displacement.size() - 1);
  return turns;
}

std::vector<double> turning_points(const std::vector<double>& displacement) {
  std::vector<double> points;
  for (const std::size_t row : turning_rows(displacement)) points.push_back(displacement[row]);
  return points;
}

int first_direction(const Curve& history) {
  const std::vector<double>& displacement = history.displacement;
  const double forward = reach_towards(displacement, 1);
  const double backward = reach_towards(displacement, -1);
  const int farther = forward >= backward ? 1 : -1;
  if (!goes_towards(history, -farther)) return farther;
  // Each amplitude that both sides reach votes for the side that reaches it first.
  double votes = 0;
  double reached = 0;
  for (const double value : displacement) {
    const double amplitude = std::min({std::abs(value), forward, backward});
    if (amplitude <= reached) continue;
    votes += std::copysign(amplitude - reached, value);
    reached = amplitude;
  }
  return votes >= 0 ? 1 : -1;
}

double reach_towards(const std::vector<double>& displacement, int direction) {
  double reach = 0;
  for (const double value : displacement) reach = std::max(reach, direction * value);
  return reach;
}

bool goes_towards(const Curve& history, int direction) {
  constexpr double least_reach = 0.1;  // of the largest displacement
  constexpr double least_load = 0.25;  // of the largest load
  const std::vector<double>& x = history.displacement;
  const std::vector<double>& y = history.load;
  const double reach = reach_towards(x, direction);
  if (reach > least_reach * extent(x)) return true;
  if (reach == 0 || reach <= reversal_threshold(x)) return false;
  // Magnitudes, since a record's load may not yet have the sign of its displacement.
  const auto tip = std::ranges::find(x, direction * reach) - x.begin();
  const double load = std::abs(y[tip]);
  if (load <= least_load * extent(y)) return false;
  // A yielded wall that is pulled back to zero overshoots it under a large load too, but by far
  // less than that load would take at the first stiffness of the other side.
  for (std::size_t row = 0; row < x.size(); ++row) {
    if (direction * x[row] < 0 && std::abs(y[row]) >= least_load * extent(y))
      return reach >= std::abs(x[row]) * load / std::abs(y[row]) / 2;
  }
  return true;
}

Curve envelope(const Curve& history, int direction) {
  const double noise = std::max(relative_noise(history.displacement), relative_noise(history.load));
  if (noise > 0) return envelope_of_smooth(averaged(history, noise), direction);
  return envelope_of_smooth(history, direction);
}

double value_at(const std::vector<double>& x, const std::vector<double>& y, double at) {
  if (y.empty()) return NAN;
  std::size_t right = std::ranges::lower_bound(x, at) - x.begin();
  std::size_t after_left = right;
  while (right < y.size() && std::isnan(y[right])) ++right;
  while (after_left > 0 && std::isnan(y[after_left - 1])) --after_left;
  if (after_left == 0) return right < y.size() ? y[right] : NAN;
  const std::size_t left = after_left - 1;
  if (right == y.size()) return y[left];
  return std::lerp(y[left], y[right], (at - x[left]) / (x[right] - x[left]));
}

EnvelopeMeasures measure_envelope(const Curve& envelope) {
  const std::vector<double>& x = envelope.displacement;
  const std::vector<double>& y = envelope.load;
  if (y.empty()) return {};
  const std::size_t peak = peak_row_of(y);
  EnvelopeMeasures measures{
      .peak_load = y[peak], .displacement_at_peak = x[peak], .last_displacement = x.back()};
  if (peak == 0) return measures;
  const auto crossing = [&](std::size_t before, double load) {
    return std::lerp(x[before], x[before + 1], (load - y[before]) / (y[before + 1] - y[before]));
  };
  const double secant_load = 0.4 * y[peak];
  std::size_t rising = 0;
  while (y[rising + 1] < secant_load) ++rising;
  measures.initial_stiffness = secant_load / crossing(rising, secant_load);
  const double failure_load = failed * y[peak];
  std::size_t falling = y.size() - 1;
  while (y[falling] < failure_load) --falling;
  if (falling + 1 < y.size()) measures.displacement_at_80_percent = crossing(falling, failure_load);
  return measures;
}

}  // namespace bracewall
