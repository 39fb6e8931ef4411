#include "tools/compare/envelope.h"

#include <algorithm>
#include <cmath>

#include "solver/peak.h"

namespace bracewall {
namespace {

/// Up to this factor beyond an earlier tip or top, a fall may be a repeat or creep.
constexpr double little_further = 1.3;

/// From this share of its amplitude on, a wall may creep on while its load comes off.
constexpr double at_tip = 0.98;

// Loads over an earlier or a higher one.
constexpr double failed = 0.8;  ///< below this, the strength is lost
constexpr double level = 0.95;  ///< from this on, the two are on one plateau

/// Finds the points of a path that make its envelope towards one side.
class EnvelopePoints {
public:
  EnvelopePoints(const LoadingPath& path, int direction) : path_(path), direction_(direction) {
    for (const PathLeg& leg : path.legs) {
      if (leg.heading == direction) add_leg(leg.first, leg.last(), &leg == &path.legs.back());
    }
    if (points.empty()) return;
    for (const std::size_t point : points) loads.push_back(y(point));
    add_strongest_point();
  }

  std::vector<std::size_t> points;
  std::vector<double> loads;  ///< one for each of `points`, multiplied by the direction

private:
  using Position = std::vector<std::size_t>::const_iterator;

  [[nodiscard]] double x(std::size_t point) const {
    return direction_ * path_.points.displacement[point];
  }
  [[nodiscard]] double y(std::size_t point) const { return direction_ * path_.smooth_load[point]; }

  void add_leg(std::size_t first, std::size_t last, bool ends_path) {
    std::vector<std::size_t> fresh;
    double tip = reach_;
    for (std::size_t point = first; point <= last; ++point) {
      if (x(point) > reach_ && x(point) >= tip) fresh.push_back(point);
      tip = std::max(tip, x(point));
    }
    if (fresh.empty()) return;
    auto end = fresh.end();
    if (!ends_path) {
      // A fall at the tip is the start of the unloading, and not softening, if it is more than
      // twice as steep as the secant: that is where y·x² falls.
      const auto near_tip =
          std::ranges::find_if(fresh, [&](std::size_t point) { return x(point) >= at_tip * tip; });
      end = std::ranges::max_element(
                near_tip, end, {},
                [&](std::size_t point) { return y(point) * x(point) * x(point); }) +
            1;
    }
    if (reach_ > 0 && tip <= repeat_overshoot * reach_ + path_.noise.displacement_band / 2) {
      // A repeat of an amplitude overshoots it a little, at a lower load, or while it unloads.
      const bool only_creeps = !ends_path && at_tip * tip <= reach_;
      if (only_creeps || !collapses(first, *(end - 1))) return;
    }
    reach_ = tip;
    const double strongest = y(*std::ranges::max_element(
        fresh.begin(), end, {}, [&](std::size_t point) { return y(point); }));
    drop_notch(strongest);
    const auto start = points.empty() ? fresh.cbegin() : rejoining(fresh.begin(), end);
    points.insert(points.end(), start, Position(end));
    peak_ = std::max(peak_, strongest);
  }

  /// Whether the wall loses its strength on the way out from point `first` to point `last`.
  [[nodiscard]] bool collapses(std::size_t first, std::size_t last) const {
    double top = 0;
    for (std::size_t point = first; point <= last; ++point) top = std::max(top, y(point));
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
    const std::size_t tip = points.back();
    if (y(*top) < level * y(tip)) {
      // On a long plateau of residual strength, the reloading ends where the plateau starts.
      const auto plateau =
          std::find_if(begin, top, [&](std::size_t point) { return y(point) >= level * y(*top); });
      if (x(*top) > little_further * x(*plateau)) top = plateau;
    }
    const auto slope = [&](std::size_t point) { return (y(point) - y(tip)) / (x(point) - x(tip)); };
    const auto tangent = std::ranges::max_element(begin, top + 1, {}, slope);
    return std::find_if(begin, tangent, [&](std::size_t point) {
      return (slope(*tangent) - slope(point)) * (x(point) - x(tip)) < path_.noise.load_deviation;
    });
  }

  /// A fall just short of the last tip was creep or a weak repeat, and not softening, if the next
  /// leg is stronger again.
  void drop_notch(double next_load) {
    if (points.empty()) return;
    const auto near = std::ranges::partition_point(
        points, [&](std::size_t point) { return little_further * x(point) <= x(points.back()); });
    const double top = y(*std::ranges::max_element(near, points.end(), {},
                                                   [&](std::size_t point) { return y(point); }));
    // A fall through the failure load that the next leg does not make good is the failure.
    if (top >= failed * peak_ && next_load < failed * peak_) return;
    while (y(points.back()) < std::min(top, next_load)) points.pop_back();
  }

  /// The peak belongs to the envelope even if a repeat or a reloading carried it.
  void add_strongest_point() {
    const std::size_t peak = peak_row_of(loads);
    std::size_t strongest = points[peak];
    double reach = 0;
    bool is_near_tip = true;
    for (std::size_t point = 0; point < path_.smooth_load.size(); ++point) {
      reach = std::max(reach, x(point));
      if (x(point) < 0 || !is_above_peak(y(point), y(strongest))) continue;
      strongest = point;
      is_near_tip = little_further * x(point) > reach;
    }
    const auto at = std::ranges::lower_bound(points, x(strongest), {},
                                             [&](std::size_t point) { return x(point); });
    const auto place = static_cast<std::size_t>(at - points.begin());
    const bool is_on_the_rise =
        place <= peak && (place == 0 || loads[place - 1] < level * y(strongest));
    constexpr double about_as_high = 0.99;
    if (is_on_the_rise && (!is_near_tip || loads[peak] >= about_as_high * y(strongest))) {
      // A wide loop carries its full load at displacements where first loading carried little.
      loads[peak] = y(strongest);
    } else if (at != points.end() && x(*at) == x(strongest)) {
      *at = strongest;
      loads[place] = y(strongest);
    } else {
      loads.insert(loads.begin() + (at - points.begin()), y(strongest));
      points.insert(at, strongest);
    }
  }

  const LoadingPath& path_;
  int direction_;
  double reach_ = 0;
  double peak_ = 0;
};

}  // namespace

Curve envelope(const LoadingPath& path, int direction) {
  const std::vector<double>& displacement = path.points.displacement;
  if (reach_towards(displacement, direction) <= path.least_move) return {};
  const EnvelopePoints found(path, direction);
  const std::vector<std::size_t>& points = found.points;
  if (points.empty()) return {};
  std::size_t start = 0;  // the last point before anything moves
  while (displacement[start] == 0 && displacement[start + 1] == 0) ++start;
  const bool starts_at_rest = std::abs(displacement[start]) <= path.least_move;
  const auto picked = [&](const std::vector<double>& series, int sign, bool is_gauge) {
    if (series.empty()) return series;
    std::vector<double> values = {!is_gauge ? 0.0 : starts_at_rest ? sign * series[start] : NAN};
    for (const std::size_t point : points) values.push_back(sign * series[point]);
    return values;
  };
  Curve result{picked(displacement, direction, false), {0}};
  result.load.insert(result.load.end(), found.loads.begin(), found.loads.end());
  for (const GaugeSeries& gauge : path.points.gauges) {
    result.gauges.push_back(
        {gauge.name, picked(gauge.slip, direction, true), picked(gauge.opening, 1, true)});
  }
  return result;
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
