#pragma once

#include <optional>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// One storey of a wall between two columns, as the three models of design software see it.
struct WallStiffness {
  double column_spacing = 0;
  double storey_height = 0;
  double thickness = 0;
  double column_width = 0;
  double column_depth = 0;
  double concrete_modulus = 0;
  double poisson_ratio = 0.2;
  double shape_factor = 1.2;
  double stiffness_factor = 1;  ///< for openings and cracking

  // For the nonlinear shear spring.
  std::optional<double> concrete_strength;
  double axial_stress = 0;
  std::optional<double> horizontal_steel_stress;  ///< the wall bars' ratio times their yield stress
  std::optional<double> shear_strength;

  void describe(Keys& keys);
};

Sheet calculate(const WallStiffness& wall);

}  // namespace bracewall::strength
