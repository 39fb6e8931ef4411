#include "models/strength/methods/frame_member.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "frame_member", "Tri-linear reinforced concrete beam or column",
    "The commentary on the Japanese Building Standard Law and the AIJ standards, after Sugano "
    "(yield stiffness) and Arakawa (shear), with the rounded SI constants.",
    "A rectangular member of normal-weight concrete with deformed bars, bent in double curvature. "
    "Bond splitting, slabs and joints are ignored. It has not been compared with a test here."};

constexpr double steel_modulus = 205000;

double squash_load(const FrameMember& member) {
  return member.width * member.depth * member.concrete_strength;
}

double cracking_moment(Calculation& c, const FrameMember& member) {
  c.step("Cracking", Basis::checked);
  const double modulus =
      c.value("Z", "section_modulus", "mm3", member.section_modulus ? "as given" : "b·D²/6",
              member.section_modulus.value_or(member.width * square(member.depth) / 6));
  return c.result("Mc", "cracking_moment", "N*mm", "max(0.56·√Fc·Z + N·D/6, 0)",
                  std::max(0.56 * std::sqrt(member.concrete_strength) * modulus +
                               member.axial_load * member.depth / 6,
                           0.0));
}

double yield_moment(Calculation& c, const FrameMember& member) {
  c.step("Yield", Basis::checked);
  const double bars = member.main_bar_area * member.yield_stress;
  const double squash = c.value("N0", "concrete_squash_load", "N", "b·D·Fc", squash_load(member));
  const double most = c.value("Nmax", "largest_compression", "N", "N0 + ag·sy", squash + bars);
  c.value("Nmin", "largest_tension", "N", "−ag·sy", -bars);
  const double load = member.axial_load;
  require(load >= -bars && load <= most, "axial_load",
          fmt::format("{} is outside what the member can carry, from Nmin = {} to Nmax = {}",
                      with_unit(load, "N"), with_unit(-bars, "N"), with_unit(most, "N")));
  const auto moment = [&](std::string_view equation, double value) {
    return c.result("My", "yield_moment", "N*mm", equation, value);
  };
  const double tension = member.tension_bar_area * member.yield_stress;
  if (!member.is_column) {
    if (load != 0) c.warn("a beam's yield moment ignores its axial load");
    return moment("0.9·at·sy·d", 0.9 * tension * member.effective_depth);
  }
  if (load < 0) {
    return moment("max(0.8·at·sy·D + 0.4·N·D, 0), as N < 0",
                  std::max(0.8 * tension + 0.4 * load, 0.0) * member.depth);
  }
  if (load <= 0.4 * squash) {
    return moment("0.8·at·sy·D + 0.5·N·D·(1 − N/N0), as N ≤ 0.4·N0",
                  (0.8 * tension + 0.5 * load * (1 - load / squash)) * member.depth);
  }
  return moment(
      "(0.8·at·sy·D + 0.12·N0·D)·(Nmax − N)/(Nmax − 0.4·N0), as N > 0.4·N0",
      (0.8 * tension + 0.12 * squash) * member.depth * (most - load) / (most - 0.4 * squash));
}

double concrete_modulus(Calculation& c, const FrameMember& member) {
  if (member.concrete_modulus) {
    require(!member.unit_weight, "unit_weight",
            "this has no effect when concrete_modulus is given");
    return *member.concrete_modulus;
  }
  const double weight = member.unit_weight.value_or(24);
  c.step("Modulus of the concrete", Basis::recalled);
  return c.value("Ec", "concrete_modulus", "MPa",
                 fmt::format("33500·(γ/24)²·(Fc/60)^(1/3), with γ = {:g} kN/m³", weight),
                 33500 * square(weight / 24) * std::cbrt(member.concrete_strength / 60));
}

double secant_ratio(Calculation& c, const FrameMember& member, double modulus) {
  c.step("Secant stiffness at yield, after Sugano", Basis::checked);
  const double modular = c.value("n", "modular_ratio", "", "205000/Ec", steel_modulus / modulus);
  const double steel = c.value("pt", "tension_steel_ratio", "", "at/(b·D)",
                               member.tension_bar_area / (member.width * member.depth));
  const double axial = c.value("η0", "axial_load_ratio", "", "max(N, 0)/N0",
                               std::max(member.axial_load, 0.0) / squash_load(member));
  const double span = c.limited("ρ", "span_over_depth", "", "L/(2·D)",
                                member.clear_length / (2 * member.depth), 1, 5);
  const double depths = square(member.effective_depth / member.depth);
  // The branches do not join, so a span of exactly 2 in other units must not round to the wrong
  // one.
  if (span >= 2 - 1e-12) {
    return c.value("αy", "secant_ratio", "",
                   "(0.043 + 1.64·n·pt + 0.043·ρ + 0.33·η0)·(d/D)², as ρ ≥ 2",
                   (0.043 + 1.64 * modular * steel + 0.043 * span + 0.33 * axial) * depths);
  }
  return c.value("αy", "secant_ratio", "", "(−0.0836 + 0.159·ρ + 0.169·η0)·(d/D)², as ρ < 2",
                 (-0.0836 + 0.159 * span + 0.169 * axial) * depths, Basis::recalled);
}

