#include "models/strength/methods/slit_wall.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/strength/calculation.h"
#include "models/strength/methods/arch.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "slit_wall", "Wall with base slits: flexural and shear strength",
    "Tanaka, Matsuki and Nakahara (2016), with shear after the AIJ ductility-based guidelines "
    "(1999). In its ten tests measured over Qf averages 1.03; our reproduction of those Qf rests "
    "on fitted bar positions.",
    "A rectangular cantilever without boundary columns. Qf is the strength. The shear strengths "
    "are margins and do not cap it: no specimen lost strength, though most had a margin below 1 "
    "at large drift. Sliding of the core and buckling of exposed bars are not checked."};

double flexural_strength(Calculation& c, const SlitWall& wall) {
  const double block = wall.concrete_strength * wall.thickness;
  const PlasticBalance balance =
      balance_plastic([&](double depth) { return block * depth; }, wall.core_bars,
                      CompressedBars::yield, wall.core_length, wall.axial_load);
  c.step("Fully plastic flexure", Basis::source);
  const double axis = c.value("xn", "neutral_axis", "mm",
                              "root of sB·tw·xn + Σ(z<xn) F − Σ(z>xn) F = N", balance.neutral_axis);
  const double concrete = c.value("Cc", "concrete_force", "N", "sB·tw·xn", block * axis);
  c.value("ΣF", "core_bar_force", "N", "N − Cc, compression positive", balance.bars.force);
  const double core = c.value(
      "Mcore", "core_moment", "N*mm", "Cc·(Dcore − xn)/2 + Σ ±F·(Dcore/2 − z)",
      concrete * (wall.core_length - axis) / 2 + balance.bars.moment_about(wall.core_length / 2));
  double added = 0;
  for (const SlitWall::SlitBars& bars : wall.slit_bars) added += bars.yield_force * bars.arm;
  c.value("Madd", "slit_bar_moment", "N*mm", "Σ F·arm", added);
  const double moment = c.value("Mp", "plastic_moment", "N*mm", "Mcore + Madd", core + added);
  require(moment > 0, "axial_load", "this axial load leaves the core no bending strength");
  return c.result("Qf", "flexural_strength", "N", "Mp/L", moment / wall.shear_span);
}

void check_debonded_bars(Calculation& c, const SlitWall& wall) {
  const double largest = std::ranges::max(wall.drifts);
  for (std::size_t i = 0; i < wall.slit_bars.size(); ++i) {
    const SlitWall::SlitBars& bars = wall.slit_bars[i];
    if (!bars.debonded_length && !bars.yield_strain) continue;
    if (!bars.debonded_length || !bars.yield_strain) {
      throw Inadmissible(
          item_key("slit_bars", i, bars.yield_strain ? "debonded_length" : "yield_strain"),
          "the drift at which debonded bars yield needs both debonded_length and yield_strain");
    }
    const double drift = c.value("Ry", "debonded_yield_drift", "", "2·εy·Lu/arm",
                                 2 * *bars.yield_strain * *bars.debonded_length / bars.arm);
    if (drift <= largest) continue;
    c.warn(fmt::format(
        "the slit bars in row {} yield only at a drift of {:.3g}, so Qf is not reached at {:g}",
        i + 1, drift, largest));
  }
}

/// The terms of the shear strengths that do not depend on the drift.
struct Web {
  double efficiency;
  double steel;
  double arch_slope;
  double truss_share;
  double truss_slope;
};

