#pragma once

#include <algorithm>
#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// Elastic up to its strength, then falling along a straight line to a residual: a frame member in
/// shear. It unloads elastically, and strength lost in one direction is lost in both.
class Softening {
public:
  struct Parameters {
    double stiffness;
    double strength;
    double falling_stiffness;  ///< the size of the negative slope past the strength
    double residual_strength;
  };
  struct State {
    double plastic = 0;
    double travel = 0;  ///< plastic deformation summed over both directions
  };

  explicit Softening(const Parameters& p)
      : p_(p),
        loss_per_travel_(p.stiffness * p.falling_stiffness / (p.stiffness + p.falling_stiffness)) {
    require(p.stiffness > 0, "a softening law needs a stiffness above 0");
    require(p.falling_stiffness >= 0, "a softening law needs a falling stiffness of at least 0");
    require(p.strength > 0 && p.residual_strength >= 0 && p.residual_strength <= p.strength,
            "a softening law needs a strength above 0 and a residual between 0 and that strength");
  }

  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    const double elastic = p_.stiffness * (deformation - committed.plastic);
    const double strength =
        std::max(p_.strength - loss_per_travel_ * committed.travel, p_.residual_strength);
    const double excess = std::abs(elastic) - strength;
    if (excess <= 0) return {elastic, p_.stiffness, committed};

    const double falling = strength - p_.falling_stiffness * excess / p_.stiffness;
    const bool on_plateau = falling <= p_.residual_strength;
    const double force = std::copysign(on_plateau ? p_.residual_strength : falling, elastic);
    const double plastic = deformation - force / p_.stiffness;
    return {force,
            on_plateau ? 0.0 : -p_.falling_stiffness,
            {plastic, committed.travel + std::abs(plastic - committed.plastic)}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*deformation*/, const State& state) {
    return when(state.travel > 0, Condition::yielded);
  }

private:
  Parameters p_;
  double loss_per_travel_;
};

}  // namespace bracewall
