#pragma once

#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// A symmetric skeleton of three slopes that breaks at cracking and at yield. It is three springs
/// in parallel, two of which slide, so it unloads along the skeleton enlarged twofold (Masing).
class Trilinear {
public:
  struct Parameters {
    double stiffness;
    double cracking_force;
    double cracked_stiffness;
    double yield_force;
    double yielded_stiffness;
  };
  struct State {
    double cracking_slide = 0;
    double yield_slide = 0;
  };

  explicit Trilinear(const Parameters& p)
      : p_(p),
        cracking_deformation_(p.cracking_force / p.stiffness),
        yield_deformation_(cracking_deformation_ +
                           (p.yield_force - p.cracking_force) / p.cracked_stiffness) {
    require(p.stiffness > 0 && p.cracked_stiffness > 0,
            "a tri-linear law needs its first two slopes above 0");
    require(p.cracking_force >= 0 && p.yield_force >= p.cracking_force,
            "a tri-linear law needs 0 <= cracking force <= yield force");
  }

  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    Response<State> sum{p_.yielded_stiffness * deformation, p_.yielded_stiffness, committed};
    const auto add_slider = [&](double stiffness, double reach, double& slide) {
      if (std::abs(deformation - slide) <= reach) {
        sum.tangent += stiffness;
      } else {
        slide = deformation - std::copysign(reach, deformation - slide);
      }
      sum.force += stiffness * (deformation - slide);
    };
    add_slider(p_.stiffness - p_.cracked_stiffness, cracking_deformation_,
               sum.state.cracking_slide);
    add_slider(p_.cracked_stiffness - p_.yielded_stiffness, yield_deformation_,
               sum.state.yield_slide);
    return sum;
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] double cracking_deformation() const { return cracking_deformation_; }
  [[nodiscard]] double yield_deformation() const { return yield_deformation_; }
  [[nodiscard]] static Condition condition(double /*deformation*/, const State& state) {
    return when(state.cracking_slide != 0, Condition::cracked) |
           when(state.yield_slide != 0, Condition::yielded);
  }

private:
  Parameters p_;
  double cracking_deformation_;
  double yield_deformation_;
};

}  // namespace bracewall
