#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace bracewall {

/// Miner's sum for low-cycle fatigue, in the form of Coffin and Manson. A half-cycle over the
/// plastic strain range Δεp adds (Δεp/εf)^(1/0.506), and a bar breaks at 1 (Brown and Kunnath
/// 2004).
///
/// Half-cycles are counted by rainflow, so a small reversal does not split a large excursion. The
/// half-cycle under way counts as far as it has gone, so the sum is continuous.
struct FatigueSum {
  double plastic = 0;  ///< the plastic strain, over εf
  double total = 0;
  double before = 0;              ///< the sum without the half-cycle under way
  std::array<double, 4> turns{};  ///< the reversals whose loops are still open, oldest first
  int open = 1;

  /// `to` is the new plastic strain over εf.
  void move(double to) {
    if ((plastic - turns[open - 1]) * (to - plastic) < 0) {
      before = total;
      if (open == std::ssize(turns)) forget_oldest();
      turns[open++] = plastic;
    }
    while (open > 1 && std::abs(to - turns[open - 1]) >= range(open - 1)) {
      if (open == 2) {
        forget_oldest();
      } else {  // the inner loop closes, and the excursion that it interrupted goes on
        before += half_cycle(range(open - 1)) - half_cycle(range(open - 2));
        open -= 2;
      }
    }
    plastic = to;
    total = before + half_cycle(std::abs(to - turns[open - 1]));
  }

  /// The derivative of the total with respect to `plastic`, as that moves on.
  [[nodiscard]] double rate() const {
    const double travelled = plastic - turns[open - 1];
    return travelled == 0 ? 0 : exponent * (total - before) / travelled;
  }

private:
  static constexpr double exponent = 1 / 0.506;

  static double half_cycle(double range) { return std::pow(range, exponent); }
  [[nodiscard]] double range(int turn) const { return std::abs(turns[turn] - turns[turn - 1]); }
  void forget_oldest() {
    std::shift_left(turns.begin(), turns.end(), 1);
    --open;
  }
};

}  // namespace bracewall
