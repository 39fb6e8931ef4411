#pragma once

#include "materials/bar.h"
#include "materials/tendon.h"
#include "models/mesh/confinement.h"

// The laws of bars and tendons as they are drawn. docs/theory/bars.md gives the sources.

namespace bracewall::mesh {

/// How a bar is held.
struct BarSetting {
  double diameter;
  double buckling_length = 0;  ///< 0: it cannot buckle
  double splice_strength = 0;  ///< the stress that its lap develops; 0: it has none here
  /// The member's deformation over the bar's strain: above 1 where the bar also slips out of a
  /// footing, and the gauge length for a spring.
  double deformation_per_strain = 1;
  double area = 1;  ///< a spring's law gives the force of this area
};

/// Where it is not given, that which goes with their stretched length.
double diameter_of(const wall::Bars& bars);

Bar bar_law(const wall::Steel& steel, const BarSetting& setting);

/// `prestress` is in MPa.
Tendon tendon_law(const wall::Steel& steel, double prestress, const BarSetting& setting);

/// The length over which these bars buckle: the number of the hoops' spacings that their stiffness
/// allows (Dhakal and Maekawa 2002). `bars` are all those of the cage, with their diameter.
double buckling_length(const wall::Bars& bars, const Cage& cage);

/// The same for a bar that no hoop holds.
double unheld_length(double diameter);

/// The mean stress that a lap develops (fib Model Code 2010, equation 6.1-19). `cover` is clear,
/// and `link_share` is the area of the links that cross the lap, over its length and diameter.
double splice_strength(double lap, double diameter, double concrete_strength, double cover,
                       double link_share);

}  // namespace bracewall::mesh
