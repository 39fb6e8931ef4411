#include "materials/cracked_concrete.h"

#include <cmath>

namespace bracewall {

CrackedConcrete::CrackedConcrete(const Parameters& p)
    : p_(p), strut_(p.compression), cracking_strain_(p.tensile_strength / initial_stiffness()) {
  require(p.tensile_strength > 0 && p.spent_strain > cracking_strain_,
          "cracked concrete needs a tensile strength above 0, spent beyond its cracking strain");
  require(p.softening >= 0 && p.least_softened > 0 && p.least_softened <= 1,
          "cracked concrete needs softening >= 0, and to keep a share between 0 and 1");
}

Response<double> CrackedConcrete::stretch(double strain, double most) const {
  const double reach = std::max(strain, most);
  if (reach <= cracking_strain_) return {initial_stiffness() * strain, initial_stiffness(), reach};
  if (reach >= p_.spent_strain) return {0, 0, reach};
  const double slope = -p_.tensile_strength / (p_.spent_strain - cracking_strain_);
  const double stress = slope * (reach - p_.spent_strain);
  if (strain >= most) return {stress, slope, reach};
  return {stress * strain / most, stress / most, most};
}

CrackedConcrete::Braces CrackedConcrete::respond(double tie_strain, double strut_strain,
                                                 const State& committed) const {
  Braces braces{.state = committed};
  if (tie_strain > 0) {
    const auto tie = stretch(tie_strain, committed.most_stretch);
    braces.tie = tie.force;
    braces.tie_slope = tie.tangent;
    braces.state.most_stretch = tie.state;
    if (strut_strain > 0) {
      braces.strut_slope = tie.force / tie_strain;
      braces.strut = braces.strut_slope * strut_strain;
      braces.strut_by_tie_strain = (tie.tangent - braces.strut_slope) * strut_strain / tie_strain;
      return braces;
    }
  }

  const auto strut = strut_.respond(strut_strain, committed.strut);
  braces.state.strut = strut.state;
  const double unbounded = 1 / (0.8 + p_.softening * std::max(tie_strain, 0.0));
  const double kept = std::clamp(unbounded, p_.least_softened, 1.0);
  braces.strut = kept * strut.force;
  braces.strut_slope = kept * strut.tangent;
  if (kept == unbounded) braces.strut_by_tie_strain = -p_.softening * kept * braces.strut;

  if (tie_strain <= 0) {
    const double ratio = strut_strain < 0 ? tie_strain / strut_strain : 0;
    braces.tie_slope = strut_strain < 0 ? strut.force / strut_strain : strut.tangent;
    braces.tie = ratio * strut.force;
    braces.tie_by_strut_strain = (strut.tangent - braces.tie_slope) * ratio;
  }
  return braces;
}

}  // namespace bracewall
