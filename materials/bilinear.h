#pragma once

#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// Steel with kinematic hardening. The stress moves elastically between the two lines
/// b·E·ε ± (1 − b)·fy.
class Bilinear {
public:
  struct Parameters {
    double stiffness;      ///< E
    double strength;       ///< fy
    double hardening = 0;  ///< b: the slope after yield over E
  };
  struct State {
    double plastic = 0;
  };

  explicit Bilinear(const Parameters& p) : p_(p) {
    require(p.stiffness > 0, "a bilinear law needs a stiffness above 0");
    require(p.strength >= 0, "a bilinear law needs a strength of at least 0");
    require(p.hardening >= 0 && p.hardening < 1, "a bilinear law needs 0 <= hardening < 1");
  }

  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    const double elastic = p_.stiffness * (deformation - committed.plastic);
    const double hardening_slope = p_.hardening * p_.stiffness;
    const double centre = hardening_slope * deformation;
    const double half_range = (1 - p_.hardening) * p_.strength;
    if (std::abs(elastic - centre) <= half_range && half_range > 0) {
      return {elastic, p_.stiffness, committed};
    }
    const double force = centre + std::copysign(half_range, elastic - centre);
    return {force, hardening_slope, {deformation - force / p_.stiffness}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(double /*deformation*/, const State& state) const {
    return when(state.plastic != 0 && p_.strength > 0, Condition::yielded);
  }

private:
  Parameters p_;
};

}  // namespace bracewall
