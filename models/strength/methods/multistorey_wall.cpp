#include "models/strength/methods/multistorey_wall.h"

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"
#include "models/strength/methods/arch.h"
#include "models/strength/methods/wall_shear.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "multistorey_wall", "Multi-storey precast wall on bedding mortar: shear strength",
    "Furuya, Imai and Matsumoto. In its 22 tests, measured over calculated strength has a mean of "
    "1.27 and a CoV of 0.18. The lowest term matched an observed mode in only 10, so read the "
    "runner-up too.",
    "One bay of at least two storeys with boundary columns, loaded at the top; no keys under the "
    "panels. Vertical joints do not fail, and gravity load adds no friction. The tests had 2 or 3 "
    "storeys, 1 to 3 panels and joint bar ratios of 0.16 to 0.80 %."};

/// The source's constants are in kgf/cm², and are converted without rounding.
constexpr double kgf_per_cm2 = 0.0980665;

struct Monolithic {
  double concrete;  ///< f
  double steel;     ///< p
  double shear;
};

Monolithic monolithic_shear(Calculation& c, const MultistoreyWall& wall) {
  c.step("Monolithic strength, by the AIJ guideline of 1990", Basis::source);
  const double length =
      c.value("D", "overall_length", "mm", "lw + Dc", wall.column_spacing + wall.column_depth);
  const double efficiency = c.value("ν", "efficiency", "", "0.7 − sB/196.133",
                                    0.7 - wall.concrete_strength / (2000 * kgf_per_cm2));
  require(
      efficiency > 0, "concrete_strength",
      "the concrete's efficiency ν = 0.7 − sB/196.133 is not positive: sB must be below 137 MPa");
  const double concrete =
      c.value("f", "effective_concrete", "MPa", "ν·sB", efficiency * wall.concrete_strength);
  const double steel = c.value("p", "horizontal_steel_stress", "MPa", "Th/(tw·hw)",
                               wall.horizontal_yield_force / (wall.thickness * wall.storey_height));
  const double capped =
      c.value("pe", "effective_steel_stress", "MPa", "min(p, f/2)", std::min(steel, concrete / 2));
  const double used = c.value("β", "share_used_by_truss", "", "2·pe/f", 2 * capped / concrete);
  const double slope = c.value("tanθ1", "arch_slope", "", "√((H/D)² + 1) − H/D",
                               arch_slope(wall.shear_span, length));
  c.tested("arch slope tanθ1", slope, 0.22, 0.67);
  const double truss =
      c.value("Vt", "truss_shear", "N", "tw·lw·pe", wall.thickness * wall.column_spacing * capped);
  const double arch = c.value("Va", "arch_shear", "N", "tanθ1·(1 − β)·tw·D·f/2",
                              slope * (1 - used) * wall.thickness * length * concrete / 2);
  return {concrete, steel, c.value("Vu", "monolithic_shear", "N", "Vt + Va", truss + arch)};
}

double column_shear(Calculation& c, const MultistoreyWall& wall, double concrete) {
  const double length =
      c.value("Lc", "column_arch_length", "mm", wall.column_arch_length ? "as given" : "hw/4",
              wall.column_arch_length.value_or(wall.storey_height / 4), Basis::ours);
  const double slope = c.value("tanθc", "column_arch_slope", "", "√((Lc/Dc)² + 1) − Lc/Dc",
                               arch_slope(length, wall.column_depth), Basis::ours);
  const double hoops = c.value("pc", "effective_hoop_stress", "MPa", "min(pw·swy, f/2)",
                               std::min(wall.hoop_steel_stress, concrete / 2), Basis::ours);
  return c.value("Vcu", "column_shear", "N", "bc·jt·pc + tanθc·(f − 2·pc)·bc·Dc/2",
                 wall.column_width * (wall.column_bar_spacing * hoops +
                                      slope * (concrete - 2 * hoops) * wall.column_depth / 2),
                 Basis::ours);
}