Web web_terms(Calculation& c, const SlitWall& wall) {
  c.step("Shear: terms common to every drift", Basis::checked);
  const Web web{
      c.value("ν0", "initial_efficiency", "", "0.7 − sB/200", 0.7 - wall.concrete_strength / 200),
      c.value("p", "horizontal_steel_stress", "MPa", "aw·swy/(tw·s)",
              wall.horizontal_bar_area * wall.horizontal_yield_stress /
                  (wall.thickness * wall.horizontal_bar_spacing)),
      c.value("tanθ", "arch_slope", "", "(√(L² + lwa²) − L)/lwa",
              arch_slope(wall.shear_span, wall.arch_depth)),
      c.value("λ", "truss_efficiency", "", "1 − s/(2·lwb) − tw/(4·lwb)",
              1 - (wall.horizontal_bar_spacing / 2 + wall.thickness / 4) / wall.truss_depth),
      c.value("μ", "truss_angle_factor", "", "2 − 20·Rp", 2 - 20 * wall.hinge_rotation)};
  require(web.efficiency > 0, "concrete_strength",
          "the concrete's efficiency ν0 = 0.7 − sB/200 is not positive: sB must be below 140 MPa");
  require(web.truss_share > 0, "horizontal_bar_spacing",
          "no truss can form: λ = 1 − s/(2·lwb) − tw/(4·lwb) is not positive");
  return web;
}

Limit shear_strength(Calculation& c, const SlitWall& wall, const Web& web, double drift,
                     double flexure) {
  c.step(fmt::format("Shear at a drift of {:g}", drift), Basis::checked);
  c.value("Ru", "drift", "", "as given", drift);
  const double efficiency = c.value("ν", "efficiency", "", "ν0·(1.2 − 40·Ru), from 0.4·ν0 to ν0",
                                    web.efficiency * std::clamp(1.2 - 40 * drift, 0.4, 1.0));
  const double concrete =
      c.value("f", "effective_concrete", "MPa", "ν·sB", efficiency * wall.concrete_strength);
  const double truss_area = wall.thickness * wall.truss_depth;
  const double arch_area = wall.thickness * wall.arch_depth * web.arch_slope / 2;

  const double steel = c.value("pe", "effective_steel_stress", "MPa", "min(p, f/2)",
                               std::min(web.steel, concrete / 2));
  const double used = c.value("β", "share_used_by_truss", "", "(1 + cot²φ)·pe/f, with cotφ = 1",
                              2 * steel / concrete);
  const double truss = c.value("Qt", "truss_shear", "N", "tw·lwb·pe·cotφ", truss_area * steel);
  const double arch = c.value("Qa", "arch_shear", "N", "tanθ·(1 − β)·tw·lwa·f/2",
                              arch_area * (1 - used) * concrete);
  const double wall_form = c.value("Qs1", "shear_as_wall", "N", "Qt + Qa", truss + arch);

  const double strut = web.truss_share * concrete;
  const double member_form = std::min(
      {c.value("Qs21", "truss_and_arch", "N", "μ·p·tw·lwb + max(f − 5p/λ, 0)·tw·lwa·tanθ/2",
               web.truss_slope * web.steel * truss_area +
                   std::max(concrete - 5 * web.steel / web.truss_share, 0.0) * arch_area),
       c.value("Qs22", "truss_alone", "N", "(λ·f + p)·tw·lwb/3",
               (strut + web.steel) * truss_area / 3),
       c.value("Qs23", "truss_crushing", "N", "λ·f·tw·lwb/2", strut * truss_area / 2)});
  c.value("Qs2", "shear_as_beam_column", "N", "min(Qs21, Qs22, Qs23)", member_form);
  c.value("Qs1/Qf", "margin_as_wall", "", "Qs1/Qf", wall_form / flexure, Basis::source);
  c.value("Qs2/Qf", "margin_as_beam_column", "", "Qs2/Qf", member_form / flexure, Basis::source);

  c.tested("drift Ru", drift, 0, 0.02);
  Limit least{"shear", fmt::format("Qs{} at Ru = {:g}", wall_form <= member_form ? 1 : 2, drift),
              std::min(wall_form, member_form)};
  if (least.strength < flexure) {
    c.warn(fmt::format("{} is only {:.2f} times Qf; the method does not cap Qf by it", least.symbol,
                       least.strength / flexure));
  }
  return least;
}

}  // namespace

