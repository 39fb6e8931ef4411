#pragma once

#include "materials/concrete.h"

namespace bracewall {

/// Concrete in plane stress as two braces along the principal strains: a rotating crack.
///
/// The more shortened brace, the strut, follows `Concrete`, weakened by the stretch ε1 across it
/// in the form of Vecchio and Collins (1986): times 1/(0.8 + softening·ε1), at most 1. The other
/// brace, the tie, is elastic up to the tensile strength, then decays, and unloads towards the
/// origin. When both are shortened, or both stretched, the lesser takes the secant modulus of the
/// greater. The history belongs to no direction, so the stress is continuous however the braces
/// turn. Poisson's ratio is 0.
class CrackedConcrete {
public:
  struct Parameters {
    Concrete::Parameters compression;
    double tensile_strength;
    double spent_strain;    ///< the stretch at which no tension is left
    double softening;       ///< the factor on ε1
    double least_softened;  ///< the share of its stress that the strut keeps at any ε1
  };
  struct State {
    Concrete::State strut;
    double most_stretch = 0;
  };
  /// The principal stresses, and their derivatives with respect to the principal strains.
  struct Braces {
    double tie;
    double strut;
    double tie_slope;
    double strut_slope;
    double tie_by_strut_strain;
    double strut_by_tie_strain;
    State state;
  };

  explicit CrackedConcrete(const Parameters& p);

  /// The tie's strain ε1 is at least the strut's ε2.
  [[nodiscard]] Braces respond(double tie_strain, double strut_strain,
                               const State& committed) const;

  [[nodiscard]] double initial_stiffness() const { return strut_.initial_stiffness(); }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(const State& state) const {
    return when(state.most_stretch > cracking_strain_, Condition::cracked) |
           strut_.condition(0, state.strut);
  }

private:
  [[nodiscard]] Response<double> stretch(double strain, double most) const;

  Parameters p_;
  Concrete strut_;
  double cracking_strain_;
};

}  // namespace bracewall
