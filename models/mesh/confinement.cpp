#include "models/mesh/confinement.h"

#include <algorithm>
#include <cmath>

namespace bracewall::mesh {
namespace {

constexpr double residual_share = 0.2;  // of the strength, after crushing

/// The share of the core that the arches between hoops, and between held bars, leave confined
/// (Sheikh and Uzumeri 1982, as in EN 1998-1 §5.4.3.2.2).
double effectiveness(const Cage& cage) {
  const double width = cage.core_width();
  const double depth = cage.core_depth();
  const double squared_gaps =
      2 * depth * depth / (cage.legs_across - 1) + 2 * width * width / (cage.legs_along - 1);
  const auto left = [](double lost) { return std::max(1 - lost, 0.0); };
  return left(cage.spacing() / (2 * width)) * left(cage.spacing() / (2 * depth)) *
         left(squared_gaps / (6 * width * depth));
}

/// The geometric mean of the pressures along and across the section, with hoops at this stress.
double effective_pressure(const Cage& cage, double stress) {
  const double per_leg = cage.leg_area() * stress / cage.spacing();
  return effectiveness(cage) * per_leg *
         std::sqrt(cage.legs_along * cage.legs_across / (cage.core_width() * cage.core_depth()));
}

}  // namespace

double Cage::spacing() const {
  constexpr double usual = 100;  // mm
  return hoops.spacing > 0 ? hoops.spacing : std::min(2 * std::min(width, depth) / 3, usual);
}

Cage cage_of(const wall::Edges& edges) {
  return {edges.width,        edges.depth, edges.cover, edges.hoops, std::max(edges.hoops.legs, 2),
          2 + edges.crossties};
}

Strut::Parameters plain_strut(const wall::Concrete& concrete, double crushing, double band_length) {
  const auto [strength, modulus] = concrete;
  // EN 1992-1-1, table 3.1, without its cap of 0.0028, and never so small that the curve could not
  // bend over.
  const double peak_strain = std::max(0.0007 * std::pow(strength, 0.31), 1.2 * strength / modulus);
  return {.strength = strength,
          .modulus = modulus,
          .peak_strain = peak_strain,
          .residual_strength = residual_share * strength,
          .crushing_energy = crushing * std::sqrt(strength),
          .band_length = band_length};
}

// The gain is the largest under biaxial stress (Kupfer, Hilsdorf and Rüsch 1969), and is taken to
// fade within one thickness.
double restraint_gain(double distance, double thickness) {
  return 0.27 * std::max(1 - distance / thickness, 0.0);
}

Strut::Parameters strengthened(Strut::Parameters strut, double gain) {
  strut.strength *= 1 + gain;
  strut.residual_strength *= 1 + gain;
  strut.peak_strain *= 1 + 5 * gain;
  return strut;
}

std::optional<Core> confined_core(const Cage& cage, const Strut::Parameters& plain,
                                  double restraint) {
  if (cage.hoops.ratio == 0) return std::nullopt;
  // Stronger hoops have not yielded when the core peaks (ACI 318-19 table 20.2.2.4a).
  constexpr double highest_stress = 690;  // MPa
  const wall::Steel& steel = cage.hoops.steel;
  const double pressure = effective_pressure(cage, std::min(steel.yield_stress, highest_stress));
  if (pressure == 0) return std::nullopt;

  // Mander, Priestley and Park (1988), whose formula was drawn up to a pressure of 0.3·fc.
  const double relative = std::min(pressure / plain.strength, 0.3);
  const double gain = 2.254 * (std::sqrt(1 + 7.94 * relative) - 1) - 2 * relative;
  Strut::Parameters strut = strengthened(plain, gain + restraint);
  // The core takes the work that breaks the hoops: 1.4·ρs·fy·εsu in each unit of volume (Paulay and
  // Priestley 1992), where ρs·fy is twice the pressure. Under cycles εsu is 0.6 of the elongation
  // (Priestley). The core crushes over 2.5 times its smaller side (Markeset and Hillerborg 1995).
  const double work =
      1.4 * 2 * effective_pressure(cage, steel.yield_stress) * 0.6 * steel.elongation;
  strut.crushing_energy += work * 2.5 * std::min(cage.core_width(), cage.core_depth());
  return Core{cage.core_width() * cage.core_depth() / (cage.width * cage.depth), pressure, strut};
}

}  // namespace bracewall::mesh
