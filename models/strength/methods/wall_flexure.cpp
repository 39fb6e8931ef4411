#include "models/strength/methods/wall_flexure.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "wall_flexure", "Flexural strength of a wall with two boundary columns",
    "Kato, Tsuda, Nakamura, Matsui and Matsuzaki (2018), the JCI committee's report. It gives no "
    "test results, and does not define the terms of its correction for shear.",
    "A solid wall whose compression zone stays within one column. Strain hardening and confinement "
    "are ignored. Openings lower the strength by an amount for which there is no formula."};

void check_compression_zone(Calculation& c, const WallFlexure& wall, double compression) {
  c.value("C", "compression_force", "N", "ac·scy + aw·swy + N", compression, Basis::ours);
  if (!wall.concrete_strength || !wall.column_width || !wall.column_depth) {
    c.note(
        "Give concrete_strength, column_width and column_depth to check that the compression "
        "zone stays within the column.");
    return;
  }
  const double capacity = c.value(
      "Cmax", "column_capacity", "N", "0.85·sB·bc·Dc",
      0.85 * *wall.concrete_strength * *wall.column_width * *wall.column_depth, Basis::ours);
  if (compression <= capacity) return;
  c.warn(
      fmt::format("the compression zone spreads beyond the column ({} against {}), so Mu is "
                  "too high",
                  with_unit(compression, "N"), with_unit(capacity, "N")));
}

double needed(const std::optional<double>& value, std::string_view key) {
  if (!value) throw Inadmissible(key, "this key is missing; estimate_strut needs it");
  return *value;
}

/// Returns Mc, from a 45° strut that carries whatever shear the horizontal bars do not.
double estimated_strut_moment(Calculation& c, const WallFlexure& wall, double moment) {
  require(!wall.strut_force, "estimate_strut",
          "either give strut_force and strut_offset or estimate them, not both");
  const double span = needed(wall.shear_span, "shear_span");
  const double column = needed(wall.column_depth, "column_depth");
  const double thickness = needed(wall.thickness, "thickness");
  const double concrete = needed(wall.concrete_strength, "concrete_strength");
  const double steel = needed(wall.horizontal_steel_stress, "horizontal_steel_stress");
  const double clear = wall.column_spacing - column;

  c.step("Estimate of the strut: unvalidated, and not the committee's method", Basis::ours);
  const double truss =
      c.value("Qt", "truss_shear", "N", "ph·swy·t·(lw − Dc)", steel * thickness * clear);
  const double strength =
      c.value("w", "strut_shear_strength", "N/mm", "0.63·sB·t·sinθ·cosθ, with θ = 45°",
              0.63 * concrete * thickness / 2);
  // Q·a = M − Qa·(Dc + Qa/w)/2 with Q = Qt + Qa is a quadratic in Qa.
  const double spare = std::max(moment - truss * span, 0.0);
  const double lever = span + column / 2;
  const double arch =
      c.value("Qa", "strut_shear", "N", "max(Q − Qt, 0), where Q·a = Mu + 2·Ms − Nac·lx",
              2 * spare / (lever + std::sqrt(square(lever) + 2 * spare / strength)));
  const double landing = c.value("c", "landing_length", "mm", "Qa/w", arch / strength);
  c.value("Nac", "strut_force", "N", "Qa·tanθ", arch);
  const double offset = c.value("lx", "strut_offset", "mm", "(Dc + c)/2", (column + landing) / 2);
  c.limit("shear", "Qs",
          c.value("Qs", "shear_limit", "N", "Qt + w·(lw − Dc): the strut fills the panel",
                  truss + strength * clear));
  if (landing > clear) c.warn("the strut does not fit in the panel (c > lw − Dc): shear governs");
  c.warn(
      "the estimate of the strut is unvalidated; it can only lower Mu, whereas the report finds "
      "that strong columns can raise it");
  return arch * offset;
}

}  // namespace

