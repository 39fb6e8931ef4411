#pragma once

#include <limits>

#include "materials/law.h"

namespace bracewall {

/// A joint's normal law: nothing while the faces are apart, elastic while they bear, and plastic at
/// the bearing strength. Crushing leaves a gap that must close before the faces bear again.
/// A bed can crush only so deep, and the faces then bear elastically on each other.
/// Opening is positive, so the force is zero or negative.
class Contact {
public:
  struct Parameters {
    double stiffness;
    double strength = std::numeric_limits<double>::infinity();
    double deepest = std::numeric_limits<double>::infinity();
  };
  struct State {
    double crushed_depth = 0;
  };

  explicit Contact(const Parameters& p) : p_(p) {
    require(p.stiffness > 0 && p.strength > 0 && p.deepest > 0,
            "a contact needs a stiffness, a strength and a depth above 0");
  }

  [[nodiscard]] Response<State> respond(double opening, const State& committed) const {
    const double pressure = -p_.stiffness * (opening + committed.crushed_depth);
    if (pressure < 0) return {0, 0, committed};
    if (pressure <= p_.strength) return {-pressure, p_.stiffness, committed};
    const double depth = -opening - p_.strength / p_.stiffness;
    if (depth < p_.deepest) return {-p_.strength, 0, {depth}};
    return {p_.stiffness * (opening + p_.deepest), p_.stiffness, {p_.deepest}};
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
