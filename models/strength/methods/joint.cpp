#include "models/strength/methods/joint.h"

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "joint", "Sliding strength of a precast joint",
    "Hoshi and Mochizuki, on the analysis of precast shear walls by brace replacement.",
    "The whole joint stays closed and slides as one. Under a wall that also overturns, the heel "
    "opens and the toe crushes first: the source's WH walls reached only 63 to 79 % of this sum."};

}  // namespace

double dowel_action(const JointStrength::CrossingBars& bars, double concrete_strength) {
  return 1.28 * bars.area * std::sqrt(concrete_strength * bars.yield_stress);
}

double bar_clamping(double yield_force) {
  return 0.54 * yield_force;
}

void JointStrength::CrossingBars::describe(Keys& keys) {
  keys.required({"area", "as", kind::bar_area}, area);
  keys.required({"yield_stress", "σy", kind::steel}, yield_stress);
}

void JointStrength::describe(Keys& keys) {
  keys.required({"area", "A", kind::area}, area);
  keys.optional({"key_area", "Ac", kind::area_or_zero}, key_area);
  keys.required({"concrete_strength", "fc", kind::concrete}, concrete_strength);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.list("bars", bars);
}

Sheet calculate(const JointStrength& joint) {
  Calculation c(about, joint);
  require_at_most(joint.key_area, joint.area, "mm2", "key_area", "the joint's area A");
  const double concrete = joint.concrete_strength;
  const bool keyed = joint.key_area > 0;
  double dowel = 0;
  double bar_force = 0;
  for (const JointStrength::CrossingBars& bars : joint.bars) {
    dowel += dowel_action(bars, concrete);
    bar_force += bars.area * bars.yield_stress;
  }
  require(joint.axial_load >= -bar_force, "axial_load",
          "this tension pulls the joint apart: it is more than the bars' yield force");

  c.step("Across the joint", Basis::source);
  const double bearing =
      c.value("Nu", "bearing_strength", "N", "0.8·fc·A", 0.8 * concrete * joint.area);
  require_at_most(joint.axial_load, bearing + bar_force, "N", "axial_load",
                  "the force that crushes the joint and its bars");
  c.value("Kn", "bearing_stiffness", "N/mm", "Nu/(0.02 mm)", bearing / 0.02);

  c.step("Along the joint", Basis::source);
  const double first = keyed ? c.value("Q1", "strength_at_first_slip", "N", "0.09·Ac·fc",
                                       0.09 * joint.key_area * concrete)
                             : c.value("Q1", "strength_at_first_slip", "N", "0.01·A·fc",
                                       0.01 * joint.area * concrete);
  c.value("δ1", "first_slip", "mm", "the slip at Q1", first_slip);
  const double friction = c.value("Qn", "friction_force", "N", "0.84·max(N, 0)",
                                  0.84 * std::max(joint.axial_load, 0.0));
  c.table("shear_slip", {{"slip", "δ", kind::distance}, {"shear", "Q", kind::force}});
  c.row({0, 0});
  c.row({first_slip, first + friction});
  double last = first;
  if (bar_force > 0) {
    c.value("Qd", "dowel_action", "N", "Σ 1.28·as·√(fc·σy)", dowel);
    const double clamping =
        c.value("Qb", "bar_clamping", "N", "Σ 0.54·as·σy", bar_clamping(bar_force));
    last = c.value("Q2", "strength_at_dowel_slip", "N", "Q1 + Qd + Qb", first + dowel + clamping);
    c.row({c.value("δ2", "dowel_slip", "mm", "2.0 with keys, 2.5 without",
                   keyed ? keyed_dowel_slip : plain_dowel_slip),
           last + friction});
  }
  c.limit("sliding", "Qu",
          c.result("Qu", "sliding_strength", "N", bar_force > 0 ? "Q2 + Qn" : "Q1 + Qn",
                   last + friction));
  if (joint.axial_load < 0) {
    c.warn(
        "the joint is in tension: friction is taken as 0 [ours], and the source gives an open "
        "joint almost no stiffness, so Qu is an upper bound");
  }
  return c.finish();
}

}  // namespace bracewall::strength
