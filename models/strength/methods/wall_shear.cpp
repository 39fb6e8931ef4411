#include "models/strength/methods/wall_shear.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace bracewall::strength {

void HirosawaShear::describe(Keys& keys) {
  keys.required({"length", "D", kind::size}, length);
  keys.required({"thickness", "tw", kind::size}, thickness);
  keys.optional({"boundary_depth", "Dc", kind::distance}, boundary_depth);
  keys.optional({"boundary_width", "bc", kind::distance}, boundary_width);
  keys.required({"shear_span", "H", kind::size}, shear_span);
  keys.required({"concrete_strength", "sB", kind::concrete}, concrete_strength);
  keys.required({"tension_bar_area", "at", kind::bar_area}, tension_bar_area);
  keys.required({"horizontal_ratio", "pwh", kind::steel_ratio}, horizontal_ratio);
  keys.required({"horizontal_yield_stress", "swh", kind::steel_or_zero}, horizontal_yield_stress);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
}

HirosawaStrengths record_hirosawa(Calculation& c, const HirosawaShear& wall, double steel_stress,
                                  HirosawaConstants constants) {
  const double area = c.value("A", "section_area", "mm2", "2·bc·Dc + tw·(D − 2·Dc)",
                              wall.length * wall.thickness +
                                  2 * wall.boundary_depth * (wall.boundary_width - wall.thickness));
  const double width = c.value("be", "equivalent_thickness", "mm", "min(A/D, 1.5·tw)",
                               std::min(area / wall.length, 1.5 * wall.thickness));
  const double depth =
      wall.boundary_depth > 0
          ? c.value("d", "effective_depth", "mm", "D − Dc/2", wall.length - wall.boundary_depth / 2)
          : c.value("d", "effective_depth", "mm", "0.95·D, for a rectangular wall",
                    0.95 * wall.length, Basis::recalled);
  const double lever = c.value("j", "lever_arm", "mm", "7d/8", 7 * depth / 8);
  const double tension_ratio = c.value("pte", "tension_steel_ratio", "%", "100·at/(be·d)",
                                       100 * wall.tension_bar_area / (width * depth));
  const double span =
      c.limited("m", "shear_span_ratio", "", "H/D", wall.shear_span / wall.length, 1, 3);
  const double axial = c.value("σ0", "axial_stress", "MPa", "N/A", wall.axial_load / area);
  const double concrete = c.value(
      "K", "concrete_term", "MPa", fmt::format("pte^0.23·(sB + {:.7g})", constants.concrete),
      std::pow(tension_ratio, 0.23) * (wall.concrete_strength + constants.concrete));
  const double rest =
      c.value("S", "steel_and_axial_term", "MPa",
              fmt::format("{:.6g}·√(p·tw/be) + 0.1·σ0", constants.steel),
              constants.steel * std::sqrt(steel_stress * wall.thickness / width) + 0.1 * axial);
  const HirosawaStrengths strengths{
      c.result("Vsu1", "hirosawa_minimum", "N", "(0.053·K/(m + 0.12) + S)·be·j",
               (0.053 * concrete / (span + 0.12) + rest) * width * lever),
      c.result("Vsu2", "hirosawa_mean", "N", "(0.068·K/√(m + 0.12) + S)·be·j",
               (0.068 * concrete / std::sqrt(span + 0.12) + rest) * width * lever)};
  if (axial < 0 || axial > 0.4 * wall.concrete_strength) {
    c.warn(
        fmt::format("axial stress σ0 is {}; the Japanese code commentary holds it within 0 to "
                    "0.4·sB in Hirosawa's formula, and that limit is not applied here",
                    with_unit(axial, "MPa")));
  }
  return strengths;
}

