#pragma once

#include <algorithm>
#include <cmath>

#include "materials/law.h"

namespace bracewall {

/// Steel that is bilinear when first loaded, hardens no further than its tensile strength, and
/// yields early once it has yielded the other way (the Bauschinger effect).
///
/// The elastic range narrows from 2·fy to fy as the bar first yields. After a reversal the stress
/// leaves that range a gap δ short of the hardening line, and closes the gap as it flows by p:
///
/// - `rounded`: 1/δ grows by p/(0.7·fy·εy), a bounding surface after Dafalias and Popov (1975). The
///   0.7 makes it follow Menegotto and Pinto's curve, but it never overshoots as that can.
/// - `straight`: δ falls by 0.2·E·p, which encloses about the same area.
class ReinforcingBar {
public:
  enum class Reversal { straight, rounded };
  struct Parameters {
    double modulus;
    double yield_stress;
    double hardening;  ///< the slope after yield over the modulus
    double tensile_strength;
    Reversal reversal = Reversal::straight;
  };
  struct State {
    double plastic = 0;    ///< strain
    double shift = 0;      ///< of the elastic range's centre from the hardening line's, MPa
    double narrowing = 0;  ///< of each half of the elastic range, MPa
  };

  explicit ReinforcingBar(const Parameters& p)
      : p_(p),
        hardening_modulus_(p.modulus * p.hardening / (1 - p.hardening)),
        rounding_(0.7 * p.yield_stress * p.yield_stress / p.modulus) {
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

    // In the direction of flow the stress is fy, less the gap, plus a gain from hardening that is
    // held within ±most_gain.
    const double sign = std::copysign(1.0, elastic - centre);
    const double gap = std::max(committed.narrowing - sign * committed.shift, 0.0);
    const double excess = sign * elastic - p_.yield_stress;
    Flow flow = flow_until_met(excess - sign * hardened, hardening_modulus_, gap);
    if (const double gain = sign * hardened + hardening_modulus_ * flow.strain;
        std::abs(gain) > most_gain) {
      flow = flow_until_met(excess - std::copysign(most_gain, gain), 0, gap);
    }

    const double plastic = committed.plastic + sign * flow.strain;
    const double narrowing = std::clamp(straight_share * p_.modulus * std::abs(plastic),
                                        committed.narrowing, p_.yield_stress / 2);
    return {elastic - sign * p_.modulus * flow.strain,
            p_.modulus * flow.slope / (p_.modulus + flow.slope),
            {plastic, sign * (narrowing - flow.gap), narrowing}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.modulus; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*strain*/, const State& state) {
    return when(state.narrowing > 0, Condition::yielded);
  }

private:
  static constexpr double straight_share = 0.2;  ///< of the modulus

  struct Flow {
    double strain;
    double slope;  ///< of the stress against the plastic strain
    double gap;    ///< that is left
  };

  /// Solves (E + hardening)·p − δ(p) = excess.
  [[nodiscard]] Flow flow_until_met(double excess, double hardening, double gap) const {
    const double stiffness = p_.modulus + hardening;
    double left = 0;
    double closing = 0;  // −dδ/dp
    if (p_.reversal == Reversal::straight) {
      const double slope = straight_share * p_.modulus;
      left = std::max(gap - slope * (excess + gap) / (stiffness + slope), 0.0);
      closing = left > 0 ? slope : 0;
    } else if (gap > 0) {
      const double product = stiffness * rounding_;
      const double sum = excess * gap + product;
      left = 2 * product * gap / (sum + std::sqrt(sum * sum + 4 * product * gap * gap));
      closing = left * left / rounding_;
    }
    return {(excess + left) / stiffness, hardening + closing, left};
  }

  Parameters p_;
  double hardening_modulus_;
  double rounding_;  ///< MPa
};

}  // namespace bracewall