void WallFlexure::describe(Keys& keys) {
  keys.required({"column_spacing", "lw", kind::size}, column_spacing);
  keys.required({"column_bar_area", "ac", kind::bar_area}, column_bar_area);
  keys.required({"column_bar_yield_stress", "scy", kind::steel}, column_bar_yield_stress);
  keys.required({"panel_bar_area", "aw", kind::bar_area}, panel_bar_area);
  keys.required({"panel_bar_yield_stress", "swy", kind::steel_or_zero}, panel_bar_yield_stress);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.optional({"shear_span", "a", kind::size}, shear_span);
  keys.optional({"concrete_strength", "sB", kind::concrete}, concrete_strength);
  keys.optional({"column_width", "bc", kind::size}, column_width);
  keys.optional({"column_depth", "Dc", kind::size}, column_depth);
  keys.optional({"swelling_moment", "Ms", {Dimension::moment, Range::between(-1e18, 1e18)}},
                swelling_moment);
  keys.optional({"strut_force", "Nac", kind::force}, strut_force);
  keys.optional({"strut_offset", "lx", kind::distance}, strut_offset);
  keys.flag("estimate_strut", estimate_strut);
  keys.optional({"thickness", "t", kind::size}, thickness);
  keys.optional({"horizontal_steel_stress", "ph·swy", kind::smeared_steel},
                horizontal_steel_stress);
}

Sheet calculate(const WallFlexure& wall) {
  Calculation c(about, wall);
  require_below(wall.column_depth.value_or(0), wall.column_spacing, "mm", "column_depth",
                "the column spacing lw");
  require(wall.strut_force.has_value() == wall.strut_offset.has_value(),
          wall.strut_force ? "strut_offset" : "strut_force",
          "this key is missing; give both strut_force and strut_offset, or neither");
  require_at_most(wall.strut_offset.value_or(0), wall.column_spacing, "mm", "strut_offset",
                  "the column spacing lw");
  require(wall.estimate_strut || (!wall.thickness && !wall.horizontal_steel_stress),
          wall.thickness ? "thickness" : "horizontal_steel_stress",
          "this has no effect without estimate_strut: true");
  const double column = wall.column_bar_area * wall.column_bar_yield_stress;
  const double central = wall.panel_bar_area * wall.panel_bar_yield_stress + wall.axial_load;

  c.step("Moments about the compression column", Basis::source);
  double moment = c.result("Mu", "ultimate_moment", "N*mm", "ac·scy·lw + 0.5·aw·swy·lw + 0.5·N·lw",
                           (column + central / 2) * wall.column_spacing);
  require(moment > 0, "axial_load",
          "the wall has no flexural strength: ac·scy + 0.5·aw·swy + 0.5·N is not positive");
  check_compression_zone(c, wall, column + central);

  const bool corrected = wall.estimate_strut || wall.swelling_moment != 0 || wall.strut_force;
  if (corrected) {
    moment += 2 * wall.swelling_moment;
    const double strut = wall.estimate_strut
                             ? estimated_strut_moment(c, wall, moment)
                             : wall.strut_force.value_or(0) * wall.strut_offset.value_or(0);
    c.step("Correction for shear", Basis::ours);
    c.value("Mc", "strut_moment", "N*mm", "Nac·lx", strut);
    moment = c.result("sMu", "corrected_moment", "N*mm", "Mu + 2·Ms − Mc", moment - strut,
                      Basis::source);
    require(moment > 0, wall.swelling_moment < 0 ? "swelling_moment" : "strut_force",
            "the correction leaves no strength: Mu + 2·Ms − Nac·lx is not positive");
  }
  if (wall.shear_span) {
    c.limit("flexure", "Q",
            c.value("Q", "flexural_strength", "N", corrected ? "sMu/a" : "Mu/a",
                    moment / *wall.shear_span));
  }
  return c.finish();
}

}  // namespace bracewall::strength