void SlitWall::SlitBars::describe(Keys& keys) {
  keys.required({"yield_force", "F", kind::force}, yield_force);
  keys.required({"arm", "arm", kind::size}, arm);
  keys.optional({"debonded_length", "Lu", kind::size}, debonded_length);
  keys.optional({"yield_strain", "εy", kind::strain}, yield_strain);
}

void SlitWall::describe(Keys& keys) {
  keys.required({"thickness", "tw", kind::size}, thickness);
  keys.required({"core_length", "Dcore", kind::size}, core_length);
  keys.required({"shear_span", "L", kind::size}, shear_span);
  keys.required({"concrete_strength", "sB", kind::concrete}, concrete_strength);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.list("core_bars", core_bars);
  keys.list("slit_bars", slit_bars);
  keys.required({"arch_depth", "lwa", kind::size}, arch_depth);
  keys.required({"truss_depth", "lwb", kind::size}, truss_depth);
  keys.required({"horizontal_bar_area", "aw", kind::bar_area}, horizontal_bar_area);
  keys.required({"horizontal_bar_spacing", "s", kind::size}, horizontal_bar_spacing);
  keys.required({"horizontal_yield_stress", "swy", kind::steel}, horizontal_yield_stress);
  keys.optional({"hinge_rotation", "Rp", kind::drift}, hinge_rotation);
  keys.numbers({"drifts", "Ru", kind::drift}, drifts);
}

Sheet calculate(const SlitWall& wall) {
  Calculation c(about, wall);
  require(!wall.drifts.empty(), "drifts", "the shear strengths need a drift");
  require_inside(wall.core_bars, wall.core_length, "core_bars");
  c.tested("thickness tw", wall.thickness, 140, 140, "mm");
  c.tested("core length Dcore", wall.core_length, 410, 410, "mm");
  c.tested("shear span L", wall.shear_span, 1600, 1600, "mm");
  c.tested("arch depth lwa", wall.arch_depth, 610, 610, "mm");
  c.tested("truss depth lwb", wall.truss_depth, 360, 360, "mm");
  c.tested("concrete strength sB", wall.concrete_strength, 29.6, 43.6, "MPa");
  c.tested("axial load ratio N/(tw·Dcore·sB)",
           wall.axial_load / (wall.thickness * wall.core_length * wall.concrete_strength), 0.1,
           0.3);
  if (wall.truss_depth > wall.core_length) {
    c.warn("truss depth lwb, between the outermost core bars, is longer than the core");
  }

  const double flexure = flexural_strength(c, wall);
  check_debonded_bars(c, wall);
  const Web web = web_terms(c, wall);
  std::vector<Limit> shears;
  shears.reserve(wall.drifts.size());
  for (const double drift : wall.drifts) {
    shears.push_back(shear_strength(c, wall, web, drift, flexure));
  }
  const Limit least = std::ranges::min(shears, {}, &Limit::strength);
  c.later_limit("flexure", "Qf", flexure);
  c.later_limit(least.mode, least.symbol, least.strength);
  return c.finish();
}

void DebondedLength::describe(Keys& keys) {
  keys.required({"drift", "R", {Dimension::ratio, Range::positive(0.1)}}, drift);
  keys.required({"arm", "arm", kind::size}, arm);
  keys.required({"yield_strain", "εy", kind::strain}, yield_strain);
}

Sheet calculate(const DebondedLength& bars) {
  Calculation c({"debonded_length", "Debonded length of the bars across a base slit",
                 "Tanaka, Matsuki and Nakahara (2016), equation 1.",
                 "The wall rotates about its centre, so each bar stretches by R·arm/2."},
                bars);
  c.tested("drift R", bars.drift, 0, 0.02);
  c.step("Length at which the bars yield at the drift R", Basis::source);
  c.result("Lu", "debonded_length", "mm", "R·arm/(2·εy)",
           bars.drift * bars.arm / (2 * bars.yield_strain));
  return c.finish();
}

}  // namespace bracewall::strength
