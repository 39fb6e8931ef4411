#pragma once

#include <optional>

#include "models/strength/calculation.h"

namespace bracewall::strength {

/// Hirosawa's empirical shear strength of a monolithic wall.
struct HirosawaShear {
  double length = 0;  ///< overall
  double thickness = 0;
  double boundary_depth = 0;  ///< of a column or flange at each end; 0 for a rectangular wall
  double boundary_width = 0;
  double shear_span = 0;
  double concrete_strength = 0;
  double tension_bar_area = 0;
  double horizontal_ratio = 0;
  double horizontal_yield_stress = 0;
  double axial_load = 0;

  void describe(Keys& keys);
};

/// The formula's two constants that carry a unit.
struct HirosawaConstants {
  double concrete;  ///< MPa, added to the concrete's strength
  double steel;     ///< √MPa
};

struct HirosawaStrengths {
  double minimum;
  double mean;
};

/// Records the formula for a wall whose horizontal bars give `steel_stress` over its thickness.
HirosawaStrengths record_hirosawa(Calculation& c, const HirosawaShear& wall, double steel_stress,
                                  HirosawaConstants constants);

/// The nominal shear strength of ACI 318, with no reduction factor.
struct AciShear {
  double length = 0;
  double height = 0;
  double thickness = 0;
  double concrete_strength = 0;
  double horizontal_ratio = 0;
  double horizontal_yield_stress = 0;
  double lightweight_factor = 1;
  double axial_load = 0;  ///< only tension matters
  std::optional<double> gross_area;

  void describe(Keys& keys);
};

Sheet calculate(const HirosawaShear& wall);
Sheet calculate(const AciShear& wall);

}  // namespace bracewall::strength
