#include "tools/compare/sides.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace bracewall {
namespace {

/// A stay on one side, under a load to that side.
struct Push {
  int side = 0;
  double reach = 0;
  double load = 0;

  /// Seating the jack, or drift in the instruments.
  [[nodiscard]] bool is_nudge_before(const Push& next) const {
    return 4 * reach < next.reach && 3 * load < next.load;
  }
};

}  // namespace

bool goes_towards(const LoadingPath& path, int direction) {
  constexpr double least_reach = 0.1;  // of the largest displacement
  constexpr double least_load = 0.25;  // of the largest load
  const std::vector<double>& x = path.points.displacement;
  const std::vector<double>& y = path.smooth_load;
  const double reach = reach_towards(x, direction);
  if (reach > least_reach * extent(x)) return true;
  if (reach <= path.least_move) return false;
  const double telling = least_load * extent(y);
  const double load = std::abs(y[std::ranges::find(x, direction * reach) - x.begin()]);
  if (load <= telling) return false;
  // A yielded wall that is pulled back to zero overshoots it under a large load too, but by far
  // less than that load would take at the first stiffness of the other side.
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (direction * x[i] < 0 && std::abs(y[i]) >= telling)
      return reach >= std::abs(x[i]) * load / std::abs(y[i]) / 2;
  }
  return true;
}

int first_direction(const LoadingPath& path) {
  if (!goes_towards(path, -1)) return 1;
  if (!goes_towards(path, 1)) return -1;
  const std::vector<double>& x = path.points.displacement;
  const std::vector<double>& y = path.smooth_load;
  const double no_load = std::max(0.01 * extent(y), path.noise.load_band());
  Push first;
  Push next;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const int side = x[i] < 0 ? -1 : 1;
    if (side * x[i] <= path.noise.displacement_band / 2 || side * y[i] <= no_load) continue;
    if (side != next.side) {
      if (first.side != 0 && !first.is_nudge_before(next)) break;
      first = std::exchange(next, {side});
    }
    next = {side, std::max(next.reach, side * x[i]), std::max(next.load, side * y[i])};
  }
  if (first.side != 0 && !first.is_nudge_before(next)) return first.side;
  return next.side != 0 ? next.side : path.legs.front().heading;
}

}  // namespace bracewall
