#pragma once

#include <string>

#include "solver/stepping/stepper.h"
#include "solver/trace.h"

namespace bracewall {

struct Ending {
  Status status;
  std::string explanation;
};

/// The ways in which an analysis ends, each in words for the user. They describe the stepper's
/// state at the time of the call.
class Endings {
public:
  Endings(const Structure& structure, const Equations& equations, const Stepper& stepper)
      : structure_(structure), equations_(equations), stepper_(stepper) {}

  [[nodiscard]] static Ending reached_target();
  [[nodiscard]] static Ending interrupted();
  [[nodiscard]] Ending no_resistance() const;
  [[nodiscard]] Ending weakened(double peak_factor) const;

  // `stage` is the one of the structure's stages in which the stepper failed.
  [[nodiscard]] Ending collapsed(const Stage& stage) const;
  [[nodiscard]] Ending buckled(const Stage& stage) const;
  [[nodiscard]] Ending gave_up(const Stage& stage) const;

private:
  [[nodiscard]] bool is_last(const Stage& stage) const;
  /// Whether it failed before the curve had any load.
  [[nodiscard]] bool is_mechanism(const Stage& stage) const;
  [[nodiscard]] Ending fell(const Stage& stage, const std::string& cause) const;
  [[nodiscard]] std::string culprit() const;
  [[nodiscard]] std::string where(const Stage& stage) const;
  [[nodiscard]] double drift_percent() const;
  [[nodiscard]] double kilonewtons(double factor) const;

  const Structure& structure_;
  const Equations& equations_;
  const Stepper& stepper_;
};

}  // namespace bracewall