Sheet calculate(const HirosawaShear& wall) {
  Calculation c({"hirosawa", "Shear strength of a monolithic wall: Hirosawa",
                 "Hirosawa's formula as the commentary on the Japanese Building Standard Law gives "
                 "it, with the rounded SI constants.",
                 "Empirical, for solid cast-in-place walls. Vsu2 estimates the mean of the tests "
                 "and is the strength reported; Vsu1 is the lower value used in design."},
                wall);
  require_at_most(wall.boundary_depth, wall.length / 2, "mm", "boundary_depth",
                  "half the wall's length D");
  require((wall.boundary_depth > 0) == (wall.boundary_width > 0),
          wall.boundary_depth > 0 ? "boundary_width" : "boundary_depth",
          "a boundary element needs both boundary_depth and boundary_width");
  c.step("Shear strength", Basis::checked);
  const double steel = c.value("p", "horizontal_steel_stress", "MPa", "pwh·swh",
                               wall.horizontal_ratio * wall.horizontal_yield_stress);
  const HirosawaStrengths strengths = record_hirosawa(c, wall, steel, {18, 0.85});
  require(strengths.minimum > 0, wall.axial_load < 0 ? "axial_load" : "tension_bar_area",
          "the formula gives no shear strength: it needs bars, or less axial tension");
  c.limit("shear", "Vsu2", strengths.mean);
  Sheet sheet = c.finish();
  const double ratio = wall.horizontal_ratio * wall.thickness / sheet.number("be");
  if (ratio > 0.012) {
    sheet.warnings.push_back(
        fmt::format("horizontal steel ratio pwh·tw/be is {}; the Japanese code commentary counts "
                    "at most 1.2 %, and that limit is not applied here",
                    with_unit(100 * ratio, "%")));
  }
  return sheet;
}

void AciShear::describe(Keys& keys) {
  keys.required({"length", "lw", kind::size}, length);
  keys.required({"height", "hw", kind::size}, height);
  keys.required({"thickness", "tw", kind::size}, thickness);
  keys.required({"concrete_strength", "f'c", kind::concrete}, concrete_strength);
  keys.required({"horizontal_ratio", "ρt", kind::steel_ratio}, horizontal_ratio);
  keys.required({"horizontal_yield_stress", "fyt", kind::steel_or_zero}, horizontal_yield_stress);
  keys.optional({"lightweight_factor", "λ", kind::factor}, lightweight_factor);
  keys.optional({"axial_load", "Nu", kind::axial_force}, axial_load);
  keys.optional({"gross_area", "Ag", kind::area}, gross_area);
}

Sheet calculate(const AciShear& wall) {
  Calculation c({"aci318", "Shear strength of a monolithic wall: ACI 318",
                 "ACI 318-19, 18.10.4 and 11.5.4, with the SI constants.",
                 "A nominal design strength with no reduction factor. It ignores axial compression "
                 "and boundary elements, so squat walls that have them are often far stronger."},
                wall);
  c.step("Nominal shear strength", Basis::checked);
  const double area = c.value("Acv", "web_area", "mm2", "lw·tw", wall.length * wall.thickness);
  const double aspect = c.value("hw/lw", "aspect_ratio", "", "hw/lw", wall.height / wall.length);
  const double coefficient =
      wall.axial_load < 0
          ? c.value("αc", "concrete_coefficient", "", "max(0.17·(1 + Nu/(3.45·Ag)), 0), in tension",
                    std::max(0.17 * (1 + wall.axial_load / (3.45 * wall.gross_area.value_or(area))),
                             0.0))
          : c.value("αc", "concrete_coefficient", "",
                    "0.25 up to hw/lw = 1.5, 0.17 from 2, linear between",
                    std::clamp(0.25 - 0.16 * (aspect - 1.5), 0.17, 0.25));
  const double root = std::sqrt(wall.concrete_strength);
  const double concrete = c.value("Vc", "concrete_shear", "N", "αc·λ·√f'c·Acv",
                                  coefficient * wall.lightweight_factor * root * area);
  const double steel = c.value("Vs", "steel_shear", "N", "ρt·fyt·Acv",
                               wall.horizontal_ratio * wall.horizontal_yield_stress * area);
  const double cap =
      c.value("Vmax", "web_crushing_limit", "N", "0.83·√f'c·Acv", 0.83 * root * area);
  const double strength =
      c.result("Vn", "shear_strength", "N", "min(Vc + Vs, Vmax)", std::min(concrete + steel, cap));
  require(strength > 0, "axial_load", "this tension leaves a wall without bars no shear strength");
  if (strength > 0.66 * root * area) {
    c.note(
        "Vmax is the limit for one wall segment. The code limits all the segments that share a "
        "lateral force to 0.66·√f'c·Acv, which this wall exceeds.");
  }
  c.limit("shear", "Vn", strength);
  return c.finish();
}

}  // namespace bracewall::strength