void skeleton(Calculation& c, const FrameMember& member, double cracking, double yield) {
  const double modulus = concrete_modulus(c, member);
  const double secant = secant_ratio(c, member, modulus);
  c.step("End moment against chord rotation", Basis::checked);
  const double inertia = c.value("I", "second_moment", "mm4", "b·D³/12",
                                 member.width * member.depth * square(member.depth) / 12);
  const double stiffness = c.value("K0", "initial_stiffness", "N*mm/rad", "6·Ec·I/L",
                                   6 * modulus * inertia / member.clear_length);
  c.table("skeleton",
          {{"rotation", "θ", {Dimension::angle}}, {"moment", "M", {Dimension::moment}}});
  c.row({0, 0});
  const bool cracks = cracking < yield;
  if (cracks) {
    c.row({c.value("θc", "cracking_rotation", "rad", "Mc/K0", cracking / stiffness), cracking});
  } else {
    c.note("Mc ≥ My, so the curve is bilinear.");
  }
  const double rotation = c.value("θy", "yield_rotation", "rad", cracks ? "My/(αy·K0)" : "My/K0",
                                  yield / (cracks ? secant * stiffness : stiffness));
  c.row({rotation, yield});
  c.value("θs", "end_spring_rotation", "rad", "θy − My/K0", rotation - yield / stiffness);
  c.value("K3", "stiffness_after_yield", "N*mm/rad", "hardening·K0", member.hardening * stiffness,
          Basis::ours);
  if (cracks && secant > 1) c.warn("αy > 1: Sugano's formula is beyond its range for this section");
}

void shear(Calculation& c, const FrameMember& member, double yield) {
  c.step("Shear, after Arakawa", Basis::checked);
  const double depth = member.effective_depth;
  const double area = member.width * c.value("j", "lever_arm", "mm", "7d/8", 7 * depth / 8);
  const double span =
      c.limited("m", "shear_span_ratio", "", "L/(2·d)", member.clear_length / (2 * depth), 1, 3);
  const double axial = c.limited("σ0", "axial_stress", "MPa", "N/(b·D)",
                                 member.axial_load / (member.width * member.depth), 0,
                                 0.4 * member.concrete_strength);
  const double hoops =
      c.limited("pwe", "counted_hoop_ratio", "", "pw", member.hoop_ratio, 0, 0.012);
  const double concrete =
      c.value("c", "concrete_term", "MPa", "(100·at/(b·d))^0.23·(Fc + 18)/(m + 0.12)",
              std::pow(100 * member.tension_bar_area / (member.width * depth), 0.23) *
                  (member.concrete_strength + 18) / (span + 0.12));
  const double rest = c.value("S", "steel_and_axial_term", "MPa", "0.85·√(pwe·swy) + 0.1·σ0",
                              0.85 * std::sqrt(hoops * member.hoop_yield_stress) + 0.1 * axial);
  c.value("Qsc", "cracking_shear", "N", "(1 + σ0/14.7)·0.065·0.72·(49 + Fc)/(m + 1.7)·b·j",
          (1 + axial / 14.7) * 0.065 * 0.72 * (49 + member.concrete_strength) / (span + 1.7) * area,
          Basis::recalled);
  const double least = c.result("Qsu,min", "minimum_shear_strength", "N", "(0.053·c + S)·b·j",
                                (0.053 * concrete + rest) * area);
  const double mean = c.result("Qsu,mean", "mean_shear_strength", "N", "(0.068·c + S)·b·j",
                               (0.068 * concrete + rest) * area);
  const double flexure =
      c.value("Qmu", "flexural_strength", "N", "2·My/L", 2 * yield / member.clear_length);
  c.fact("", "shear_critical", "Qsu,min < Qmu", least < flexure);
  c.limit("flexure", "Qmu", flexure);
  c.limit("shear", "Qsu,min", least);
  if (least < flexure && mean >= flexure) c.note("By Qsu,mean the member would yield in flexure.");
}

}  // namespace

void FrameMember::describe(Keys& keys) {
  static constexpr std::string_view kinds[] = {"beam", "column"};
  std::size_t position = is_column ? 1 : 0;
  keys.choice("kind", kinds, position);
  is_column = position == 1;
  keys.required({"width", "b", kind::size}, width);
  keys.required({"depth", "D", kind::size}, depth);
  keys.required({"effective_depth", "d", kind::size}, effective_depth);
  keys.required({"clear_length", "L", kind::size}, clear_length);
  keys.required({"tension_bar_area", "at", kind::bar_area}, tension_bar_area);
  keys.required({"main_bar_area", "ag", kind::bar_area}, main_bar_area);
  keys.required({"yield_stress", "sy", kind::steel}, yield_stress);
  keys.required({"concrete_strength", "Fc", kind::concrete}, concrete_strength);
  keys.optional({"concrete_modulus", "Ec", kind::modulus}, concrete_modulus);
  keys.optional({"unit_weight", "γ", {Dimension::number, Range::between(10, 40)}}, unit_weight);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.required({"hoop_ratio", "pw", kind::steel_ratio}, hoop_ratio);
  keys.required({"hoop_yield_stress", "swy", kind::steel_or_zero}, hoop_yield_stress);
  keys.optional({"section_modulus", "Z", {Dimension::volume, Range::positive(1e18)}},
                section_modulus);
  keys.optional({"hardening", "K3/K0", {Dimension::ratio, Range::not_negative(1)}}, hardening);
}

Sheet calculate(const FrameMember& member) {
  Calculation c(about, member);
  require_at_most(member.effective_depth, member.depth, "mm", "effective_depth", "the depth D");
  require_at_most(member.tension_bar_area, member.main_bar_area, "mm2", "tension_bar_area",
                  "the area of all main bars ag");
  c.tested("concrete strength Fc", member.concrete_strength, 18, 60, "MPa");
  const double cracking = cracking_moment(c, member);
  const double yield = yield_moment(c, member);
  if (yield == 0) c.warn("the member has no flexural strength under this axial load");
  skeleton(c, member, cracking, yield);
  shear(c, member, yield);
  return c.finish();
}

}  // namespace bracewall::strength
