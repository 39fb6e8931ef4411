#include "models/strength/methods/prestressed_field.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr double joint_friction = 0.7;

double strut_angle(double side_ratio) {
  if (side_ratio < 0.8) return 25 * side_ratio + 25;
  if (side_ratio < 1.2) return 45;
  return std::min(25 * side_ratio + 15, 60.0);
}

/// The shear at a column's foot: hinges close together under the panel's pressure, or at its ends.
double shear_at_hinge(double moment, double pressure, double height) {
  return std::max(std::sqrt(2 * moment * std::max(pressure, 0.0)), 2 * moment / height);
}

}  // namespace

PrestressedField::PrestressedField(const PrestressedWall& wall)
    : side_ratio(wall.panel_height / wall.panel_length),
      angle(strut_angle(side_ratio)),
      span(wall.panel_length + wall.column_depth),
      thickness(wall.panel_thickness - wall.duct_diameter),
      strut(0.63 * wall.panel_concrete_strength * thickness) {
  const double radians = angle * std::numbers::pi / 180;
  strut_horizontal = strut * square(std::cos(radians));
  strut_vertical = strut * square(std::sin(radians));
  strut_shear = strut * std::sin(radians) * std::cos(radians);
  column_pressure = strut_horizontal - wall.side_joint_bars;
  side_sliding = joint_friction * (strut_horizontal + wall.side_joint_bars);
  tendon_yield =
      wall.tendon_ratio * wall.column_width * wall.column_depth * wall.tendon_yield_stress;
  prestress_ratio = wall.prestress / tendon_yield;
  first_moment = tendon_yield * wall.column_depth / 2;
  loaded_height = column_pressure > 0
                      ? std::min(std::sqrt(2 * first_moment / column_pressure), wall.panel_height)
                      : wall.panel_height;
  first_shear = shear_at_hinge(first_moment, column_pressure, wall.panel_height);
  side_excess = std::max(strut_shear - side_sliding, 0.0) * loaded_height;
  for (const PrestressedWall::Tendon& tendon : wall.panel_tendons) {
    panel_tendon_force += tendon.yield_force;
    panel_tendon_moment += tendon.yield_force * tendon.distance;
  }
}

PrestressedPass::PrestressedPass(const PrestressedWall& wall, const PrestressedField& field,
                                 double tension_share)
    : share(tension_share) {
  solve_panel(wall, field);
  if (objection.empty()) solve_column(wall, field);
  if (!objection.empty()) return;
  check_sliding(wall, field);
  check_equilibrium(wall, field);
}

/// Moments about the foot of the compression column.
void PrestressedPass::solve_panel(const PrestressedWall& wall, const PrestressedField& field) {
  const double length = wall.panel_length;
  tension = share * field.tendon_yield;
  linear_term = -wall.shear_span / length * field.strut_shear / field.strut_vertical -
                wall.column_depth / (2 * length);
  const double restoring = (wall.column_axial_load + tension) * field.span +
                           wall.base_joint_bars * length * field.span / 2 +
                           field.panel_tendon_moment + field.first_moment;
  const double spent =
      field.first_shear * wall.shear_span + field.side_excess * wall.column_depth / 2;
  constant_term = 2 * (restoring - spent) / (field.strut_vertical * square(length));
  if (constant_term <= 0) {
    objection = fmt::format(
        "no strut can form (x = {:.4g} ≤ 0): the compression column's shear alone overturns the "
        "wall with {}, and the tendons, bars and gravity load restore only {}",
        constant_term, with_unit(spent, "N*mm"), with_unit(restoring, "N*mm"));
    return;
  }
  raw_landing = linear_term + std::sqrt(square(linear_term) + constant_term);
  landing = std::min(raw_landing, 1.0);
  panel_shear = field.strut_shear * landing * length;
}

/// Moments about the foot of the tension column.
void PrestressedPass::solve_column(const PrestressedWall& wall, const PrestressedField& field) {
  const double landed = landing * wall.panel_length;
  const double face = field.span - wall.column_depth / 2;
  const double moment =
      (panel_shear + field.first_shear) * wall.shear_span -
      field.strut_vertical * landed * (face - landed / 2) - field.side_excess * face +
      wall.base_joint_bars * wall.panel_length * field.span / 2 +
      field.panel_tendon_force * field.span - field.panel_tendon_moment - field.first_moment;
  column_axial = wall.column_axial_load + moment / field.span;
  column_compression = column_axial + field.tendon_yield / 2;
  neutral_axis = std::max(column_compression, 0.0) /
                 (0.83 * wall.column_width * wall.column_concrete_strength);
  if (neutral_axis > wall.column_depth) {
    objection = fmt::format(
        "the compression column crushes: its force C = {} needs a depth Xn = {}, and D is {}",
        with_unit(column_compression, "N"), with_unit(neutral_axis, "mm"),
        with_unit(wall.column_depth, "mm"));
    return;
  }
  column_moment = column_compression >= 0
                      ? column_compression * (0.5 * wall.column_depth - 0.42 * neutral_axis) +
                            0.25 * field.tendon_yield * wall.tendon_spacing
                      : std::max(column_axial + field.tendon_yield, 0.0) * wall.tendon_spacing / 2;
  hinge_shear = shear_at_hinge(column_moment, field.column_pressure, wall.panel_height);
}

void PrestressedPass::check_sliding(const PrestressedWall& wall, const PrestressedField& field) {
  const double half_yield = field.tendon_yield / 2;
  column_sliding = 0.6 * std::max(column_axial + (1 + field.prestress_ratio) * half_yield, 0.0) +
                   (wall.column_ducts_grouted ? 0.4 * half_yield : 0) +
                   wall.column_width * wall.socket_depth * wall.mortar_strength;
  const double clamping =
      (field.strut_vertical + wall.base_joint_bars) * landing * wall.panel_length +
      (wall.panel_ducts_grouted ? field.panel_tendon_force : 0) + wall.dowel_yield_force;
  panel_sliding = joint_friction * clamping + 0.1 * wall.key_area * wall.key_concrete_strength +
                  wall.key_bar_area * wall.key_bar_yield_stress + wall.plate_strength;
  shed_shear = std::max(panel_shear - panel_sliding, 0.0);
  column_shear = hinge_shear + shed_shear;
  sliding_case =
      1 + (panel_shear > panel_sliding ? 1 : 0) + (column_shear > column_sliding ? 2 : 0);
  strength = std::min(panel_shear, panel_sliding) + std::min(column_shear, column_sliding);
}

/// The upward forces on the base, with moments about the middle of the wall.
void PrestressedPass::check_equilibrium(const PrestressedWall& wall,
                                        const PrestressedField& field) {
  const double landed = landing * wall.panel_length;
  const double strut_force = field.strut_vertical * landed;
  balancing_tension = column_axial - 2 * wall.column_axial_load + strut_force + field.side_excess -
                      wall.base_joint_bars * wall.panel_length - field.panel_tendon_force;
  const double moment = (balancing_tension + column_axial) * field.span / 2 +
                        strut_force * (wall.panel_length - landed) / 2 +
                        field.side_excess * wall.panel_length / 2 + field.panel_tendon_moment -
                        field.panel_tendon_force * field.span / 2;
  imbalance = (moment + column_moment) / (strength * wall.shear_span) - 1;
}

}  // namespace bracewall::strength
