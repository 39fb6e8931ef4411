#pragma once

#include "solver/stepping/balance.h"

namespace bracewall {

/// A step as the parts in which it is taken. It is tried whole, then in halves, quarters and so on.
/// Parts grow again as soon as both halves of a longer one are done, so each starts at a multiple
/// of its own length, and the last ends exactly at the goal.
class Subdivision {
public:
  Subdivision(double start, const Goal& goal) : start_(start), goal_(goal) {}

  /// Where the part in hand ends.
  [[nodiscard]] Goal part() const {
    const int end = done_ + length_;
    if (end == finest_cut) return goal_;
    return {goal_.kind, start_ + (goal_.value - start_) * end / finest_cut};
  }

  [[nodiscard]] bool is_whole() const { return length_ == finest_cut; }
  [[nodiscard]] bool can_halve() const { return length_ > 1; }
  [[nodiscard]] bool is_complete() const { return done_ == finest_cut; }

  void halve() { length_ /= 2; }
  void complete_part() {
    done_ += length_;
    if (done_ % (2 * length_) == 0) length_ *= 2;
  }

private:
  static constexpr int finest_cut = 16;  ///< the shortest parts in a step, and the unit of lengths

  double start_;
  Goal goal_;
  int done_ = 0;
  int length_ = finest_cut;
};

}  // namespace bracewall
