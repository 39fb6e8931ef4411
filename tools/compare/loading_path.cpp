#include "tools/compare/loading_path.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "tools/compare/reversals.h"
#include "tools/compare/smoothing.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;
using Rows = std::vector<std::size_t>;

// Shares of the size of the displacement.
constexpr double least_reversal = 0.005;
constexpr double step_in_noise = 0.0025;  ///< between the points of a record that jitters
constexpr double finest_step = 0.0001;

constexpr double least_load_change = 0.05;  // of the size of the load

Reversals reversals_of(const Curve& curve, const Noise& noise) {
  return {noise, std::max(least_reversal * size_of(curve.displacement), noise.displacement_band),
          std::max(least_load_change * size_of(curve.load), noise.load_band())};
}

/// In a list of targets each row is a move, while a logger takes many rows for one.
bool is_list_of_targets(const Values& x) {
  constexpr double least_move = 0.02;  // of the largest displacement
  const double least = least_move * extent(x);
  std::size_t moves = 1;
  for (std::size_t row = 1; row < x.size(); ++row)
    moves += std::abs(x[row] - x[row - 1]) > least ? 1 : 0;
  return 3 * moves >= x.size();
}

Rows all_rows(std::size_t count) {
  Rows rows(count);
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

Rows moving_rows(std::size_t count, const std::vector<Hold>& holds) {
  Rows rows;
  rows.reserve(count);
  std::size_t row = 0;
  for (const Hold& hold : holds) {
    for (; row < hold.first; ++row) rows.push_back(row);
    row = hold.end;
  }
  for (; row < count; ++row) rows.push_back(row);
  return rows;
}

Values picked(const Values& series, const Rows& rows) {
  Values values(rows.size());
  std::ranges::transform(rows, values.begin(), [&](std::size_t row) { return series[row]; });
  return values;
}

/// Isotonic regression: neighbours that step back are given their mean, until none does.
void make_monotonic(Values& x, const PathLeg& leg) {
  struct Pool {
    double mean;
    std::size_t count;
  };
  std::vector<Pool> pools;
  for (std::size_t i = leg.first; i < leg.end; ++i) {
    Pool pool{x[i], 1};
    for (; !pools.empty() && leg.heading * (pool.mean - pools.back().mean) < 0; pools.pop_back()) {
      pool.count += pools.back().count;
      pool.mean =
          std::lerp(pool.mean, pools.back().mean,
                    static_cast<double>(pools.back().count) / static_cast<double>(pool.count));
    }
    pools.push_back(pool);
  }
  auto place = x.begin() + static_cast<std::ptrdiff_t>(leg.first);
  for (const Pool& pool : pools) place = std::fill_n(place, pool.count, pool.mean);
}

/// Runs of neighbouring points that become one.
struct Groups {
  Rows ends;
  std::vector<PathLeg> legs;  ///< in groups

  /// `value(i)` is NaN where a reading is missing.
  template <class Value>
  [[nodiscard]] Values means(Value value) const {
    Values result;
    result.reserve(ends.size());
    std::size_t i = 0;
    for (const std::size_t end : ends) {
      // Summing differences keeps the mean of equal readings exact.
      double first = NAN;
      double excess = 0;
      double count = 0;
      for (; i < end; ++i) {
        const double reading = value(i);
        if (std::isnan(reading)) continue;
        if (++count == 1) first = reading;
        excess += reading - first;
      }
      result.push_back(count > 0 ? first + excess / count : first);
    }
    return result;
  }

  [[nodiscard]] Values counts() const {
    Values result(ends.size());
    std::adjacent_difference(ends.begin(), ends.end(), result.begin());
    return result;
  }
};

/// A group spans no more than these shares of the sizes of the displacement and of the load.
Groups grouped(const Values& x, const Values& y, const std::vector<PathLeg>& legs,
               const Noise& noise, double step, double load_step) {
  const double width = step * size_of(x);
  const double height = std::max(load_step * size_of(y), noise.load_band());
  Groups groups;
  for (const PathLeg& leg : legs) {
    const std::size_t first_group = groups.ends.size();
    std::size_t first = leg.first;
    for (std::size_t i = first + 1; i < leg.end; ++i) {
      if (std::abs(x[i] - x[first]) <= width && std::abs(y[i] - y[first]) <= height) continue;
      groups.ends.push_back(first = i);
    }
    groups.ends.push_back(leg.end);
    groups.legs.push_back({first_group, groups.ends.size(), leg.heading});
  }
  return groups;
}

/// `x` has the displacement of each of `rows`. A leg keeps the displacement at its tip.
Curve averaged(const Curve& curve, const Rows& rows, const Values& x, const Groups& groups) {
  const auto means_of = [&](const Values& series) {
    return series.empty() ? series : groups.means([&](std::size_t i) { return series[rows[i]]; });
  };
  Curve points{groups.means([&](std::size_t i) { return x[i]; }), means_of(curve.load)};
  for (const PathLeg& leg : groups.legs) {
    points.displacement[leg.last()] = x[groups.ends[leg.last()] - 1];
  }
  for (const GaugeSeries& gauge : curve.gauges) {
    points.gauges.push_back({gauge.name, means_of(gauge.slip), means_of(gauge.opening)});
  }
  return points;
}

Rows last_rows(const Groups& groups, const Rows& rows) {
  Rows last = groups.ends;
  for (std::size_t& end : last) end = rows[end - 1];
  return last;
}

LoadingPath path_through_rows(Curve curve, const Reversals& rule) {
  LoadingPath path{.smooth_load = curve.load,
                   .rows = all_rows(curve.load.size()),
                   .legs = find_legs(curve.displacement, curve.load, rule),
                   .least_move = rule.least_return};
  path.points = std::move(curve);
  return path;
}

}  // namespace

