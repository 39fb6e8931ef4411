#pragma once

#include <optional>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// A rectangular beam or column in double curvature, by the customary Japanese formulas.
struct FrameMember {
  bool is_column = false;
  double width = 0;
  double depth = 0;
  double effective_depth = 0;
  double clear_length = 0;
  double tension_bar_area = 0;
  double main_bar_area = 0;
  double yield_stress = 0;
  double concrete_strength = 0;
  std::optional<double> concrete_modulus;
  std::optional<double> unit_weight;  ///< kN/m³, to estimate a modulus that is not given
  double axial_load = 0;
  double hoop_ratio = 0;
  double hoop_yield_stress = 0;
  std::optional<double> section_modulus;
  double hardening = 0.001;  ///< the slope after yield over the initial one

  void describe(Keys& keys);
};

Sheet calculate(const FrameMember& member);

}  // namespace bracewall::strength
