#include "tools/compare/cycles.h"

#include <algorithm>
#include <cmath>

#include "tools/compare/sides.h"

namespace bracewall {
namespace {

// Shares of a cycle's largest load.
constexpr double unloaded_at_the_end = 0.1;
constexpr double unloaded_on_one_side = 0.5;

constexpr double nearly_home = 0.1;  // of a cycle's amplitude

struct Point {
  double displacement;
  double load;
  double smooth_load;
};

/// Walks along a path and sums up the cycle under way.
class CycleCounter {
public:
  CycleCounter(const LoadingPath& path, int way) : path_(path), way_(way), here_(point(0)) {
    restart();
  }

  /// Goes on from the end of the last complete cycle, and stops at the end of its own last one.
  std::vector<Cycle> count(bool is_two_sided) {
    std::vector<Cycle> found;
    bool went_out = false;
    bool came_back = false;
    std::size_t next = next_;
    Point end = here_;
    const auto close = [&] {
      found.push_back(cycle_);
      next_ = next;
      end = here_;
      restart();
      went_out = came_back = false;
    };
    for (const PathLeg& leg : path_.legs) {
      if (leg.end <= next) continue;
      for (; next < leg.end; ++next) {
        if (came_back && way_ * path_.points.displacement[next] >= 0) {
          move_to(zero_before(next));
          close();
        }
        move_to(point(next));
      }
      const double position = way_ * here_.displacement;
      const bool is_outward = leg.heading == way_;
      const double largest_load = std::max(cycle_.max_load, -cycle_.min_load);
      const double amplitude = std::max(cycle_.max_displacement, -cycle_.min_displacement);
      const bool is_home = std::abs(position) <= nearly_home * amplitude;
      // A tip close to zero counts only if the wall is pushed there.
      const double tip = leg.heading * here_.displacement;
      const bool is_on_its_side =
          tip > path_.least_move || (tip > 0 && leg.heading * here_.load > 0);
      if (leg.end == path_.rows.size()) {
        // A test ends when its load is off, at whatever displacement remains.
        const bool is_unloaded = std::abs(here_.load) <= unloaded_at_the_end * largest_load;
        if ((is_two_sided ? came_back : went_out && !is_outward) && (is_unloaded || is_home))
          close();
      } else if (is_outward) {
        if (came_back && is_home)
          close();
        else
          went_out = went_out || is_on_its_side;
      } else if (!is_two_sided) {
        if (went_out && way_ * here_.load <= unloaded_on_one_side * largest_load) close();
      } else {
        came_back = came_back || (went_out && is_on_its_side);
      }
    }
    here_ = end;
    restart();
    return found;
  }

  /// Whether what follows the last complete cycle keeps to the side of the first push.
  [[nodiscard]] bool rest_is_one_sided() const {
    const auto rest = [&](const std::vector<double>& series) {
      return std::vector<double>(series.begin() + static_cast<std::ptrdiff_t>(next_), series.end());
    };
    const LoadingPath path{.points = {rest(path_.points.displacement)},
                           .smooth_load = rest(path_.smooth_load),
                           .least_move = path_.least_move};
    return !goes_towards(path, -way_);
  }

private:
  [[nodiscard]] Point point(std::size_t i) const {
    return {path_.points.displacement[i], path_.points.load[i], path_.smooth_load[i]};
  }

  [[nodiscard]] Point zero_before(std::size_t i) const {
    const Point after = point(i);
    const double share = here_.displacement / (here_.displacement - after.displacement);
    return {0, std::lerp(here_.load, after.load, share),
            std::lerp(here_.smooth_load, after.smooth_load, share)};
  }

  void move_to(const Point& to) {
    cycle_.energy += (to.load + here_.load) / 2 * (to.displacement - here_.displacement);
    cycle_.max_displacement = std::max(cycle_.max_displacement, to.displacement);
    cycle_.min_displacement = std::min(cycle_.min_displacement, to.displacement);
    cycle_.max_load = std::max(cycle_.max_load, to.smooth_load);
    cycle_.min_load = std::min(cycle_.min_load, to.smooth_load);
    here_ = to;
  }

  void restart() {
    cycle_ = {here_.displacement, here_.displacement, here_.smooth_load, here_.smooth_load, 0};
  }

  const LoadingPath& path_;
  int way_;
  Point here_;
  std::size_t next_ = 0;  ///< the first point after the last complete cycle
  Cycle cycle_{};
};

}  // namespace

std::vector<Cycle> cycles(const LoadingPath& path) {
  if (path.legs.empty()) return {};
  const int way = first_direction(path);
  const bool is_two_sided = goes_towards(path, -way);
  CycleCounter counter(path, way);
  std::vector<Cycle> found = counter.count(is_two_sided);
  if (!is_two_sided || found.empty() || !counter.rest_is_one_sided()) return found;
  // Cycles both ways may be followed by cycles on one side. A single one is only the last push.
  const std::vector<Cycle> one_sided = counter.count(false);
  if (one_sided.size() > 1) found.insert(found.end(), one_sided.begin(), one_sided.end());
  return found;
}

double total_energy(const LoadingPath& path) {
  const std::vector<double>& x = path.points.displacement;
  const std::vector<double>& y = path.points.load;
  double work = 0;
  for (std::size_t i = 1; i < x.size(); ++i) work += (y[i] + y[i - 1]) / 2 * (x[i] - x[i - 1]);
  return work;
}

}  // namespace bracewall
