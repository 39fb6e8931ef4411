#pragma once

#include <vector>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// The sliding strength of a precast joint, after Hoshi and Mochizuki.
struct JointStrength {
  struct CrossingBars {
    double area = 0;
    double yield_stress = 0;

    void describe(Keys& keys);
  };

  double area = 0;
  double key_area = 0;
  double concrete_strength = 0;  ///< the weakest of the concretes and the mortar that meet here
  double axial_load = 0;         ///< across the joint
  std::vector<CrossingBars> bars;

  void describe(Keys& keys);
};

Sheet calculate(const JointStrength& joint);

}  // namespace bracewall::strength