std::vector<double> LoadingPath::targets() const {
  Values tips;
  for (const PathLeg& leg : legs) {
    const double tip = points.displacement[leg.last()];
    // An unloading that is stiffer than the noise does not move.
    if (tips.empty() || leg.heading * (tip - tips.back()) > 0) tips.push_back(tip);
  }
  return tips;
}

bool LoadingPath::ends_by_unloading() const {
  if (legs.size() < 2) return false;
  constexpr double load_off = 0.1;  // of the load at the reversal
  const std::size_t tip = legs.back().first - 1;
  const double side = points.load[tip] < 0 ? -1 : 1;
  return side * legs.back().heading < 0 &&
         side * points.load.back() >= -load_off * side * points.load[tip] - noise.load_band();
}

void LoadingPath::scale_displacement(double factor) {
  scale(points.displacement, factor);
  noise.displacement_band *= factor;
  least_move *= factor;
}

void LoadingPath::mirror() {
  scale(points.displacement, -1);
  scale(points.load, -1);
  scale(smooth_load, -1);
  for (GaugeSeries& gauge : points.gauges) scale(gauge.slip, -1);
  for (PathLeg& leg : legs) leg.heading = -leg.heading;
}

LoadingPath measured_path(const Curve& readings) {
  LoadingPath path{.noise = noise_of(readings)};
  path.holds = find_holds(readings, path.noise);
  Reversals rule = reversals_of(readings, path.noise);
  path.least_move = rule.last_creep = rule.least_return;

  const Rows rows = moving_rows(readings.load.size(), path.holds);
  Values x = picked(readings.displacement, rows);
  Groups groups;
  {
    const Values y = picked(readings.load, rows);
    const std::vector<PathLeg> legs = find_legs(x, y, rule);
    for (const PathLeg& leg : legs) make_monotonic(x, leg);
    const bool jitters = path.noise.displacement_band > 0 || path.noise.load_deviation > 0;
    const double step = jitters ? step_in_noise : finest_step;
    groups = grouped(x, y, legs, path.noise, step, 2 * step);
  }
  path.points = averaged(readings, rows, x, groups);
  path.rows = last_rows(groups, rows);
  path.legs = groups.legs;
  path.smooth_load = smoothed_load(path, groups.counts());
  return path;
}

LoadingPath exact_path(Curve curve) {
  const Reversals rule = reversals_of(curve, {});
  return path_through_rows(std::move(curve), rule);
}

LoadingPath protocol_path(const std::vector<double>& displacement) {
  Curve curve{displacement, displacement};
  const bool is_listed = is_list_of_targets(displacement);
  Reversals rule = reversals_of(curve, {is_listed ? 0 : noise_of(curve).displacement_band});
  if (is_listed) rule.least_fall = 0;
  return path_through_rows(std::move(curve), rule);
}

LoadingPath coarser(const LoadingPath& path, double step, double load_step) {
  const Values& x = path.points.displacement;
  const Groups groups = grouped(x, path.points.load, path.legs, path.noise, step, load_step);
  return {averaged(path.points, all_rows(x.size()), x, groups),
          groups.means([&](std::size_t i) { return path.smooth_load[i]; }),
          last_rows(groups, path.rows),
          groups.legs,
          path.holds,
          path.noise,
          path.least_move};
}

}  // namespace bracewall
