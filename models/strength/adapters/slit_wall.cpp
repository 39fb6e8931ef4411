#include "models/strength/methods/slit_wall.h"

#include <algorithm>
#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

/// The evenly spread bars that cross the core, centred on it: in a joint's groups, or at their
/// drawn spacing if that gives a sensible number of layers, or else gathered into ten. The slits
/// remove their share of a joint's bars.
std::vector<ForceLayer> spread_layers(const wall::Wall& wall,
                                      const std::optional<wall::Joint>& joint, double core) {
  const wall::SpacedBars& bars = wall.panel.vertical_bars;
  double per_length = steel_stress(bars) * wall.panel.thickness;
  double spacing = core / 10;
  if (joint) {
    per_length = yield_force(joint->bars) / wall.panel.length;
    if (joint->bar_groups > 0) spacing = core / joint->bar_groups;
  } else if (bars.spacing >= core / 100 && bars.spacing <= core / 2) {
    spacing = bars.spacing;
  }
  const auto count = static_cast<int>(std::lround(core / spacing));
  std::vector<ForceLayer> layers;
  for (int i = 0; per_length > 0 && i < count; ++i) {
    layers.push_back({core / 2 + (i - (count - 1) / 2.0) * spacing, per_length * spacing});
  }
  return layers;
}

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

/// Cut through the joint, or with none through the panel.
Sheet slit_section(const wall::Wall& wall, const std::optional<wall::Joint>& joint) {
  const double slit = needed_part(wall.slits, "the base has no slits").length;
  const wall::Panel& panel = wall.panel;
  require_one_solid_bay(wall);
  require(!has_tendons(wall), "", "the formula has no tendons");
  require(wall.upper_panels.empty(), "", "the formula is for one storey");
  require(wall.loading.top_rotates, "", "the formula is for a cantilever");
  require(!panel.edges || panel.edges->depth <= slit, "", "the edge zones reach into the core");
  const double core = panel.length - 2 * slit;

  const wall::SpacedBars& horizontal = panel.horizontal_bars;
  require(horizontal.ratio > 0, "", "the formula needs horizontal bars");
  const double spacing = horizontal.spacing > 0 ? horizontal.spacing : 100;
  SlitWall inputs{.thickness = panel.thickness,
                  .core_length = core,
                  .shear_span = wall.loading.height,
                  .concrete_strength = joint ? joint->strength : panel.concrete.strength,
                  .axial_load = gravity_load(wall, 0),
                  .core_bars = spread_layers(wall, joint, core),
                  .arch_depth = core + slit,
                  .horizontal_bar_area = horizontal.ratio * panel.thickness * spacing,
                  .horizontal_bar_spacing = spacing,
                  .horizontal_yield_stress = horizontal.steel.yield_stress};
  add_through_bars(wall, slit, inputs);
  // The truss needs a chord on each side; without them, take those of evenly spread bars.
  const double chords = bar_spread(inputs.core_bars);
  const bool has_chords = chords >= core / 3;
  inputs.truss_depth = has_chords ? chords : 0.9 * core;
  if (wall.loading.control != wall::Control::load && !wall.loading.targets.empty()) {
    const auto [least, most] = std::ranges::minmax(wall.loading.targets);
    inputs.drifts = {0, std::min(std::max(-least, most), kind::drift.range.high)};
  }

  Calculation c(calculate(inputs));
  c.origin("truss_depth", has_chords ? "between the outermost core bars" : "0.9·Dcore [ours]");
  if (horizontal.spacing == 0) c.origin("horizontal_bar_spacing", "assumed: only a ratio is drawn");
  c.origin("hinge_rotation", "default");
  if (wall.joints.top && wall.loading.height != wall::floor_level(wall, 0)) {
    c.warn("the formula ignores the top joint, which carries a moment here");
  }
  if (wall.joints.base) {
    c.note(joint ? "The section is the base joint." : "The section is the panel above the joint.");
  }
  warn_of_solid_section(c, wall);
  return c.finish();
}

}  // namespace

// On a base joint, the weaker of the section through the joint and that through the panel above.
Sheet slit_wall_of(const wall::Wall& wall) {
  Sheet panel = slit_section(wall, std::nullopt);
  if (!wall.joints.base) return panel;
  Sheet joint = slit_section(wall, wall.joints.base);
  return joint.limits.front().strength < panel.limits.front().strength ? joint : panel;
}

}  // namespace bracewall::strength
