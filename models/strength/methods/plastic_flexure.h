#pragma once

#include <optional>
#include <vector>

#include "models/strength/methods/section.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// The fully plastic moment of a section made of rectangles.
struct PlasticFlexure {
  struct Rectangle {
    double depth = 0;
    double width = 0;
    double bar_area = 0;  ///< spread evenly over the depth
    double yield_stress = 0;
    std::optional<double> concrete_strength;  ///< if it differs from the section's

    void describe(Keys& keys);
  };

  /// It yields in tension, and keeps its prestress in the compression zone.
  struct Tendon {
    double depth = 0;
    double yield_force = 0;
    double prestress = 0;

    void describe(Keys& keys);
  };

  std::vector<Rectangle> rectangles;  ///< in order from the compressed edge
  std::vector<BarLayer> bars;
  std::vector<Tendon> tendons;
  double concrete_strength = 0;
  double block_factor = 0.85;
  double axial_load = 0;  ///< at the centroid of the gross area
  double shear_span = 0;

  void describe(Keys& keys);
};

Sheet calculate(const PlasticFlexure& section);

}  // namespace bracewall::strength
