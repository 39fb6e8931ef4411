#pragma once

#include <algorithm>
#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// A bar that is bilinear when first loaded, hardens no further than its tensile strength, and
/// yields early once it has yielded the other way (the Bauschinger effect).
///
/// The elastic range narrows from 2·fy to fy as the bar first yields. After a reversal the stress
/// climbs from the end of that range back to the hardening line along a third, flatter slope.
class ReinforcingBar {
public:
  struct Parameters {
    double modulus;
    double yield_stress;
    double hardening;  ///< the slope after yield over the modulus
    double tensile_strength;
  };
  struct State {
    double plastic = 0;    ///< strain
    double shift = 0;      ///< of the elastic range's centre from the hardening line's, MPa
    double narrowing = 0;  ///< the largest shift so far
  };

  explicit ReinforcingBar(const Parameters& p)
      : p_(p),
        hardening_modulus_(p.modulus * p.hardening / (1 - p.hardening)),
        reversal_modulus_(reversal_share * p.modulus) {
    require(p.modulus > 0 && p.yield_stress > 0,
            "a bar needs a modulus and a yield stress above 0");
    require(p.hardening >= 0 && p.hardening < 1, "a bar needs 0 <= hardening < 1");
    require(p.tensile_strength >= p.yield_stress,
            "a bar needs a tensile strength of at least its yield stress");
  }

  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    const double elastic = p_.modulus * (strain - committed.plastic);
    const double hardened = hardening_modulus_ * committed.plastic;
    const double most_gain = p_.tensile_strength - p_.yield_stress;
    const double centre = std::clamp(hardened, -most_gain, most_gain) + committed.shift;
    const double half_range = p_.yield_stress - committed.narrowing;
    if (std::abs(elastic - centre) <= half_range) return {elastic, p_.modulus, committed};

    // In the direction of flow the stress is the lesser of the reversal line and fy, plus a gain
    // from hardening that is held within ±most_gain. Each is a straight line in the plastic flow.
    const double sign = std::copysign(1.0, elastic - centre);
    const auto flow_on = [&](double start, double slope) {
      const auto meet = [&](double gain, double rate) {
        return Flow{(sign * elastic - start - gain) / (p_.modulus + slope + rate), slope + rate};
      };
      return std::clamp(meet(sign * hardened, hardening_modulus_), meet(most_gain, 0),
                        meet(-most_gain, 0));
    };
    const Flow flow = std::max(flow_on(sign * committed.shift + half_range, reversal_modulus_),
                               flow_on(p_.yield_stress, 0));

    const double most_shift = p_.yield_stress / 2;
    const double shift = std::clamp(committed.shift + sign * reversal_modulus_ * flow.strain,
                                    -most_shift, most_shift);
    return {elastic - sign * p_.modulus * flow.strain,
            p_.modulus * flow.slope / (p_.modulus + flow.slope),
            {committed.plastic + sign * flow.strain, shift,
             std::max(committed.narrowing, std::abs(shift))}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.modulus; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*strain*/, const State& state) {
    return when(state.narrowing > 0, Condition::yielded);
  }

private:
  /// Of the modulus. The reversal line then encloses about the area of Menegotto and Pinto's curve.
  static constexpr double reversal_share = 0.2;

  struct Flow {
    double strain;
    double slope;  ///< of the stress against the plastic strain
    bool operator<(const Flow& other) const { return strain < other.strain; }
  };

  Parameters p_;
  double hardening_modulus_;
  double reversal_modulus_;
};

}  // namespace bracewall
