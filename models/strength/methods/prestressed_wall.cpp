#include "models/strength/methods/prestressed_wall.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/strength/calculation.h"
#include "models/strength/methods/prestressed_field.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "prestressed_wall", "Precast prestressed wall: maximum lateral strength",
    "Mochizuki, Onozato, Toriya and Kanehira (2002). In its 50 tests, measured over calculated "
    "strength has a mean of 0.99 and a CoV of 0.13.",
    "One bay and one storey, with rigid beams and no openings. A lower-bound stress field: column "
    "shear failure and column crushing are not checked, and weak beams make it an overestimate."};

void check_inputs(const PrestressedWall& wall, const PrestressedField& field) {
  require_below(wall.duct_diameter, wall.panel_thickness, "mm", "duct_diameter",
                "the panel's thickness t");
  require_at_most(wall.tendon_spacing, wall.column_depth, "mm", "tendon_spacing",
                  "the column's depth D");
  require_at_most(wall.prestress, field.tendon_yield, "N", "prestress",
                  "the tendons' yield force Ny");
  for (std::size_t i = 0; i < wall.panel_tendons.size(); ++i) {
    require_at_most(wall.panel_tendons[i].distance, field.span, "mm",
                    item_key("panel_tendons", i, "distance"), "the column spacing l");
  }
  require(wall.socket_depth == 0 || wall.mortar_strength > 0, "mortar_strength",
          "a socketed column needs the strength of its mortar");
  require(wall.key_area == 0 || wall.key_concrete_strength > 0, "key_concrete_strength",
          "shear keys need the strength of their concrete");
  require(wall.key_bar_area == 0 || wall.key_bar_yield_stress > 0, "key_bar_yield_stress",
          "the keys' bars need a yield stress");
}

void warn_of_range(Calculation& c, const PrestressedWall& wall, const PrestressedField& field) {
  c.tested("side ratio κ = h'/l'", field.side_ratio, 0.41, 1.38);
  c.tested("shear span ratio a/l", wall.shear_span / field.span, 0.48, 1.28);
  c.tested("column width b", wall.column_width, 150, 260, "mm");
  c.tested("column depth D", wall.column_depth, 150, 260, "mm");
  c.tested("column shape b/D", wall.column_width / wall.column_depth, 1, 1);
  c.tested("tendon ratio pg", 100 * wall.tendon_ratio, 0.49, 1.63, "%");
  c.tested("column axial load No", wall.column_axial_load, 0, 0, "N");
  c.tested("prestress Np", wall.prestress, 110.0e3, 333.4e3, "N");
  c.tested("effective thickness te", field.thickness, 35, 60, "mm");
  c.tested("panel concrete strength sB3", wall.panel_concrete_strength, 24.1, 68.9, "MPa");
}

void record(Calculation& c, const PrestressedField& f) {
  c.step("Strut", Basis::source);
  c.value("κ", "side_ratio", "", "h'/l'", f.side_ratio);
  c.value("θ", "strut_angle", "deg", "25κ + 25 (κ < 0.8); 45 (κ < 1.2); 25κ + 15, at most 60",
          f.angle);
  c.value("l", "column_spacing", "mm", "l' + D", f.span);
  c.value("te", "effective_thickness", "mm", "t − φ", f.thickness);
  c.value("w", "strut_strength", "N/mm", "0.63·sB3·te", f.strut);
  c.value("Sah", "pressure_on_side", "N/mm", "w·cos²θ", f.strut_horizontal);
  c.value("Sav", "pressure_on_base", "N/mm", "w·sin²θ", f.strut_vertical);
  c.value("Tah", "shear_on_base", "N/mm", "w·sinθ·cosθ", f.strut_shear);
  c.value("Tav", "shear_on_side", "N/mm", "Tah", f.strut_shear);
  c.value("St", "net_load_on_column", "N/mm", "Sah − Sh", f.column_pressure);
  c.value("spTwv", "side_sliding_strength", "N/mm", "0.7·(Sah + Sh)", f.side_sliding);

  c.step("Tendons, and a first estimate for the compression column", Basis::source);
  c.value("Ny", "tendon_yield_force", "N", "pg·b·D·sy1", f.tendon_yield);
  c.value("α", "prestress_ratio", "", "Np/Ny", f.prestress_ratio);
  c.value("ΣSvi", "panel_tendon_force", "N", "sum over the panel's tendons", f.panel_tendon_force);
  c.value("Mc1", "first_column_moment", "N*mm", "Ny·D/2", f.first_moment);
  c.value("y", "loaded_height", "mm", "√(2·Mc1/St), at most h' [limit: ours]", f.loaded_height);
  c.value("Qcb1", "first_column_shear", "N", "max(√(2·Mc1·max(St, 0)), 2·Mc1/h')", f.first_shear);
  c.value("ΔQwv", "side_shear_excess", "N", "(Tav − spTwv)·y, at least 0 [floor: ours]",
          f.side_excess);
}

