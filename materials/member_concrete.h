#pragma once

#include <algorithm>

#include "materials/law.h"
#include "materials/strut.h"

namespace bracewall {

/// The concrete of a column or beam, along its axis. In compression it is a strut whose fall
/// follows the mean strain over the strut's band, and not its own: its stress is that of a strut
/// that never falls, times the share that the band has kept. Crushing thus takes the strut's energy
/// however finely the band is divided (a nonlocal damage law: Pijaudier-Cabot and Bažant 1987).
///
/// Its tension rises to the tensile strength, then fades to nothing at `spent_strain`, as bars take
/// over between the cracks. It unloads from tension towards the origin.
class MemberConcrete {
public:
  struct Parameters {
    Strut::Parameters strut;
    double tensile_strength;
    double spent_strain;
  };
  struct State {
    double most_shortening = 0;
    double most_mean_shortening = 0;
    double crushing = 0;  ///< the mean shortening past the peak, each bit times its `haste`
    double most_stretch = 0;
  };

  explicit MemberConcrete(const Parameters& p)
      : p_(p),
        band_(p.strut),
        lasting_(without_fall(p.strut)),
        cracking_strain_(p.tensile_strength / p.strut.modulus) {
    require(p.tensile_strength >= 0 && p.spent_strain > cracking_strain_,
            "a member's concrete must crack before its tension is spent");
  }

  /// The tangent is at a fixed mean strain. A `haste` of 2 halves the energy of further crushing.
  [[nodiscard]] Response<State> respond(double strain, double mean_strain, double haste,
                                        State state) const {
    const double further =
        -mean_strain - std::max(state.most_mean_shortening, p_.strut.peak_strain);
    state.crushing += haste * std::max(further, 0.0);
    state.most_mean_shortening = std::max(state.most_mean_shortening, -mean_strain);
    if (strain > 0) return stretched(strain, state);
    const auto stress = lasting_.respond(strain, kept(state), {state.most_shortening});
    state.most_shortening = stress.state.most_shortening;
    return {stress.value, stress.by_strain, state};
  }
  /// Where the strain is even.
  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    return respond(strain, strain, 1, committed);
  }

  [[nodiscard]] double initial_stiffness() const { return p_.strut.modulus; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] bool has_cracked(const State& state) const {
    return state.most_stretch > cracking_strain_;
  }
  [[nodiscard]] static bool has_crushed(const State& state) { return state.crushing > 0; }

private:
  static Strut without_fall(Strut::Parameters strut) {
    constexpr double endless = 1e30;
    strut.crushing_energy = endless;
    return Strut(strut);
  }

  [[nodiscard]] double kept(const State& state) const {
    if (!has_crushed(state)) return 1;
    return -band_.respond(-p_.strut.peak_strain - state.crushing, 1, {}).value / p_.strut.strength;
  }

  [[nodiscard]] Response<State> stretched(double strain, State state) const {
    state.most_stretch = std::max(state.most_stretch, strain);
    if (state.most_stretch >= p_.spent_strain) return {0, 0, state};
    if (!has_cracked(state)) return {p_.strut.modulus * strain, p_.strut.modulus, state};
    const double fading = p_.tensile_strength / (p_.spent_strain - cracking_strain_);
    const double secant = fading * (p_.spent_strain - state.most_stretch) / state.most_stretch;
    return {secant * strain, strain == state.most_stretch ? -fading : secant, state};
  }

  Parameters p_;
  Strut band_;
  Strut lasting_;
  double cracking_strain_;
};

}  // namespace bracewall
