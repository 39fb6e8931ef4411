#pragma once

#include <algorithm>
#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// A member in shear, whose strength V is given anew at each step. It cracks at 0.6·V and reaches V
/// at a set deformation, as ASCE 41-17 has it for members that shear governs. Until then it unloads
/// towards the origin. It then slips, first at V, and then with a force that falls along a straight
/// line to a residual. Strength and stiffness that are lost in one direction are lost in both.
class CrackingShear {
public:
  struct Parameters {
    double stiffness;
    double strength;  ///< where none is given
    double deformation_at_strength;
    double holding_slip;   ///< over which it keeps its strength
    double loss_per_slip;  ///< of the force
    double residual;       ///< a share of the strength
  };
  struct State {
    double kept = 1;  ///< of the stiffness
    double slip = 0;
    double travel = 0;  ///< slip summed over both directions
  };

  explicit CrackingShear(const Parameters& p) : p_(p) {
    require(p.stiffness > 0 && p.strength > 0 && p.deformation_at_strength > 0,
            "a member in shear needs a stiffness, a strength and a deformation there above 0");
    require(p.loss_per_slip >= 0 && p.residual >= 0 && p.residual <= 1,
            "a member in shear needs a loss of at least 0, and a residual share from 0 to 1");
  }

  /// `shared_travel` is that of its neighbours on the same crack, which weakens it as its own does.
  [[nodiscard]] Response<State> respond(double deformation, double strength, double shared_travel,
                                        State state) const {
    const double elastic = deformation - state.slip;
    const double residual = p_.residual * strength;
    const double worn = state.travel + shared_travel - p_.holding_slip;
    const double limit = std::max(strength - p_.loss_per_slip * std::max(worn, 0.0), residual);
    const double tangent = crack(std::abs(elastic), strength, limit, state.kept);
    const double secant = state.kept * p_.stiffness;
    const double excess = secant * std::abs(elastic) - limit;
    if (excess <= 0) return {secant * elastic, tangent, state};

    // A fall so steep that it would snap back is made no steeper than the secant.
    const double loss = std::min(p_.loss_per_slip, secant / 2);
    const double falling = loss * secant / (secant - loss);
    const double past_hold = std::max(excess / secant + std::min(worn, 0.0), 0.0);
    const double force = std::max(limit - falling * past_hold, residual);
    const double slipped = std::abs(elastic) - force / secant;
    state.slip += std::copysign(slipped, elastic);
    state.travel += slipped;
    return {std::copysign(force, elastic), force > residual && past_hold > 0 ? -falling : 0, state};
  }
  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    return respond(deformation, p_.strength, 0, committed);
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*deformation*/, const State& state) {
    return when(state.kept < 1, Condition::cracked) |
           when(state.travel > 0, Condition::failed_in_shear);
  }

private:
  static constexpr double cracking_share = 0.6;

  /// Lowers `kept` to the envelope's secant, up to the force `limit`. Returns the tangent.
  double crack(double elastic, double strength, double limit, double& kept) const {
    const double cracking = cracking_share * strength;
    const double onset = cracking / p_.stiffness;
    if (elastic <= onset || limit <= cracking) return kept * p_.stiffness;
    const double slope = (strength - cracking) /
                         (std::max(p_.deformation_at_strength, strength / p_.stiffness) - onset);
    const double reached = std::min(elastic, onset + (limit - cracking) / slope);
    const double share = (cracking + slope * (reached - onset)) / (reached * p_.stiffness);
    if (share >= kept) return kept * p_.stiffness;
    kept = share;
    return slope;
  }

  Parameters p_;
};

}  // namespace bracewall
