#pragma once

#include <vector>

#include "models/strength/methods/section.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// A column with a wing wall on one side or both, after the AIJ lateral capacity standard (2016).
struct WingWalledColumn {
  double column_width = 0;
  double column_depth = 0;
  double wing_thickness = 0;
  double compression_wing = 0;  ///< its length, which may be 0
  double tension_wing = 0;
  double concrete_strength = 0;
  double axial_load = 0;  ///< on the column's axis
  std::vector<ForceLayer> bars;
  double shear_span = 0;
  double wing_tension_bar_area = 0;  ///< the outer two layers of the tension wing
  double column_tension_bar_area = 0;
  double horizontal_ratio = 0;
  double horizontal_yield_stress = 0;
  bool horizontal_bars_continuous = true;  ///< false if they stop in the column
  double hoop_area = 0;
  double hoop_spacing = 0;
  double hoop_yield_stress = 0;

  void describe(Keys& keys);
};

Sheet calculate(const WingWalledColumn& column);

}  // namespace bracewall::strength
