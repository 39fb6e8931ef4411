#include "models/strength/methods/wall_stiffness.h"

#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "wall_stiffness", "Stiffness of a wall in the designers' models",
    "The JCI committee's report (Kato et al., 2018) names the models; their formulas are textbook "
    "mechanics.",
    "One monolithic storey as a cantilever. The line member misses the lifting of the tension "
    "side; the brace model cannot have both axial and bending stiffness right; in the wall "
    "element shear and flexure do not interact."};

void shear_spring(Calculation& c, const WallStiffness& wall, double stiffness) {
  if (!wall.concrete_strength) {
    require(!wall.horizontal_steel_stress && wall.axial_stress == 0, "concrete_strength",
            "this key is missing; the shear spring needs it");
    return;
  }
  c.step("Nonlinear shear spring", Basis::recalled);
  const double tensile = c.value("σt", "tensile_strength", "MPa", "0.33·√Fc",
                                 0.33 * std::sqrt(*wall.concrete_strength));
  require(wall.axial_stress >= -tensile, "axial_stress",
          "this tension cracks the wall by itself: σ0 is below −0.33·√Fc");
  c.value("Qc", "cracking_shear", "N", "√(σt² + σt·σ0)·t·lw/κ",
          std::sqrt(tensile * (tensile + wall.axial_stress)) * wall.thickness *
              wall.column_spacing / wall.shape_factor);
  if (!wall.horizontal_steel_stress) return;
  const double ratio = c.value(
      "βu", "secant_ratio", "", "0.46·pw·σy/Fc + 0.14",
      0.46 * *wall.horizontal_steel_stress / *wall.concrete_strength + 0.14, Basis::checked);
  c.value("βu·Ks", "secant_stiffness", "N/mm", "βu·Ks", ratio * stiffness, Basis::checked);
}

}  // namespace

void WallStiffness::describe(Keys& keys) {
  keys.required({"column_spacing", "lw", kind::size}, column_spacing);
  keys.required({"storey_height", "h", kind::size}, storey_height);
  keys.required({"thickness", "t", kind::size}, thickness);
  keys.required({"column_width", "bc", kind::size}, column_width);
  keys.required({"column_depth", "Dc", kind::size}, column_depth);
  keys.required({"concrete_modulus", "E", kind::modulus}, concrete_modulus);
  keys.optional({"poisson_ratio", "ν", {Dimension::number, Range::not_negative(0.5)}},
                poisson_ratio);
  keys.optional({"shape_factor", "κ", {Dimension::number, Range::between(1, 10)}}, shape_factor);
  keys.optional({"stiffness_factor", "r", kind::factor}, stiffness_factor);
  keys.optional({"concrete_strength", "Fc", kind::concrete}, concrete_strength);
  keys.optional({"axial_stress", "σ0", {Dimension::stress, Range::between(-250, 250)}},
                axial_stress);
  keys.optional({"horizontal_steel_stress", "pw·σy", kind::smeared_steel}, horizontal_steel_stress);
  keys.optional({"shear_strength", "Qu", kind::force}, shear_strength);
}

Sheet calculate(const WallStiffness& wall) {
  Calculation c(about, wall);
  require_below(wall.column_depth, wall.column_spacing, "mm", "column_depth",
                "the column spacing lw");
  const double span = wall.column_spacing;
  const double height = wall.storey_height;

  c.step("Section", Basis::ours);
  const double clear = c.value("l'", "clear_length", "mm", "lw − Dc", span - wall.column_depth);
  const double column =
      c.value("Ac", "column_area", "mm2", "bc·Dc", wall.column_width * wall.column_depth);
  const double shear_modulus = c.value("G", "shear_modulus", "MPa", "E/(2·(1 + ν))",
                                       wall.concrete_modulus / (2 * (1 + wall.poisson_ratio)));
  const double panel = c.value("Ip", "panel_second_moment", "mm4", "t·l'³/12",
                               wall.thickness * clear * square(clear) / 12);
  const double chords = column * square(span) / 2;
  const double whole = c.value("I", "second_moment", "mm4", "Ip + Ac·lw²/2 + bc·Dc³/6",
                               panel + chords + column * square(wall.column_depth) / 6);
  const double shear = c.value(
      "Ks", "shear_stiffness", "N/mm", "r·G·t·lw/(κ·h)",
      wall.stiffness_factor * shear_modulus * wall.thickness * span / (wall.shape_factor * height));
  const auto cantilever = [&](double second_moment) {
    return 1 / (height * square(height) / (3 * wall.concrete_modulus * second_moment) + 1 / shear);
  };

  c.step("Line member", Basis::ours);
  c.value("A", "line_area", "mm2", "2·Ac + t·l'", 2 * column + wall.thickness * clear);
  c.result("K(line)", "line_stiffness", "N/mm", "1/(h³/(3·E·I) + 1/Ks)", cantilever(whole));

  c.step("Brace model", Basis::ours);
  const double diagonal =
      c.value("Ld", "diagonal_length", "mm", "√(lw² + h²)", std::hypot(span, height));
  c.result("Ab", "diagonal_area", "mm2", "Ks·Ld³/(2·E·lw²)",
           shear * diagonal * square(diagonal / span) / (2 * wall.concrete_modulus));
  c.result("Ach", "chord_area", "mm2", "2·I/lw²", 2 * whole / square(span));
  if (wall.shear_strength) {
    c.value("Nby", "diagonal_yield_force", "N", "Qu·Ld/(2·lw)",
            *wall.shear_strength * diagonal / (2 * span));
  }

  c.step("Wall element of three vertical lines", Basis::ours);
  c.value("Kside", "side_spring", "N/mm", "E·Ac/h", wall.concrete_modulus * column / height);
  c.value("Kcentre", "central_spring", "N/mm", "E·t·l'/h",
          wall.concrete_modulus * wall.thickness * clear / height);
  c.result("K(element)", "element_stiffness", "N/mm", "1/(h³/(3·E·(Ip + Ac·lw²/2)) + 1/Ks)",
           cantilever(panel + chords));
  shear_spring(c, wall, shear);
  return c.finish();
}

}  // namespace bracewall::strength
