#include "tools/compare/reversals.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

// Shares of the load at a tip.
constexpr double least_unloading = 0.25;
constexpr double load_off = 0.1;

class LegFinder {
public:
  LegFinder(const std::vector<double>& x, const std::vector<double>& y, const Reversals& rule)
      : x_(x), y_(y), rule_(rule), band_(rule.noise.displacement_band) {}

  std::vector<PathLeg> legs() {
    std::size_t row = 0;
    while (row + 1 < x_.size() &&
           !is_move(std::abs(x_[row]), std::copysign(1.0, x_[row]) * y_[row], 0))
      ++row;
    heading_ = row < x_.size() && x_[row] < 0 ? -1 : 1;
    std::size_t farthest = row;
    while (++row < x_.size()) {
      if (ahead(row) > ahead(farthest) ||
          (ahead(row) == ahead(farthest) && push(row) > push(farthest))) {
        farthest = row;
      } else if (is_move(ahead(farthest) - ahead(row), push(farthest) - push(row), y_[farthest])) {
        turn_at(tip_near(farthest, row, band_ / 2));
        farthest = row;
      }
    }
    turn_at_the_end(farthest);
    legs_.push_back({first_, x_.size(), heading_});
    return std::move(legs_);
  }

private:
  [[nodiscard]] double ahead(std::size_t row) const { return heading_ * x_[row]; }
  [[nodiscard]] double push(std::size_t row) const { return heading_ * y_[row]; }

  [[nodiscard]] bool is_unloading(double fall, double load) const {
    return fall > std::max(rule_.least_fall, least_unloading * std::abs(load));
  }

  [[nodiscard]] bool is_move(double distance, double fall, double load) const {
    return distance > rule_.least_return || (distance > band_ && is_unloading(fall, load));
  }

  /// Noise decides which row is the farthest, so the tip is the last one about as far that still
  /// has its load.
  [[nodiscard]] std::size_t tip_near(std::size_t farthest, std::size_t end, double near) const {
    const auto is_near = [&](std::size_t row) { return ahead(farthest) - ahead(row) <= near; };
    double top = push(farthest);
    std::size_t row = farthest;
    while (row > first_ && ahead(farthest) - ahead(row - 1) <= 2 * near) {
      if (is_near(--row)) top = std::max(top, push(row));
    }
    std::size_t tip = farthest;
    for (; row < end; ++row) {
      if (is_near(row) && push(row) >= top - rule_.noise.load_band()) tip = row;
    }
    return tip;
  }

  /// At the end the load can come off with no way back to show it. If the wall even creeps on, it
  /// has relaxed or been let go only if it keeps most of its load or none; else it has failed.
  void turn_at_the_end(std::size_t farthest) {
    const double last = push(x_.size() - 1);
    std::size_t tip = tip_near(farthest, x_.size(), band_ / 2);
    if (!is_unloading(push(tip) - last, y_[tip])) {
      tip = tip_near(farthest, x_.size(), std::max(band_ / 2, rule_.last_creep));
      const double kept = last / push(tip);
      if (push(tip) - last <= rule_.least_fall || (kept > load_off && kept < 1 - least_unloading))
        return;
    }
    turn_at(tip);
  }

  void turn_at(std::size_t tip) {
    legs_.push_back({first_, tip + 1, heading_});
    first_ = tip + 1;
    heading_ = -heading_;
  }

  const std::vector<double>& x_;
  const std::vector<double>& y_;
  Reversals rule_;
  double band_;
  std::vector<PathLeg> legs_;
  std::size_t first_ = 0;
  int heading_ = 1;
};

}  // namespace

std::vector<PathLeg> find_legs(const std::vector<double>& displacement,
                               const std::vector<double>& load, const Reversals& rule) {
  if (displacement.empty()) return {};
  return LegFinder(displacement, load, rule).legs();
}

}  // namespace bracewall
