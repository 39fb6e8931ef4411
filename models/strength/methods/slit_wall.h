#pragma once

#include <optional>
#include <vector>

#include "models/strength/methods/section.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// A cantilever wall with a slit at each end of its base, after Tanaka et al. (2016).
struct SlitWall {
  /// Bars across the slits, the same on both sides.
  struct SlitBars {
    double yield_force = 0;  ///< on one side
    double arm = 0;          ///< between the two sides
    std::optional<double> debonded_length;
    std::optional<double> yield_strain;

    void describe(Keys& keys);
  };

  double thickness = 0;
  double core_length = 0;
  double shear_span = 0;
  double concrete_strength = 0;
  double axial_load = 0;
  std::vector<ForceLayer> core_bars;
  std::vector<SlitBars> slit_bars;
  double arch_depth = 0;           ///< the wall's length less one slit
  double truss_depth = 0;          ///< between the outermost core bars
  double horizontal_bar_area = 0;  ///< of one set
  double horizontal_bar_spacing = 0;
  double horizontal_yield_stress = 0;
  double hinge_rotation = 0.01;
  std::vector<double> drifts{0, 0.02};  ///< at which the shear strengths are wanted

  void describe(Keys& keys);
};

/// The length over which to debond bars so that they yield at a chosen drift.
struct DebondedLength {
  double drift = 0;
  double arm = 0;
  double yield_strain = 0;

  void describe(Keys& keys);
};

Sheet calculate(const SlitWall& wall);
Sheet calculate(const DebondedLength& bars);

}  // namespace bracewall::strength
