#include "materials/bar_damage.h"

namespace bracewall {

BarDamage::BarDamage(const Parameters& p)
    : p_(p),
      per_deformation_(1 / p.deformation_per_strain),
      per_breaking_strain_(1 / p.breaking_strain),
      per_fatigue_strain_(1 / p.fatigue_strain),
      knee_strain_(p.yield_strain * std::max(7.0, 55 - 2.3 * p.slenderness)) {
  require(p.yield_strain > 0 && p.breaking_strain >= p.yield_strain && p.fatigue_strain > 0,
          "a bar needs 0 < yield strain <= breaking strain, and a fatigue strain above 0");
  require(p.slenderness >= 0 && p.hardening >= 0 && p.deformation_per_strain > 0,
          "a bar needs a slenderness and a hardening of at least 0, and a gauge above 0");
  require(p.splice_strain >= p.yield_strain && p.splice_span > 0 && p.splice_residual >= 0 &&
              p.splice_residual <= 1,
          "a splice must fail after its elastic range, over some strain, to a share of 0 to 1");

  const double knee_over_yield = 1 + p.hardening * (knee_strain_ / p.yield_strain - 1);
  least_share_ = 0.2 / knee_over_yield;
  knee_share_ = std::clamp(1.1 - 0.016 * p.slenderness, least_share_, 1.0);
  late_slope_ = 0.02 / (p.yield_strain * knee_over_yield);
}

}  // namespace bracewall