void record(Calculation& c, const PrestressedWall& wall, const PrestressedPass& p) {
  c.step(fmt::format("Stress field at k = {:g}", p.share), Basis::source);
  c.value("k", "tension_share", "", "1, then lowered in steps of 0.1", p.share);
  c.value("T", "tension_column_force", "N", "k·Ny", p.tension);
  c.value("B", "linear_term", "", "−(a/l')·Tah/Sav − D/(2l')", p.linear_term);
  c.value("x", "constant_term", "",
          "2·[(No + T)·l + Sv·l'·l/2 + ΣSvi·li + Mc1 − Qcb1·a − ΔQwv·D/2]/(Sav·l'²)",
          p.constant_term);
  c.value("ξraw", "landing_share_needed", "", "B + √(B² + x)", p.raw_landing);
  c.value("ξ", "landing_share", "", "min(ξraw, 1)", p.landing);
  c.value("Qw", "panel_shear", "N", "Tah·ξ·l'", p.panel_shear);
  c.value("Nc", "column_axial_force", "N",
          "No + [(Qw + Qcb1)·a − Sav·ξ·l'·(l − D/2 − ξ·l'/2) − ΔQwv·(l − D/2) + Sv·l'·l/2 + "
          "ΣSvi·(l − li) − Mc1]/l",
          p.column_axial);
  c.value("C", "column_concrete_force", "N", "Nc + Ny/2", p.column_compression);
  c.value("Xn", "column_neutral_axis", "mm", "max(C, 0)/(0.83·b·sB1)", p.neutral_axis);
  const bool compressed = p.column_compression >= 0;
  c.value("Mu", "column_moment", "N*mm",
          compressed ? "C·(0.5·D − 0.42·Xn) + 0.25·Ny·e" : "max(Nc + Ny, 0)·e/2, as C < 0",
          p.column_moment, compressed ? Basis::source : Basis::ours);
  c.value("Qcb", "column_hinge_shear", "N", "max(√(2·Mu·max(St, 0)), 2·Mu/h')", p.hinge_shear);
  c.value("spQc", "column_sliding_strength", "N",
          fmt::format("0.6·max(Nc + (1 + α)·Ny/2, 0){} + b·h0·sB2 [floor: ours]",
                      wall.column_ducts_grouted ? " + 0.4·Ny/2" : ""),
          p.column_sliding);
  c.value("spQwh", "panel_sliding_strength", "N",
          fmt::format("0.7·[(Sav + Sv)·ξ·l'{} + ΣSvj] + 0.1·Asc·sB4 + As·sy2 + ΣQs",
                      wall.panel_ducts_grouted ? " + ΣSvi" : ""),
          p.panel_sliding);
  c.value("ΔQwh", "shear_shed_to_column", "N", "max(Qw − spQwh, 0)", p.shed_shear);
  c.value("Qc", "column_shear", "N", "Qcb + ΔQwh", p.column_shear);
  constexpr std::string_view cases[] = {"nothing slides", "the panel slides: Qw > spQwh",
                                        "the column slides: Qc > spQc",
                                        "both slide: Qw > spQwh and Qc > spQc"};
  c.value("Case", "case", "", cases[p.sliding_case - 1], p.sliding_case);
  c.value("Q", "lateral_load", "N", "min(Qw, spQwh) + min(Qc, spQc)", p.strength);
  c.value("Teq", "tension_in_equilibrium", "N", "Nc − 2·No + Sav·ξ·l' + ΔQwv − Sv·l' − ΣSvi",
          p.balancing_tension, Basis::ours);
  c.value("imbalance", "moment_imbalance", "%", "(base moment − Q·a)/(Q·a)", 100 * p.imbalance,
          Basis::ours);
}

