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

inline constexpr double first_slip = 0.05;       ///< δ1, in mm
inline constexpr double keyed_dowel_slip = 2.0;  ///< δ2
inline constexpr double plain_dowel_slip = 2.5;

/// 1.28·as·√(fc·σy)
double dowel_action(const JointStrength::CrossingBars& bars, double concrete_strength);
/// 0.54·as·σy: the friction that the tension of anchored bars brings.
double bar_clamping(double yield_force);

Sheet calculate(const JointStrength& joint);

}  // namespace bracewall::strength
