#pragma once

#include <optional>
#include <vector>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// The factors by which openings reduce one storey's shear strength and stiffness.
struct Openings {
  struct Opening {
    double length = 0;
    double height = 0;
    std::optional<double> x;  ///< from the lower left corner of the clear panel
    std::optional<double> y;

    void describe(Keys& keys);
  };

  double column_spacing = 0;
  double column_depth = 0;
  double storey_height = 0;  ///< between beam centres
  double clear_height = 0;
  std::vector<Opening> openings;
  std::optional<double> total_height;  ///< of this storey and those above it
  std::optional<double> total_opening_height;
  std::optional<double> height_factor;
  std::optional<double> strut_area;

  void describe(Keys& keys);
};

Sheet calculate(const Openings& storey);

}  // namespace bracewall::strength