/// Lowers the tension column's force until the compression column no longer slides.
std::optional<PrestressedPass> reduce(Calculation& c, const PrestressedWall& wall,
                                      const PrestressedField& field) {
  c.table("reduction", {{"tension_share", "k", kind::factor},
                        {"column_shear", "Qc", kind::force},
                        {"column_sliding_strength", "spQc", kind::force},
                        {"case", "Case", kind::factor},
                        {"lateral_load", "Q", kind::force}});
  std::string ending = "the column still slides at k = 0.1";
  for (int tenths = 10; tenths >= 1; --tenths) {
    const PrestressedPass pass(wall, field, tenths / 10.0);
    if (!pass.objection.empty()) {
      ending = fmt::format("at k = {:g} {}", pass.share, pass.objection);
      break;
    }
    c.row({pass.share, pass.column_shear, pass.column_sliding, 1.0 * pass.sliding_case,
           pass.strength});
    if (!pass.column_holds()) continue;
    if (tenths < 7) {
      c.warn(
          fmt::format("the tension column's force had to fall to k = {:g}; the source stops at "
                      "0.7, and going further is ours",
                      pass.share));
    }
    return pass;
  }
  c.warn("sliding limit not met in equilibrium, so the value for k = 1 is returned: " + ending);
  return std::nullopt;
}

}  // namespace

Sheet calculate(const PrestressedWall& wall) {
  Calculation c(about, wall);
  const PrestressedField field(wall);
  check_inputs(wall, field);
  warn_of_range(c, wall, field);
  record(c, field);
  const PrestressedPass first(wall, field, 1);
  require(first.objection.empty(), "", first.objection);
  record(c, wall, first);

  const std::optional<PrestressedPass> reduced =
      first.column_holds() ? std::nullopt : reduce(c, wall, field);
  if (reduced) record(c, wall, *reduced);
  const PrestressedPass& last = reduced ? *reduced : first;
  if (last.raw_landing > 1) {
    c.warn("ξraw > 1: the panel crushes before the tension column yields");
  }

  c.step("Strength", Basis::source);
  const double field_strength = c.value("Qf", "strength_without_sliding", "N", "Qw + Qcb at k = 1",
                                        first.panel_shear + first.hinge_shear);
  const double sliding =
      c.value("Qsl", "sliding_strength", "N", "min(Qw, spQwh) + spQc at k = 1",
              std::min(first.panel_shear, first.panel_sliding) + first.column_sliding);
  c.fact("", "sliding_limit_met", "a pass ended in Case 1 or 2", last.column_holds(), Basis::ours);
  c.verdict("Case", "final_case",
            reduced ? fmt::format("{}→{}", first.sliding_case, last.sliding_case)
                    : fmt::format("{}", first.sliding_case));
  c.result("Q(k=1)", "unreduced_strength", "N", "Q at k = 1", first.strength);
  c.result("Qcal", "strength", "N", fmt::format("Q at k = {:g}", last.share), last.strength);

  const std::string_view field_mode = first.raw_landing > 1 ? "panel_crushing" : "flexure";
  const std::string_view sliding_mode = first.shed_shear > 0 ? "sliding" : "column_sliding";
  if (first.column_holds()) {
    c.later_limit(field_mode, "Qcal", last.strength);
    c.later_limit(sliding_mode, "Qsl", sliding);
  } else {
    c.later_limit(sliding_mode, "Qcal", last.strength);
    c.later_limit(field_mode, "Qf", field_strength);
  }
  if (reduced) c.note("Qcal jumps with the inputs wherever k changes by a step.");
  return c.finish();
}

}  // namespace bracewall::strength
