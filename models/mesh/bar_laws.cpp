#include "models/mesh/bar_laws.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bracewall::mesh {
namespace {

/// Past this λ, Dhakal and Maekawa's bar keeps hardly more than its least stress.
constexpr double most_slenderness = 50;

double gauge_length(const BarSetting& setting) {
  return stretched_length(wall::Bars{.diameter = setting.diameter});
}

/// Tripathi, Dhakal, Dashti and Massone (2018): a slender bar bends more as it buckles. A bar held
/// at six diameters or closer gets 0.166, which is near the 0.16 of Mander and others (1994).
double fatigue_strain(double slenderness) {
  constexpr double stocky = 12;
  return 0.2 - std::max(slenderness, stocky) / 350;
}

/// The bond holds over a slip of 1 mm, and has fallen to friction when the ribs have moved by
/// their spacing, about 0.7 diameters (fib Model Code 2010). Friction keeps 0.2·fy (ASCE 41).
void add_splice(const BarSetting& setting, ReinforcingBar::Parameters& steel,
                BarDamage::Parameters& damage) {
  const double strength = setting.splice_strength;
  if (strength == 0 || strength >= steel.tensile_strength) return;
  const double past_yield = std::max(strength - steel.yield_stress, 0.0);
  if (past_yield > 0 && steel.hardening == 0) return;
  damage.splice_residual = std::min(0.2 * steel.yield_stress / strength, 1.0);
  steel.yield_stress -= std::max(steel.yield_stress - strength, 0.0);
  steel.tensile_strength = strength;
  damage.yield_strain = steel.yield_stress / steel.modulus;
  constexpr double holding_slip = 1;  // mm
  damage.splice_strain = damage.yield_strain + holding_slip / gauge_length(setting) +
                         (past_yield > 0 ? past_yield / (steel.hardening * steel.modulus) : 0);
  damage.splice_span = 0.7 * setting.diameter / gauge_length(setting);
}

}  // namespace

double diameter_of(const wall::Bars& bars) {
  return stretched_length(bars) / stretched_length(wall::Bars{.diameter = 1});
}

Bar bar_law(const wall::Steel& given, const BarSetting& setting) {
  const double slenderness =
      std::min(setting.buckling_length / setting.diameter * std::sqrt(given.yield_stress / 100),
               most_slenderness);
  ReinforcingBar::Parameters steel{given.modulus, given.yield_stress, given.hardening,
                                   given.tensile_strength, ReinforcingBar::Reversal::rounded};
  BarDamage::Parameters damage{.yield_strain = given.yield_stress / given.modulus,
                               .breaking_strain = given.elongation,
                               .fatigue_strain = fatigue_strain(slenderness),
                               .slenderness = slenderness,
                               .hardening = given.hardening,
                               .deformation_per_strain = setting.deformation_per_strain};
  add_splice(setting, steel, damage);
  steel.modulus *= setting.area / setting.deformation_per_strain;
  steel.yield_stress *= setting.area;
  steel.tensile_strength *= setting.area;
  return Bar(ReinforcingBar(steel), BarDamage(damage), gauge_length(setting));
}

Tendon tendon_law(const wall::Steel& steel, double prestress, const BarSetting& setting) {
  const double area = setting.area;
  return Tendon({.stiffness = area * steel.modulus / setting.deformation_per_strain,
                 .strength = area * steel.yield_stress,
                 .hardening = steel.hardening,
                 .prestress = area * prestress,
                 .tensile_strength = area * steel.tensile_strength,
                 .breaking_deformation = setting.deformation_per_strain * steel.elongation,
                 .gauge_length = gauge_length(setting)});
}

double buckling_length(const wall::Bars& bars, const Cage& cage) {
  if (cage.hoops.ratio == 0) return unheld_length(bars.diameter);
  using std::numbers::pi;
  const double spacing = cage.spacing();
  const double rigidity = 0.5 * bars.steel.modulus * pi * std::pow(bars.diameter, 4) / 64 *
                          std::sqrt(bars.steel.yield_stress / 400);
  // The legs across the section hold the bars of one of its faces.
  const double held = std::max(bars.area / (pi * bars.diameter * bars.diameter / 4) / 2, 1.0);
  const double tie = cage.hoops.steel.modulus * cage.leg_area() / cage.core_width() *
                     std::min(cage.legs_across / held, 1.0);
  const double ratio = tie / (std::pow(pi, 4) * rigidity / std::pow(spacing, 3));
  constexpr double needed[]{0.75, 0.1649, 0.0976, 0.0448, 0.0084, 0.0063, 0.0037};
  const auto too_soft = std::ranges::count_if(needed, [&](double least) { return ratio < least; });
  return std::min(static_cast<double>(1 + too_soft) * spacing, unheld_length(bars.diameter));
}

double unheld_length(double diameter) {
  constexpr double diameters = 25;  // assumed
  return diameters * diameter;
}

double splice_strength(double lap, double diameter, double concrete_strength, double cover,
                       double link_share) {
  // The equation's own limits, with links halfway between its best and worst places.
  const double restraint =
      std::pow(std::clamp(cover / diameter, 0.5, 3.5), 0.25) + 6 * std::min(link_share, 0.05);
  return 54 * std::pow(concrete_strength / 25, 0.25) * std::pow(25 / diameter, 0.2) *
         std::pow(lap / diameter, 0.55) * restraint;
}

}  // namespace bracewall::mesh
