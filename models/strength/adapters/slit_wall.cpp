#include "models/strength/methods/slit_wall.h"

#include <algorithm>
#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

constexpr int core_layers = 10;

/// Each bar in the left slit with its mirror image in the right one.
void add_through_bars(const wall::Wall& wall, double slit, SlitWall& inputs) {
  const double length = wall.panel.length;
  Resultant left;
  Resultant right;
  for (const auto& [position, bars, debonded] : wall.through_bars) {
    if (position < slit) {
      left.add(yield_force(bars), position);
      SlitWall::SlitBars& group = inputs.slit_bars.emplace_back();
      group = {yield_force(bars), length - 2 * position};
      if (debonded == 0) continue;
      group.debonded_length = debonded;
      group.yield_strain = bars.steel.yield_stress / bars.steel.modulus;
    } else if (position > length - slit) {
      right.add(yield_force(bars), length - position);
    } else {
      const double depth = is_pushed_right(wall) ? length - slit - position : position - slit;
      inputs.core_bars.push_back({depth, yield_force(bars)});
    }
  }
  const auto same = [](double a, double b) { return std::abs(a - b) <= 1e-3 * std::max(a, b); };
  require(same(left.force, right.force) && same(left.edge_moment, right.edge_moment), "",
          "the formula needs the same bars across both slits");
}

double bar_spread(const std::vector<ForceLayer>& layers) {
  if (layers.empty()) return 0;
  const auto [nearest, furthest] = std::ranges::minmax(layers, {}, &ForceLayer::depth);
  return furthest.depth - nearest.depth;
}

}  // namespace

Sheet slit_wall_of(const wall::Wall& wall) {
  const double slit = needed_part(wall.slits, "the base has no slits").length;
  const wall::Panel& panel = wall.panel;
  require_one_solid_bay(wall);
  require(!has_tendons(wall), "", "the formula has no tendons");
  require(wall.loading.top_rotates, "", "the formula is for a cantilever");
  require(!panel.edges || panel.edges->depth <= slit, "", "the edge zones reach into the core");
  const double core = panel.length - 2 * slit;

  const wall::SpacedBars& horizontal = panel.horizontal_bars;
  require(horizontal.ratio > 0, "", "the formula needs horizontal bars");
  const double spacing = set_spacing(horizontal, panel.thickness).value_or(100);
  SlitWall inputs{
      .thickness = panel.thickness,
      .core_length = core,
      .shear_span = wall.loading.height,
      .concrete_strength = wall.joints.base ? wall.joints.base->strength : panel.concrete.strength,
      .axial_load = gravity_load(wall, 0),
      .arch_depth = core + slit,
      .horizontal_bar_area = horizontal.ratio * panel.thickness * spacing,
      .horizontal_bar_spacing = spacing,
      .horizontal_yield_stress = horizontal.steel.yield_stress};
  const double spread = wall.joints.base
                            ? yield_force(wall.joints.base->bars)
                            : steel_stress(panel.vertical_bars) * panel.thickness * core;
  for (int i = 0; spread > 0 && i < core_layers; ++i) {
    inputs.core_bars.push_back({core * (i + 0.5) / core_layers, spread / core_layers});
  }
  add_through_bars(wall, slit, inputs);
  // The truss needs a chord on each side; without them, take those of evenly spread bars.
  const double chords = bar_spread(inputs.core_bars);
  const bool has_chords = chords > core / 2;
  inputs.truss_depth = has_chords ? chords : 0.9 * core;
  if (wall.loading.control != wall::Control::load && !wall.loading.targets.empty()) {
    const auto [least, most] = std::ranges::minmax(wall.loading.targets);
    inputs.drifts = {0, std::min(std::max(-least, most), kind::drift.range.high)};
  }

  Calculation c(calculate(inputs));
  c.origin("truss_depth", has_chords ? "between the outermost core bars" : "0.9·Dcore [ours]");
  if (spread > 0) c.note("The core's evenly spread bars are gathered into ten layers [ours].");
  c.origin("horizontal_bar_spacing",
           horizontal.diameter > 0 ? "from the ratio, with two bars in a set [ours]" : "assumed");
  c.origin("hinge_rotation", "default");
  return c.finish();
}

}  // namespace bracewall::strength
