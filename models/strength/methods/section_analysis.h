#pragma once

#include <optional>
#include <vector>

#include "models/strength/methods/section.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// Plane sections with Umemura's e-function for the concrete.
struct SectionAnalysis {
  struct Rectangle {
    double depth = 0;
    double width = 0;
    std::optional<double> concrete_strength;  ///< if it differs from the section's

    void describe(Keys& keys);
  };

  std::vector<Rectangle> rectangles;  ///< in order from the compressed edge
  std::vector<BarLayer> bars;
  double concrete_strength = 0;
  double axial_load = 0;
  std::optional<double> shear_span;
  double peak_strain = 0.002;
  double ultimate_strain = 0.003;
  double steel_modulus = 205000;
  std::vector<double> edge_strains;  ///< states to show in full, besides the strongest

  void describe(Keys& keys);
};

Sheet calculate(const SectionAnalysis& section);

}  // namespace bracewall::strength
