#pragma once

#include <vector>

#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// A precast panel between two post-tensioned columns, after Mochizuki et al. (2002).
struct PrestressedWall {
  struct Tendon {
    double yield_force = 0;
    double distance = 0;  ///< from the axis of the compression column

    void describe(Keys& keys);
  };

  double panel_length = 0;  ///< clear
  double panel_height = 0;
  double shear_span = 0;
  double panel_thickness = 0;
  double duct_diameter = 0;  ///< of an ungrouted duct in the panel
  double panel_concrete_strength = 0;

  // Of one column.
  double column_width = 0;
  double column_depth = 0;
  double column_concrete_strength = 0;
  double tendon_ratio = 0;
  double tendon_yield_stress = 0;
  double tendon_spacing = 0;  ///< between its two groups of tendons
  double prestress = 0;       ///< after losses
  double column_axial_load = 0;
  double socket_depth = 0;
  double mortar_strength = 0;
  bool column_ducts_grouted = true;

  // Across the joints.
  double side_joint_bars = 0;  ///< yield force per length
  double base_joint_bars = 0;
  std::vector<Tendon> panel_tendons;
  bool panel_ducts_grouted = false;
  double dowel_yield_force = 0;
  double key_area = 0;
  double key_concrete_strength = 0;
  double key_bar_area = 0;
  double key_bar_yield_stress = 0;
  double plate_strength = 0;

  void describe(Keys& keys);
};

Sheet calculate(const PrestressedWall& wall);

}  // namespace bracewall::strength
