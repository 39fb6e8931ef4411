#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace bracewall {

/// Miner's sum for low-cycle fatigue, in the form of Coffin and Manson. A cycle over the plastic
/// strain range Δεp adds 2·(Δεp/εf)^(1/0.506), and a bar breaks at 1 (Brown and Kunnath 2004).
///
/// A bar cracks as it is pulled straight again, so a cycle counts while it stretches back over what
/// it has shortened. One push or pull adds nothing, and the sum is continuous. Cycles are paired by
/// rainflow, so a small reversal does not split a large one.
struct FatigueSum {
  double plastic = 0;  ///< the plastic strain, over εf
  double total = 0;
  double before = 0;              ///< the sum without the cycle under way
  std::array<double, 4> turns{};  ///< the top and the bottom of each open cycle, oldest first
  int open = 0;                   ///< how many turns there are; odd while it shortens

  /// `to` is the new plastic strain over εf.
  void move(double to) {
    const bool stretches = to > plastic;
    if (stretches != (open % 2 == 0)) turn();
    plastic = to;
    if (!stretches) {
      while (open > 2 && to <= turns[open - 2]) open -= 2;
      return;
    }
    while (open > 0 && to >= turns[open - 2]) {
      before += cycle(turns[open - 2] - turns[open - 1]);
      open -= 2;
      // The cycle that this one interrupted goes on.
      if (open > 0) before -= cycle(turns[open] - turns[open - 1]);
    }
    total = before + (open > 0 ? cycle(to - turns[open - 1]) : 0);
  }

  /// The derivative of the total with respect to `plastic`, as that moves on.
  [[nodiscard]] double rate() const {
    if (open == 0 || open % 2 == 1) return 0;
    return exponent * (total - before) / (plastic - turns[open - 1]);
  }

private:
  static constexpr double exponent = 1 / 0.506;

  static double cycle(double range) { return 2 * std::pow(range, exponent); }

  void turn() {
    if (open == std::ssize(turns)) {  // the oldest cycle stays as far as it has been counted
      std::shift_left(turns.begin(), turns.end(), 2);
      open -= 2;
    }
    turns[open++] = plastic;
    before = total;
  }
};

}  // namespace bracewall
