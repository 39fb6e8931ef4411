#pragma once

#include <array>
#include <optional>

#include "solver/stepping/stepper.h"

namespace bracewall {

/// Watches how a structure resists a last stage that controls its displacement: whether it has lost
/// its strength, and whether it ever had any.
class Resistance {
public:
  Resistance(const Structure& structure, const Stepper& stepper)
      : structure_(structure), stepper_(stepper) {}

  /// For each committed state, whether it becomes a row or not.
  void note_state();
  /// For each row. Gives the peak load factor if the load has fallen below Settings::stop_below of
  /// it. Only the envelope counts: a point further out than any before it in its direction. A load
  /// that still rises counts only `at_turn`, the end of a leg.
  [[nodiscard]] std::optional<double> note_row(bool at_turn);

  [[nodiscard]] bool has_moved() const { return either_way_.reach > 0; }
  /// Whether no state so far took a load worth the name.
  [[nodiscard]] bool is_slack() const { return is_slack(either_way_); }

private:
  /// How far the structure has been moved, and the largest load factor on the way.
  struct Envelope {
    double reach = 0;
    double peak = 0;
  };

  /// The load factor, which is positive if the load acts the way that the structure has moved.
  [[nodiscard]] double opposing_factor() const;
  [[nodiscard]] Envelope extended(const Envelope& envelope) const;
  [[nodiscard]] bool is_slack(const Envelope& envelope) const;

  const Structure& structure_;
  const Stepper& stepper_;
  std::array<Envelope, 2> of_rows_;  ///< pushed and pulled
  double last_factor_ = 0;           ///< opposing, in the last row
  Envelope either_way_;              ///< of all states
};

}  // namespace bracewall
