#include "materials/cracked_concrete.h"

namespace bracewall {

CrackedConcrete::CrackedConcrete(const Parameters& p)
    : p_(p),
      strut_(p.strut),
      cracking_strain_(p.tensile_strength / p.strut.modulus),
      per_tensile_strength_(1 / p.tensile_strength),
      falling_slope_(-p.tensile_strength / (p.spent_strain - cracking_strain_)),
      most_weakening_(1 / (p.least_kept * p.least_kept)) {
  require(p.tensile_strength > 0 && p.spent_strain > cracking_strain_,
          "cracked concrete needs a tensile strength above 0, spent beyond its cracking strain");
  require(p.softening >= 0 && p.softening_onset >= 0,
          "cracked concrete needs a softening and an onset of at least 0");
  require(p.least_kept > 0 && p.least_kept <= 1,
          "cracked concrete needs to keep a share of its strength between 0 and 1");
  require(p.misfit >= 0 && p.reopening_share >= 0,
          "cracked concrete needs a misfit and a reopening share of at least 0");
  if (!p.core) return;
  require(p.core->share > 0 && p.core->share <= 1, "a core needs a share between 0 and 1");
  core_.emplace(p.core->strut);
  core_share_ = p.core->share;
}

}  // namespace bracewall
