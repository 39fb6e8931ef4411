#pragma once

#include <optional>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// A wall between two columns, after the JCI committee's report (Kato et al., 2018).
struct WallFlexure {
  double column_spacing = 0;
  double column_bar_area = 0;
  double column_bar_yield_stress = 0;
  double panel_bar_area = 0;
  double panel_bar_yield_stress = 0;
  double axial_load = 0;
  std::optional<double> shear_span;

  // To check that the compression zone stays within the column.
  std::optional<double> concrete_strength;
  std::optional<double> column_width;
  std::optional<double> column_depth;

  // The correction for shear.
  double swelling_moment = 0;
  std::optional<double> strut_force;
  std::optional<double> strut_offset;

  // To estimate the strut's force and offset instead.
  bool estimate_strut = false;
  std::optional<double> thickness;
  std::optional<double> horizontal_steel_stress;

  void describe(Keys& keys);
};

Sheet calculate(const WallFlexure& wall);

}  // namespace bracewall::strength
