#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "materials/fatigue.h"
#include "materials/law.h"

namespace bracewall {

/// What buckling, fracture, fatigue and a failed splice leave of a bar's stress. They belong to a
/// length of bar, so they follow its mean strain, which does not grow as a mesh is refined. What is
/// lost never comes back.
///
/// - Buckling (Dhakal and Maekawa 2002). With the slenderness λ, the share kept in compression
///   falls from 1 at εy to 1.1 − 0.016·λ at ε* = εy·max(7, 55 − 2.3·λ). The stress then falls at
///   0.02·Es, down to 0.2·fy. Once the cover is lost, shortening counts from the largest stretch,
///   so a stretched bar buckles while its crack is still open.
/// - Fracture begins when the stretch reaches the breaking strain, or the fatigue sum reaches 1.
///   The bars at one place break one after another, and are all gone at 1.3 times either.
/// - A lap splice fails as bars break, but keeps a share of its strength by friction.
class BarDamage {
public:
  static constexpr double never = std::numeric_limits<double>::infinity();

  /// With the initial values nothing is ever lost.
  struct Parameters {
    double yield_strain = 1;
    double breaking_strain = never;
    double fatigue_strain = never;  ///< εf: the plastic range that breaks it in one half-cycle
    double slenderness = 0;         ///< λ = (L/d)·√(fy/100), with L between restraints; 0: held
    double hardening = 0;           ///< the steel's slope after yield over its modulus
    double splice_strain = never;   ///< at which a lap splice starts to lose its strength
    double splice_span = 1;         ///< the further strain over which it does
    double splice_residual = 0;     ///< the share that it keeps
    double deformation_per_strain = 1;  ///< a spring's gauge length
  };
  struct State {
    double most_stretch = 0;
    double most_squeeze = 0;  ///< shortening from `straight`
    double straight = 0;      ///< the strain at which the bar is straight and unstressed
    FatigueSum fatigue;
  };
  /// A share of the stress, and its derivative with respect to the mean deformation.
  struct Share {
    double value = 1;
    double rate = 0;

    Share operator*(const Share& other) const {
      return {value * other.value, rate * other.value + value * other.rate};
    }
  };
  struct Kept {
    Share in_tension;
    Share in_compression;

    [[nodiscard]] const Share& of(double stress) const {
      return stress < 0 ? in_compression : in_tension;
    }
  };

  BarDamage() : BarDamage(Parameters{1}) {}
  explicit BarDamage(const Parameters& p);

  /// Advances the state to this mean deformation.
  Kept advance(double mean_deformation, State& state) const {
    const double strain = mean_deformation * per_deformation_;
    const bool stretches = strain > state.most_stretch;
    const bool squeezes = state.straight - strain > state.most_squeeze;
    if (stretches) state.most_stretch = strain;
    if (squeezes) state.most_squeeze = state.straight - strain;
    if (state.most_stretch <= p_.yield_strain && state.most_squeeze <= p_.yield_strain) return {};
    if (state.most_squeeze > spalling_strain || state.most_stretch > loosening_strain) {
      state.straight = std::max(state.straight, strain - p_.yield_strain);
    }
    const bool tires = count_fatigue(strain, state.fatigue);

    const double stretch_rate = stretches ? per_deformation_ : 0;
    const double by_stretch = state.most_stretch * per_breaking_strain_;
    const Share whole =
        by_stretch > state.fatigue.total
            ? unbroken(by_stretch, stretch_rate * per_breaking_strain_)
            : unbroken(state.fatigue.total,
                       tires ? state.fatigue.rate() * per_fatigue_strain_ * per_deformation_ : 0);
    return {whole * spliced(state.most_stretch, stretch_rate),
            whole * unbuckled(state.most_squeeze, squeezes ? -per_deformation_ : 0)};
  }

  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(const State& state) const {
    constexpr double visibly_buckled = 0.8;  // of the stress
    return when(unbuckled(state.most_squeeze, 0).value < visibly_buckled, Condition::buckled) |
           when(state.most_stretch > p_.breaking_strain || state.fatigue.total > 1,
                Condition::fractured) |
           when(state.most_stretch > p_.splice_strain, Condition::splice_failed);
  }

private:
  // The cover holds a bar straight until it spalls, or until wide cracks loosen it. Both assumed.
  static constexpr double spalling_strain = 0.003;
  static constexpr double loosening_strain = 0.02;
  static constexpr double breaking_spread = 0.3;

  /// The plastic strain follows at a distance of εy. Returns whether it has moved.
  bool count_fatigue(double strain, FatigueSum& sum) const {
    const double plastic = std::clamp(sum.plastic, (strain - p_.yield_strain) * per_fatigue_strain_,
                                      (strain + p_.yield_strain) * per_fatigue_strain_);
    if (plastic == sum.plastic) return false;
    sum.move(plastic);
    return true;
  }

  /// A straight fall from 1 at a `progress` of 0 to `least` at 1.
  static Share fall(double progress, double rate, double least) {
    if (progress <= 0) return {};
    if (progress >= 1) return {least, 0};
    return {1 - (1 - least) * progress, -(1 - least) * rate};
  }

  static Share unbroken(double life_used, double rate) {
    return fall((life_used - 1) / breaking_spread, rate / breaking_spread, 0);
  }

  [[nodiscard]] Share spliced(double stretch, double rate) const {
    if (stretch <= p_.splice_strain) return {};
    return fall((stretch - p_.splice_strain) / p_.splice_span, rate / p_.splice_span,
                p_.splice_residual);
  }

  [[nodiscard]] Share unbuckled(double squeeze, double rate) const {
    if (p_.slenderness == 0) return {};
    if (squeeze <= knee_strain_) {
      const double span = knee_strain_ - p_.yield_strain;
      return fall((squeeze - p_.yield_strain) / span, rate / span, knee_share_);
    }
    const double share = knee_share_ - late_slope_ * (squeeze - knee_strain_);
    return share > least_share_ ? Share{share, -late_slope_ * rate} : Share{least_share_, 0};
  }

  Parameters p_;
  double per_deformation_;
  double per_breaking_strain_;
  double per_fatigue_strain_;
  double knee_strain_;  ///< ε*
  double least_share_ = 0;
  double knee_share_ = 0;
  double late_slope_ = 0;
};

}  // namespace bracewall
