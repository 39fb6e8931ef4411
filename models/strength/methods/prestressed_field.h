#pragma once

#include <string>

#include "models/strength/methods/prestressed_wall.h"

// The mechanics of the prestressed wall. prestressed_wall.cpp gives each value's equation.

namespace bracewall::strength {

/// What stays the same while the tension column's force is reduced.
struct PrestressedField {
  explicit PrestressedField(const PrestressedWall& wall);

  double side_ratio;  ///< κ
  double angle;       ///< θ, in degrees from the horizontal
  double span;        ///< l
  double thickness;   ///< te
  double strut;       ///< w; this and the next five are forces per length
  double strut_horizontal;
  double strut_vertical;
  double strut_shear;
  double column_pressure;
  double side_sliding;
  double tendon_yield;  ///< Ny
  double prestress_ratio;
  double first_moment;  ///< Mc1
  double loaded_height;
  double first_shear;
  double side_excess;  ///< ΔQwv
  double panel_tendon_force = 0;
  double panel_tendon_moment = 0;  ///< about the compression column
};

/// One solution, with the tension column carrying `share` of its yield force.
struct PrestressedPass {
  PrestressedPass(const PrestressedWall& wall, const PrestressedField& field, double share);

  double share;  ///< k
  /// Why there is no solution; the later values then mean nothing.
  std::string objection;
  double tension = 0;
  double linear_term = 0;    ///< B
  double constant_term = 0;  ///< x
  double raw_landing = 0;    ///< ξraw
  double landing = 0;        ///< ξ
  double panel_shear = 0;
  double column_axial = 0;
  double column_compression = 0;
  double neutral_axis = 0;
  double column_moment = 0;
  double hinge_shear = 0;
  double column_sliding = 0;
  double panel_sliding = 0;
  double shed_shear = 0;
  double column_shear = 0;
  int sliding_case = 0;
  double strength = 0;
  double balancing_tension = 0;  ///< Teq
  double imbalance = 0;

  [[nodiscard]] bool column_holds() const { return sliding_case <= 2; }

private:
  void solve_panel(const PrestressedWall& wall, const PrestressedField& field);
  void solve_column(const PrestressedWall& wall, const PrestressedField& field);
  void check_sliding(const PrestressedWall& wall, const PrestressedField& field);
  void check_equilibrium(const PrestressedWall& wall, const PrestressedField& field);
};

}  // namespace bracewall::strength
