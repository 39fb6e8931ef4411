#include "models/strength/methods/section.h"

#include <fmt/core.h>

#include <map>

#include "models/strength/calculation.h"

namespace bracewall::strength {

void BarLayer::describe(Keys& keys) {
  keys.required({"depth", "z", kind::distance}, depth);
  keys.required({"area", "As", kind::bar_area}, area);
  keys.required({"yield_stress", "sy", kind::steel}, yield_stress);
}

void ForceLayer::describe(Keys& keys) {
  keys.required({"depth", "z", kind::distance}, depth);
  keys.required({"yield_force", "F", kind::force}, yield_force);
}

void require_inside(std::span<const ForceLayer> layers, double length, std::string_view key) {
  for (std::size_t i = 0; i < layers.size(); ++i) {
    require_at_most(layers[i].depth, length, "mm", item_key(key, i, "depth"),
                    "the length of the section");
  }
}

std::vector<ForceLayer> yield_forces(std::span<const BarLayer> bars) {
  std::vector<ForceLayer> layers;
  for (const BarLayer& bar : bars) layers.push_back({bar.depth, bar.area * bar.yield_stress});
  return layers;
}

double bisect(const std::function<double(double)>& function, double low, double high) {
  constexpr int halvings = 60;
  for (int i = 0; i < halvings; ++i) {
    const double middle = (low + high) / 2;
    (function(middle) < 0 ? low : high) = middle;
  }
  return (low + high) / 2;
}

PlasticBalance balance_plastic(const std::function<double(double)>& spread_force,
                               std::span<const ForceLayer> layers, CompressedBars compressed,
                               double length, double axial_load) {
  // The axis moves down from the edge. Every layer starts in tension and turns as it is passed.
  const double turn = compressed == CompressedBars::yield ? 2 : 1;
  std::map<double, double> steps;
  Resultant bars;
  for (const ForceLayer& layer : layers) {
    steps[layer.depth] += turn * layer.yield_force;
    bars.add(-layer.yield_force, layer.depth);
  }
  steps[length] += 0;
  const auto excess = [&](double depth) { return spread_force(depth) + bars.force - axial_load; };
  if (excess(0) == 0) return {0, bars};
  if (excess(0) > 0) {
    throw Inadmissible(
        "axial_load",
        fmt::format("an axial load of {} leaves no bending strength: the bars "
                    "yield under a tension of {}",
                    with_unit(axial_load, "N"), with_unit(0 - spread_force(0) - bars.force, "N")));
  }
  double above = 0;
  for (const auto& [depth, step] : steps) {
    const double lacking = -excess(depth);
    if (lacking < 0) return {bisect(excess, above, depth), bars};
    bars.add(std::min(lacking, step), depth);
    if (lacking <= step) return {depth, bars};
    above = depth;
  }
  throw Inadmissible(
      "axial_load",
      fmt::format("an axial load of {} crushes the section, which carries {} with "
                  "the neutral axis at its far edge",
                  with_unit(axial_load, "N"), with_unit(spread_force(length) + bars.force, "N")));
}

}  // namespace bracewall::strength
