#pragma once

#include <limits>

#include "materials/law.h"

namespace bracewall {

/// A joint's normal law: nothing while the faces are apart, elastic while they bear, and plastic at
/// the bearing strength. Crushing leaves a gap that must close before the faces bear again.
/// Opening is positive, so the force is zero or negative.
class Contact {
public:
  struct Parameters {
    double stiffness;
    double strength = std::numeric_limits<double>::infinity();
  };
  struct State {
    double crushed_depth = 0;
  };

  explicit Contact(const Parameters& p) : p_(p) {
    require(p.stiffness > 0 && p.strength > 0, "a contact needs a stiffness and strength above 0");
  }

  [[nodiscard]] Response<State> respond(double opening, const State& committed) const {
    const double pressure = -p_.stiffness * (opening + committed.crushed_depth);
    if (pressure < 0) return {0, 0, committed};
    if (pressure <= p_.strength) return {-pressure, p_.stiffness, committed};
    return {-p_.strength, 0, {-opening - p_.strength / p_.stiffness}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double opening, const State& state) {
    constexpr double visible_opening = 0.05;  // mm: a hairline crack
    return when(opening > visible_opening, Condition::opened) |
           when(state.crushed_depth > 0, Condition::crushed);
  }

private:
  Parameters p_;
};

}  // namespace bracewall
