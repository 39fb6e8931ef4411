#pragma once

#include <cmath>
#include <optional>

#include "materials/strut.h"

namespace bracewall {

/// Concrete in plane stress as two braces along the principal strains: a rotating crack.
///
/// The more shortened brace, the strut, follows `Strut`. The stretch ε across it weakens it in the
/// form of Belarbi and Hsu (1995): its stress is times 1/√(1 + softening·(ε − onset)), at
/// most 1. The other brace, the tie, is elastic up to the tensile strength, then falls on a
/// straight line, and unloads towards the origin. When both are shortened, or both stretched, the
/// lesser takes the secant modulus of the greater. The history belongs to no direction, so the
/// stress is continuous however the braces turn. Poisson's ratio is 0.
///
/// The tie's fall is tension stiffening, which belongs to a length with cracks in it and not to a
/// point. Where the mean stretch of such a length is given, that sets how far it has fallen.
/// Cracks that close and open again grind the bond, and spend it further. As it is spent, the
/// cracks' faces slip and no longer fit, so the strut needs more strain for the same stress.
class CrackedConcrete {
public:
  /// The part of the thickness that hoops confine. `strut` is then the cover's.
  struct Core {
    double share;
    Strut::Parameters strut;
  };
  struct Parameters {
    Strut::Parameters strut;
    double tensile_strength;
    double spent_strain;  ///< the stretch at which no tension is left
    double softening;
    double softening_onset;
    double least_kept;  ///< the share of its stress that the strut keeps at any stretch
    std::optional<Core> core;
    double misfit = 0;           ///< the share by which the strut's strains grow in the end
    double reopening_share = 0;  ///< of a stretch that is repeated, which counts as a new one
  };
  struct Strains {
    double tie;     ///< ε1
    double strut;   ///< ε2, at most ε1
    double across;  ///< the stretch that weakens the strut: ε1, or its mean over several cracks
    std::optional<double> nearby;  ///< the mean of ε1 that spends the tension; else `tie` does
  };
  struct State {
    Strut::State strut;
    Strut::State core;
    double most_stretch = 0;
    double most_nearby = 0;
    double last_nearby = 0;
    double reopened = 0;  ///< the sum of the repeated stretches
  };
  /// The derivatives of a stress with respect to the strains, with `nearby` held.
  struct Rates {
    double tie;
    double strut;
    double across;
  };
  struct Brace {
    double stress = 0;
    Rates by{};
  };
  struct Braces {
    Brace tie;
    Brace strut;
    State state;
  };

  explicit CrackedConcrete(const Parameters& p);

  [[nodiscard]] Braces respond(const Strains& strain, const State& committed) const {
    Braces braces{.state = committed};
    const double worn = wear_cracks(strain.nearby.value_or(strain.tie), braces.state);
    if (strain.tie > 0) {
      const Response<double> tie = stretch(strain, worn, braces.state);
      braces.tie = {tie.force, {.tie = tie.tangent}};
      braces.state.most_stretch = tie.state;
      if (strain.strut > 0) {
        const double secant = tie.force / strain.tie;
        braces.strut = {secant * strain.strut,
                        {(tie.tangent - secant) * strain.strut / strain.tie, secant, 0}};
        return braces;
      }
    }

    const double weakening = 1 + p_.softening * (strain.across - p_.softening_onset);
    const double bounded = std::clamp(weakening, 1.0, most_weakening_);
    const double kept = bounded > 1 ? 1 / std::sqrt(bounded) : 1;
    const double kept_rate = bounded == weakening ? -p_.softening * kept * kept * kept / 2 : 0;
    const double spent = std::clamp(1 - tension_left(worn) * per_tensile_strength_, 0.0, 1.0);
    const double fit = spent > 0 ? 1 / (1 + p_.misfit * spent) : 1;
    const auto add_strut = [&](const Strut& law, double share, Strut::State& state) {
      const Strut::Stress strut = law.respond(fit * strain.strut, kept, state);
      braces.strut.stress += share * strut.value;
      braces.strut.by.strut += share * fit * strut.by_strain;
      braces.strut.by.across += share * strut.by_kept * kept_rate;
      state = strut.state;
    };
    add_strut(strut_, 1 - core_share_, braces.state.strut);
    if (core_) add_strut(*core_, core_share_, braces.state.core);
    const double stress = braces.strut.stress;

    if (strain.tie <= 0) {
      const double ratio = strain.strut < 0 ? strain.tie / strain.strut : 0;
      const double secant = strain.strut < 0 ? stress / strain.strut : braces.strut.by.strut;
      braces.tie = {
          ratio * stress,
          {secant, (braces.strut.by.strut - secant) * ratio, ratio * braces.strut.by.across}};
    }
    return braces;
  }

  [[nodiscard]] double initial_stiffness() const { return p_.strut.modulus; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(const State& state) const {
    const Condition cracked = when(state.most_stretch > cracking_strain_, Condition::cracked);
    if (!core_) return cracked | strut_.condition(state.strut);
    constexpr double visibly_crushed = 0.8;
    return cracked | when(strut_.share_left(state.strut) < visibly_crushed, Condition::spalled) |
           when(core_->share_left(state.core) < visibly_crushed, Condition::crushed);
  }

private:
  /// Advances the state, and returns the stretch that has spent the tension so far.
  double wear_cracks(double nearby, State& state) const {
    const double from = std::max(state.last_nearby, cracking_strain_);
    state.reopened += std::max(std::min(nearby, state.most_nearby) - from, 0.0);
    state.last_nearby = nearby;
    state.most_nearby = std::max(state.most_nearby, nearby);
    return state.most_nearby + p_.reopening_share * state.reopened;
  }

  [[nodiscard]] double tension_left(double worn) const {
    return std::min(falling_slope_ * (worn - p_.spent_strain), p_.tensile_strength);
  }

  [[nodiscard]] Response<double> stretch(const Strains& strain, double worn,
                                         const State& state) const {
    const double reach = std::max(strain.tie, state.most_stretch);
    if (worn >= p_.spent_strain) return {0, 0, reach};
    const double left = tension_left(worn);
    const double modulus = p_.strut.modulus;
    if (modulus * reach <= left) return {modulus * strain.tie, modulus, reach};
    if (strain.tie == reach) return {left, strain.nearby ? 0 : falling_slope_, reach};
    return {left * strain.tie / reach, left / reach, reach};
  }

  Parameters p_;
  Strut strut_;
  std::optional<Strut> core_;
  double core_share_ = 0;
  double cracking_strain_;
  double per_tensile_strength_;
  double falling_slope_;
  double most_weakening_;
};

}  // namespace bracewall
