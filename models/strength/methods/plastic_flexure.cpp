#include "models/strength/methods/plastic_flexure.h"

#include <algorithm>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "plastic_flexure", "Fully plastic flexural strength",
    "Rigid-plastic section analysis, with the customary block stress of 0.85·fc.",
    "Every bar yields, in tension or compression, and the whole width of a flange acts. Strain "
    "hardening raises the real strength; under a high axial load the concrete crushes first."};

struct SpreadForces {
  Resultant concrete;
  Resultant steel;
};

SpreadForces spread_forces(const PlasticFlexure& section, double axis) {
  SpreadForces forces;
  double start = 0;
  for (const PlasticFlexure::Rectangle& part : section.rectangles) {
    const double above = std::clamp(axis - start, 0.0, part.depth);
    const double below = part.depth - above;
    const double stress =
        section.block_factor * part.concrete_strength.value_or(section.concrete_strength);
    const double steel = part.bar_area * part.yield_stress / part.depth;
    forces.concrete.add(stress * part.width * above, start + above / 2);
    forces.steel.add(steel * above, start + above / 2);
    forces.steel.add(-steel * below, start + above + below / 2);
    start += part.depth;
  }
  // A tendon is a steady pull, midway between its two states, and a layer that turns about that.
  for (const PlasticFlexure::Tendon& tendon : section.tendons) {
    forces.steel.add(-(tendon.yield_force + tendon.prestress) / 2, tendon.depth);
  }
  return forces;
}

}  // namespace

void PlasticFlexure::Rectangle::describe(Keys& keys) {
  keys.required({"depth", "depth", kind::size}, depth);
  keys.required({"width", "width", kind::size}, width);
  keys.optional({"bar_area", "As", kind::bar_area}, bar_area);
  keys.optional({"yield_stress", "sy", kind::steel_or_zero}, yield_stress);
  keys.optional({"concrete_strength", "fc", kind::concrete}, concrete_strength);
}

void PlasticFlexure::Tendon::describe(Keys& keys) {
  keys.required({"depth", "z", kind::distance}, depth);
  keys.required({"yield_force", "Fp", kind::force}, yield_force);
  keys.required({"prestress", "P", kind::force}, prestress);
}

void PlasticFlexure::describe(Keys& keys) {
  keys.list("rectangles", rectangles, 1);
  keys.list("bars", bars);
  keys.list("tendons", tendons);
  keys.required({"concrete_strength", "fc", kind::concrete}, concrete_strength);
  keys.optional({"block_factor", "k", kind::factor}, block_factor);
  keys.optional({"axial_load", "N", kind::axial_force}, axial_load);
  keys.required({"shear_span", "a", kind::size}, shear_span);
}

Sheet calculate(const PlasticFlexure& section) {
  Calculation c(about, section);
  double length = 0;
  Resultant area;
  for (std::size_t i = 0; i < section.rectangles.size(); ++i) {
    const PlasticFlexure::Rectangle& part = section.rectangles[i];
    require(part.bar_area == 0 || part.yield_stress > 0, item_key("rectangles", i, "yield_stress"),
            "bars need a yield stress");
    area.add(part.depth * part.width, length + part.depth / 2);
    length += part.depth;
  }
  std::vector<ForceLayer> layers = yield_forces(section.bars);
  require_inside(layers, length, "bars");
  for (std::size_t i = 0; i < section.tendons.size(); ++i) {
    const PlasticFlexure::Tendon& tendon = section.tendons[i];
    require_at_most(tendon.depth, length, "mm", item_key("tendons", i, "depth"),
                    "the length of the section");
    require_at_most(tendon.prestress, tendon.yield_force, "N", item_key("tendons", i, "prestress"),
                    "the tendon's yield force");
    layers.push_back({tendon.depth, (tendon.yield_force - tendon.prestress) / 2});
  }
  const PlasticBalance balance = balance_plastic(
      [&](double axis) {
        const SpreadForces forces = spread_forces(section, axis);
        return forces.concrete.force + forces.steel.force;
      },
      layers, CompressedBars::yield, length, section.axial_load);
  const SpreadForces forces = spread_forces(section, balance.neutral_axis);

  c.step("Plastic balance", Basis::ours);
  c.value("D", "overall_length", "mm", "Σ depth", length);
  const double centroid =
      c.value("zg", "centroid", "mm", "centroid of the gross area", area.edge_moment / area.force);
  c.value("xn", "neutral_axis", "mm", "root of Cc + ΣFs = N", balance.neutral_axis);
  c.value("Cc", "concrete_force", "N", "k·fc·(area within xn)", forces.concrete.force);
  c.value("ΣFs", "steel_force", "N",
          section.tendons.empty() ? "Σ(z<xn) As·sy − Σ(z>xn) As·sy"
                                  : "Σ(z<xn) (As·sy − P) − Σ(z>xn) (As·sy + Fp)",
          forces.steel.force + balance.bars.force);
  const double concrete = c.value("Mc", "concrete_moment", "N*mm", "moment of Cc about zg",
                                  forces.concrete.moment_about(centroid));
  const double steel =
      c.value("Ms", "steel_moment", "N*mm", "moment of the steel's forces about zg",
              forces.steel.moment_about(centroid) + balance.bars.moment_about(centroid));
  const double moment = c.result("Mp", "plastic_moment", "N*mm", "Mc + Ms", concrete + steel);
  require(moment > 0, "axial_load", "this axial load leaves no bending strength");
  c.limit("flexure", "Q",
          c.value("Q", "flexural_strength", "N", "Mp/a", moment / section.shear_span));
  if (!section.tendons.empty())
    c.note("An unbonded tendon yields only at a large drift, if at all.");
  if (balance.neutral_axis > length / 2) {
    c.warn(
        "more than half the section is compressed: the tension bars may not yield, so Mp is high");
  }
  return c.finish();
}

}  // namespace bracewall::strength
