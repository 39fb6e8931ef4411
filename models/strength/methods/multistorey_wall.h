#pragma once

#include <optional>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// Precast panels on bedding mortar in a frame of several storeys, after Furuya et al.
struct MultistoreyWall {
  double column_spacing = 0;
  double thickness = 0;
  double column_depth = 0;
  double column_width = 0;
  double shear_span = 0;
  double storey_height = 0;
  double concrete_strength = 0;       ///< of the cast-in-place concrete
  double horizontal_yield_force = 0;  ///< one storey's beam bars and anchored panel bars
  double dowel_strength = 0;          ///< of all bars across a horizontal joint, at 2 mm of slip
  double friction = 0.7;
  double hoop_steel_stress = 0;  ///< the column's hoop ratio times its yield stress
  double column_bar_spacing = 0;
  double column_bar_area = 0;
  double column_bar_yield_stress = 0;
  double vertical_yield_force = 0;
  double axial_load = 0;
  std::optional<double> column_arch_length;

  void describe(Keys& keys);
};

Sheet calculate(const MultistoreyWall& wall);

}  // namespace bracewall::strength
