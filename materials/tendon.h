#pragma once

#include <algorithm>

#include "materials/bar_damage.h"

namespace bracewall {

/// Post-tensioned steel. It carries nothing while the jack does; once anchored it starts from its
/// effective prestress, is bilinear in tension up to its tensile strength, and goes slack rather
/// than take compression. It breaks as a bar does, by its mean stretch.
class Tendon {
public:
  struct Parameters {
    double stiffness;
    double strength;
    double hardening;  ///< the slope after yield over the stiffness
    double prestress;  ///< after losses
    double tensile_strength = BarDamage::never;
    double breaking_deformation = BarDamage::never;  ///< from its unstressed length
    double gauge_length = 0;                         ///< as a Bar's
  };
  struct State {
    bool anchored = false;
    double unstressed = 0;  ///< the deformation at which the new steel has no stress
    double plastic = 0;
    BarDamage::State damage;
  };

  explicit Tendon(const Parameters& p) : p_(p) {
    require(p.stiffness > 0, "a tendon needs a stiffness above 0");
    require(p.prestress >= 0 && p.prestress < p.strength,
            "a tendon needs 0 <= prestress < strength");
    require(p.hardening >= 0 && p.hardening < 1, "a tendon needs 0 <= hardening < 1");
    require(p.tensile_strength >= p.strength,
            "a tendon needs a tensile strength of at least its yield strength");
    damage_ = BarDamage({p.strength / p.stiffness, p.breaking_deformation});
  }

  /// The state in which it takes over from the jack at this deformation.
  [[nodiscard]] State anchored(double deformation) const {
    return {true, deformation - p_.prestress / p_.stiffness, 0};
  }

  [[nodiscard]] GaugedResponse<State> respond(double deformation, double mean_deformation,
                                              const State& committed) const {
    if (!committed.anchored) return {0, 0, 0, committed};
    State state = committed;
    const BarDamage::Share kept =
        damage_.advance(mean_deformation - state.unstressed, state.damage).in_tension;
    const double stretch = deformation - state.unstressed;
    const double elastic = p_.stiffness * (stretch - state.plastic);
    if (elastic < 0) return {0, 0, 0, state};

    const double hardening_slope = p_.hardening * p_.stiffness;
    const double hardened = (1 - p_.hardening) * p_.strength + hardening_slope * stretch;
    const double force = std::min({elastic, hardened, p_.tensile_strength});
    const double slope = force == elastic ? p_.stiffness : force == hardened ? hardening_slope : 0;
    if (force < elastic) state.plastic = stretch - force / p_.stiffness;
    return {kept.value * force, kept.value * slope, kept.rate * force, state};
  }
  /// Where the strain is even.
  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    return respond(deformation, deformation, committed).with_own_weight(1);
  }

  [[nodiscard]] double gauge_length() const { return p_.gauge_length; }
  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(double /*deformation*/, const State& state) const {
    return when(state.plastic > 0, Condition::yielded) | damage_.condition(state.damage);
  }

private:
  Parameters p_;
  BarDamage damage_;
};

}  // namespace bracewall
