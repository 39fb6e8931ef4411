#include "models/strength/methods/wing_walled_column.h"

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "wing_walled_column", "Column with wing walls",
    "The AIJ lateral capacity standard (2016 draft), which the JCI committee's report (Kato et "
    "al., 2018) describes in words. Every coefficient and limit is recalled and unconfirmed.",
    "Flexure by a rectangular stress block, neglecting compression bars; shear as the sum of a "
    "wall part and a column part. It has not been compared with a test here."};

double overall_length(const WingWalledColumn& column) {
  return column.compression_wing + column.column_depth + column.tension_wing;
}

/// The area within `depth` of the compressed edge, as the force of a unit stress.
Resultant area_within(const WingWalledColumn& column, double depth) {
  Resultant area;
  area.add(column.wing_thickness * depth, depth / 2);
  const double in_column = std::clamp(depth - column.compression_wing, 0.0, column.column_depth);
  area.add((column.column_width - column.wing_thickness) * in_column,
           column.compression_wing + in_column / 2);
  return area;
}

double flexural_strength(Calculation& c, const WingWalledColumn& column) {
  c.step("Flexure", Basis::recalled);
  const double block =
      c.value("β1", "block_depth_factor", "", "0.85 − 0.05·(Fc − 28)/7, from 0.65 to 0.85",
              std::clamp(0.85 - 0.05 * (column.concrete_strength - 28) / 7, 0.65, 0.85));
  const PlasticBalance balance = balance_plastic(
      [&](double axis) {
        return 0.85 * column.concrete_strength * area_within(column, block * axis).force;
      },
      column.bars, CompressedBars::are_ignored, overall_length(column), column.axial_load);
  c.value("xn", "neutral_axis", "mm", "root of 0.85·Fc·Acc = N + T [on a layer: ours]",
          balance.neutral_axis);
  const Resultant area = area_within(column, block * balance.neutral_axis);
  c.value("Acc", "compressed_area", "mm2", "area within the depth β1·xn", area.force);
  const double centre = c.value("Lcc", "compression_centre", "mm", "depth of the centroid of Acc",
                                area.force > 0 ? area.edge_moment / area.force : 0);
  c.value("T", "bar_tension", "N", "Σ(z>xn) F", -balance.bars.force);
  const double axis = column.compression_wing + column.column_depth / 2;
  const double moment =
      c.result("Mu", "ultimate_moment", "N*mm", "Σ(z>xn) F·(z − Lcc) + N·(l1 + D/2 − Lcc)",
               balance.bars.moment_about(centre) + column.axial_load * (axis - centre));
  require(moment > 0, "axial_load", "this axial load leaves no bending strength");
  return c.value("Qmu", "flexural_strength", "N", "Mu/a", moment / column.shear_span, Basis::ours);
}

double shear_strength(Calculation& c, const WingWalledColumn& column) {
  const auto part = [&](double percent, double span, double steel, double width, double depth) {
    const double concrete =
        0.053 * std::pow(percent, 0.23) * (column.concrete_strength + 18) / (span + 0.12);
    return (concrete + 0.85 * std::sqrt(steel)) * width * 7 / 8 * depth;
  };
  c.step("Shear of the wall part", Basis::recalled);
  const double wall_depth =
      c.value("dw", "wall_depth", "mm", "0.95·(D + l1 + l2)", 0.95 * overall_length(column));
  const double wall_ratio =
      c.value("ptwe", "wall_tension_ratio", "%", "100·atw/(tw·dw)",
              100 * column.wing_tension_bar_area / (column.wing_thickness * wall_depth));
  const double wall_span =
      c.limited("mw", "wall_span_ratio", "", "a/dw", column.shear_span / wall_depth, 0.5, 2);
  const double wall =
      c.value("Qsuw", "wall_shear", "N",
              "[0.053·ptwe^0.23·(Fc + 18)/(mw + 0.12) + 0.85·√(pwh·swhy)]·tw·(7/8)·dw",
              part(wall_ratio, wall_span, column.horizontal_ratio * column.horizontal_yield_stress,
                   column.wing_thickness, wall_depth));

  c.step("Shear of the column part, and the sum", Basis::recalled);
  const double depth =
      c.value("dce", "column_part_depth", "mm", "0.95·D", 0.95 * column.column_depth);
  const double width = c.value("bce", "column_part_width", "mm", "B − tw",
                               column.column_width - column.wing_thickness);
  const double ratio = c.value("ptce", "column_tension_ratio", "%", "100·atc/(bce·dce)",
                               100 * column.column_tension_bar_area / (width * depth));
  const double span =
      c.limited("mc", "column_span_ratio", "", "a/dce", column.shear_span / depth, 1, 3);
  const bool continuous = column.horizontal_bars_continuous;
  const double lent =
      continuous ? 0 : column.horizontal_ratio * column.wing_thickness * column.hoop_spacing;
  const double hoops =
      c.value("pcwe", "hoop_ratio", "", continuous ? "aw/(bce·s)" : "max(aw − pwh·tw·s, 0)/(bce·s)",
              std::max(column.hoop_area - lent, 0.0) / (width * column.hoop_spacing));
  const double own =
      c.value("Qsuc", "column_shear", "N",
              "[0.053·ptce^0.23·(Fc + 18)/(mc + 0.12) + 0.85·√(pcwe·scwy)]·bce·(7/8)·dce",
              part(ratio, span, hoops * column.hoop_yield_stress, width, depth));
  const double sum = c.result("Qsu", "shear_strength", "N", "Qsuw + Qsuc + 0.1·N",
                              wall + own + 0.1 * column.axial_load);
  require(sum > 0, "axial_load",
          "the formula gives no shear strength: it needs bars, or less tension");
  return sum;
}

}  // namespace

void WingWalledColumn::describe(Keys& keys) {
  keys.required({"column_width", "B", kind::size}, column_width);
  keys.required({"column_depth", "D", kind::size}, column_depth);
  keys.required({"wing_thickness", "tw", kind::size}, wing_thickness);
  keys.required({"compression_wing", "l1", kind::distance}, compression_wing);
  keys.required({"tension_wing", "l2", kind::distance}, tension_wing);
  keys.required({"concrete_strength", "Fc", kind::concrete}, concrete_strength);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.list("bars", bars, 1);
  keys.required({"shear_span", "a", kind::size}, shear_span);
  keys.required({"wing_tension_bar_area", "atw", kind::bar_area}, wing_tension_bar_area);
  keys.required({"column_tension_bar_area", "atc", kind::bar_area}, column_tension_bar_area);
  keys.required({"horizontal_ratio", "pwh", kind::steel_ratio}, horizontal_ratio);
  keys.required({"horizontal_yield_stress", "swhy", kind::steel_or_zero}, horizontal_yield_stress);
  keys.flag("horizontal_bars_continuous", horizontal_bars_continuous);
  keys.required({"hoop_area", "aw", kind::bar_area}, hoop_area);
  keys.required({"hoop_spacing", "s", kind::size}, hoop_spacing);
  keys.required({"hoop_yield_stress", "scwy", kind::steel_or_zero}, hoop_yield_stress);
}

Sheet calculate(const WingWalledColumn& column) {
  Calculation c(about, column);
  require_below(column.wing_thickness, column.column_width, "mm", "wing_thickness",
                "the column's width B");
  require_inside(column.bars, overall_length(column), "bars");
  c.limit("flexure", "Qmu", flexural_strength(c, column));
  c.limit("shear", "Qsu", shear_strength(c, column));
  return c.finish();
}

}  // namespace bracewall::strength
