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

}  // namespace

std::vector<Cycle> cycles(const Curve& history) {
  const std::vector<double>& displacement = history.displacement;
  const std::vector<double>& load = history.load;
  std::vector<Cycle> found;
  if (displacement.empty()) return found;
  const int way = first_direction(displacement);
  const bool is_two_sided = goes_towards(displacement, -way);
  const double threshold = reversal_threshold(displacement);
  const std::vector<std::size_t> turns = turning_rows(displacement);
  CycleTally tally(displacement[0], load[0]);
  bool went_out = false;
  bool came_back = false;
  const auto close = [&] {
    found.push_back(tally.cycle());
    tally.restart();
    went_out = came_back = false;
  };
  std::size_t row = 0;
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

}  // namespace bracewall
