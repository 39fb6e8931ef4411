#include "tools/compare/reversals.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

constexpr double least_unloading = 0.25;    // of the load at the tip
constexpr double least_load_change = 0.05;  // of the size of the load

class LegFinder {
public:
  LegFinder(const std::vector<double>& x, const std::vector<double>& y, const Noise& noise,
            double least_return)
      : x_(x),
        y_(y),
        noise_(noise),
        least_return_(least_return),
        least_fall_(std::max(least_load_change * size_of(y), noise.load_band())) {}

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
        turn_at(tip_near(farthest, row));
        farthest = row;
      }
    }
    // The load can come off at the end within the noise of the displacement.
    if (farthest + 1 < x_.size() || noise_.displacement_band > 0) {
      const std::size_t tip = tip_near(farthest, x_.size());
      if (is_unloading(push(tip) - push(x_.size() - 1), y_[tip])) turn_at(tip);
    }
    legs_.push_back({first_, x_.size(), heading_});
    return std::move(legs_);
  }

private:
  [[nodiscard]] double ahead(std::size_t row) const { return heading_ * x_[row]; }
  [[nodiscard]] double push(std::size_t row) const { return heading_ * y_[row]; }

  [[nodiscard]] bool is_unloading(double fall, double load) const {
    return fall > std::max(least_fall_, least_unloading * std::abs(load));
  }

  [[nodiscard]] bool is_move(double distance, double fall, double load) const {
    return distance > least_return_ ||
           (distance > noise_.displacement_band && is_unloading(fall, load));
  }

  /// Noise decides which row is the farthest, so the tip is the last one about as far that still
  /// has its load.
  [[nodiscard]] std::size_t tip_near(std::size_t farthest, std::size_t end) const {
    const auto is_near = [&](std::size_t row) {
      return ahead(farthest) - ahead(row) <= noise_.displacement_band / 2;
    };
    double top = push(farthest);
    std::size_t row = farthest;
    while (row > first_ && ahead(farthest) - ahead(row - 1) <= noise_.displacement_band) {
      if (is_near(--row)) top = std::max(top, push(row));
    }
    std::size_t tip = farthest;
    for (; row < end; ++row) {
      if (is_near(row) && push(row) >= top - noise_.load_band()) tip = row;
    }
    return tip;
  }

  void turn_at(std::size_t tip) {
    legs_.push_back({first_, tip + 1, heading_});
    first_ = tip + 1;
    heading_ = -heading_;
  }

  const std::vector<double>& x_;
  const std::vector<double>& y_;
  Noise noise_;
  double least_return_;
  double least_fall_;
  std::vector<PathLeg> legs_;
  std::size_t first_ = 0;
  int heading_ = 1;
};

}  // namespace

std::vector<PathLeg> find_legs(const std::vector<double>& displacement,
                               const std::vector<double>& load, const Noise& noise,
                               double least_return) {
  if (displacement.empty()) return {};
  return LegFinder(displacement, load, noise, least_return).legs();
}

}  // namespace bracewall
