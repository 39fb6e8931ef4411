#include <algorithm>
#include <cmath>

#include "tools/compare/curve.h"
#include "tools/compare/noise.h"

namespace bracewall {
namespace {

// Shares of a cycle's largest load.
constexpr double unloaded_at_the_end = 0.1;
constexpr double unloaded_on_one_side = 0.5;

/// Walks along a history and sums up the cycle under way.
class CycleTally {
public:
  CycleTally(double displacement, double load) : displacement_(displacement), load_(load) {
    restart();
  }

  void move_to(double displacement, double load) {
    cycle_.energy += (load + load_) / 2 * (displacement - displacement_);
    cycle_.max_displacement = std::max(cycle_.max_displacement, displacement);
    cycle_.min_displacement = std::min(cycle_.min_displacement, displacement);
    cycle_.max_load = std::max(cycle_.max_load, load);
    cycle_.min_load = std::min(cycle_.min_load, load);
    displacement_ = displacement;
    load_ = load;
  }

  [[nodiscard]] const Cycle& cycle() const { return cycle_; }
  void restart() { cycle_ = {displacement_, displacement_, load_, load_, 0}; }

private:
  double displacement_;
  double load_;
  Cycle cycle_{};
};

struct Counted {
  std::vector<Cycle> cycles;
  std::size_t rows = 0;  ///< up to the end of the last cycle
};

Counted count_cycles(const Curve& history, int way, bool is_two_sided) {
  const std::vector<double>& displacement = history.displacement;
  const std::vector<double>& load = history.load;
  Counted found;
  const double threshold = reversal_threshold(displacement);
  const std::vector<std::size_t> turns = turning_rows(displacement);
  CycleTally tally(displacement[0], load[0]);
  bool went_out = false;
  bool came_back = false;
  std::size_t row = 0;
  const auto close = [&] {
    found.cycles.push_back(tally.cycle());
    found.rows = row;
    tally.restart();
    went_out = came_back = false;
  };
  double last_turn = 0;
  for (const std::size_t turn : turns) {
    for (; row <= turn; ++row) {
      if (came_back && way * displacement[row] >= 0) {
        const double share = displacement[row - 1] / (displacement[row - 1] - displacement[row]);
        tally.move_to(0, std::lerp(load[row - 1], load[row], share));
        close();
      }
      tally.move_to(displacement[row], load[row]);
    }
    const double position = way * displacement[turn];
    const bool is_outward = position > last_turn;
    last_turn = position;
    const double largest_load = std::max(tally.cycle().max_load, -tally.cycle().min_load);
    if (turn == turns.back()) {
      // A test ends when its load is off, at whatever displacement remains.
      const bool is_unloaded = std::abs(load[turn]) <= unloaded_at_the_end * largest_load;
      const bool is_home = std::abs(position) <= threshold;
      if ((is_two_sided ? came_back : went_out && !is_outward) && (is_unloaded || is_home)) close();
    } else if (is_outward) {
      went_out = went_out || position > 0;
    } else if (!is_two_sided) {
      if (went_out && way * load[turn] <= unloaded_on_one_side * largest_load) close();
    } else {
      came_back = came_back || (went_out && position < -threshold / 2);
    }
  }
  return found;
}

}  // namespace

std::vector<Cycle> cycles(const Curve& history) {
  if (history.displacement.empty()) return {};
  const int way = first_direction(history);
  const bool is_two_sided = goes_towards(history, -way);
  auto [found, rows] = count_cycles(history, way, is_two_sided);
  if (!is_two_sided || rows == 0 || rows == history.load.size()) return found;

  // Cycles both ways may be followed by cycles on one side. A single one is only the last push.
  const auto from_zero = [start = static_cast<std::ptrdiff_t>(rows) - 1](const auto& series) {
    return std::vector<double>(series.begin() + start, series.end());
  };
  Curve rest{from_zero(history.displacement), from_zero(history.load)};
  const double share = rest.displacement[0] / (rest.displacement[0] - rest.displacement[1]);
  rest.load[0] = std::lerp(rest.load[0], rest.load[1], share);
  rest.displacement[0] = 0;
  if (goes_towards(rest, -way)) return found;
  const std::vector<Cycle> one_sided = count_cycles(rest, way, false).cycles;
  if (one_sided.size() > 1) found.insert(found.end(), one_sided.begin(), one_sided.end());
  return found;
}

}  // namespace bracewall
