#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "materials/law.h"
#include "materials/sliding.h"

namespace bracewall {

/// Coulomb friction with an elastic stick: |T| <= μ·N. An open joint carries nothing, and closes
/// again free of shear.
class Friction {
public:
  struct Parameters {
    double stiffness;    ///< N/mm while it sticks
    double coefficient;  ///< μ
  };
  struct State {
    double slide = 0;
  };

  explicit Friction(const Parameters& p) : p_(p) {
    require(p.stiffness > 0 && p.coefficient >= 0,
            "friction needs a stiffness above 0 and a coefficient of at least 0");
  }

  [[nodiscard]] SlidingResponse<State> respond(double slip, double /*opening*/, double pressure,
                                               const State& committed) const {
    const double sticking = p_.stiffness * (slip - committed.slide);
    if (std::abs(sticking) <= p_.coefficient * pressure) {
      return {sticking, p_.stiffness, 0, 0, committed};
    }
    const double per_pressure = std::copysign(p_.coefficient, sticking);
    const double force = per_pressure * pressure;
    return {force, 0, 0, per_pressure, {slip - force / p_.stiffness}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(const State& state) {
    return when(state.slide != 0, Condition::slipped);
  }

  [[nodiscard]] Friction joined_with(const Friction& other) const {
    return Friction({p_.stiffness + other.p_.stiffness, p_.coefficient});
  }
  [[nodiscard]] std::vector<double> strengths() const { return {p_.coefficient}; }
  [[nodiscard]] static std::optional<double> assumed_first_slip() { return std::nullopt; }

private:
  Parameters p_;
};

}  // namespace bracewall