/// Records the three limits that follow slip, and returns the least.
std::optional<double> strength_after_slip(Calculation& c, const MultistoreyWall& wall,
                                          const Monolithic& monolithic) {
  c.step("Slip of the horizontal joint, and the storey struts after it", Basis::source);
  const double slip =
      c.value("VHj", "slip_load", "N", "Do/(1 − μ)", wall.dowel_strength / (1 - wall.friction));
  const double left = 1 - c.value("α", "share_used_at_slip", "", "min(VHj/Vu, 1)",
                                  std::min(slip / monolithic.shear, 1.0));
  const double cosine_squared =
      c.value("cos²θ2", "storey_strut_direction", "", "lw²/(lw² + hw²/4)",
              1 / (1 + square(wall.storey_height / (2 * wall.column_spacing))));
  const double strut = c.value(
      "Vd", "storey_strut_shear", "N", "f·(1 − α)·(hw/2)·tw·cos²θ2",
      monolithic.concrete * left * wall.storey_height / 2 * wall.thickness * cosine_squared);
  const double tie =
      c.value("Tu", "tie_reserve", "N", "Th·(1 − α)", wall.horizontal_yield_force * left);
  const double column = column_shear(c, wall, monolithic.concrete);
  if (!c.fact("", "joint_slips", "VHj ≤ Vu", slip <= monolithic.shear)) return std::nullopt;

  const auto term = [&](std::string_view mode, std::string_view symbol, double reserve) {
    c.limit(mode, symbol,
            c.value(symbol, std::string(mode) + "_load", "N", symbol, slip + reserve));
    return slip + reserve;
  };
  return std::min({term("panel_crushing", "VHj + Vd", strut),
                   term("column_shear", "VHj + Vcu", column), term("beam_yield", "VHj + Tu", tie)});
}

}  // namespace

void MultistoreyWall::describe(Keys& keys) {
  keys.required({"column_spacing", "lw", kind::size}, column_spacing);
  keys.required({"thickness", "tw", kind::size}, thickness);
  keys.required({"column_depth", "Dc", kind::size}, column_depth);
  keys.required({"column_width", "bc", kind::size}, column_width);
  keys.required({"shear_span", "H", kind::size}, shear_span);
  keys.required({"storey_height", "hw", kind::size}, storey_height);
  keys.required({"concrete_strength", "sB", kind::concrete}, concrete_strength);
  keys.required({"horizontal_yield_force", "Th", kind::force}, horizontal_yield_force);
  keys.required({"dowel_strength", "Do", kind::force}, dowel_strength);
  keys.optional({"friction", "μ", {Dimension::number, Range::not_negative()}}, friction);
  keys.required({"hoop_steel_stress", "pw·swy", kind::smeared_steel}, hoop_steel_stress);
  keys.required({"column_bar_spacing", "jt", kind::size}, column_bar_spacing);
  keys.required({"column_bar_area", "at", kind::bar_area}, column_bar_area);
  keys.required({"column_bar_yield_stress", "sy", kind::steel}, column_bar_yield_stress);
  keys.required({"vertical_yield_force", "Tv", kind::force}, vertical_yield_force);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.optional({"column_arch_length", "Lc", kind::size}, column_arch_length);
}

Sheet calculate(const MultistoreyWall& wall) {
  Calculation c(about, wall);
  require(wall.friction < 1, "friction",
          "μ must be below 1: otherwise a 45° strut never slips, and Do/(1 − μ) has no meaning");
  require_below(wall.column_depth, wall.column_spacing, "mm", "column_depth",
                "the column spacing lw");
  require_at_most(wall.column_bar_spacing, wall.column_depth, "mm", "column_bar_spacing",
                  "the column's depth Dc");
  c.tested("thickness tw", wall.thickness, 60, 100, "mm");
  c.tested("column spacing lw", wall.column_spacing, 1650, 3850, "mm");
  c.tested("storey shape lw/hw", wall.column_spacing / wall.storey_height, 1.3, 4.0);

  c.step("Flexure", Basis::source);
  const double flexure = c.value("Vmu", "flexural_strength", "N", "(at·sy + 0.5·Tv + 0.5·N)·lw/H",
                                 (wall.column_bar_area * wall.column_bar_yield_stress +
                                  (wall.vertical_yield_force + wall.axial_load) / 2) *
                                     wall.column_spacing / wall.shear_span);
  require(flexure > 0, "axial_load",
          "the wall has no flexural strength: at·sy + 0.5·Tv + 0.5·N is not positive");
  c.limit("flexure", "Vmu", flexure);
  const Monolithic monolithic = monolithic_shear(c, wall);
  c.limit("monolithic_shear", "Vu", monolithic.shear);
  const std::optional<double> slipped = strength_after_slip(c, wall, monolithic);
  c.result("V", "strength", "N",
           slipped ? "min(Vmu, Vu, VHj + Vd, VHj + Vcu, VHj + Tu)" : "min(Vmu, Vu)",
           std::min({flexure, monolithic.shear, slipped.value_or(flexure)}));

  c.step("For comparison: Hirosawa's formulas for a monolithic wall", Basis::checked);
  record_hirosawa(c,
                  {.length = wall.column_spacing + wall.column_depth,
                   .thickness = wall.thickness,
                   .boundary_depth = wall.column_depth,
                   .boundary_width = wall.column_width,
                   .shear_span = wall.shear_span,
                   .concrete_strength = wall.concrete_strength,
                   .tension_bar_area = wall.column_bar_area,
                   .axial_load = wall.axial_load},
                  monolithic.steel, {180 * kgf_per_cm2, 2.7 * std::sqrt(kgf_per_cm2)});
  return c.finish();
}

}  // namespace bracewall::strength
