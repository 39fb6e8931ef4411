#include "models/strength/adapters/cut.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

/// Lays out a section from its left end.
class Layout {
public:
  Layout(const wall::Wall& wall, const Cut& cut)
      : wall_(wall), panel_(wall::storey_panel(wall, cut.storey)) {
    if (cut.through_joint) joint_ = level_joint(wall, cut.storey, cut.at_top);
    if (joint_ && !cut.at_top && cut.storey == 0 && wall.joints.column_feet) {
      foot_ = &*wall.joints.column_feet;
    }
    section_.concrete_strength = joint_ ? joint_->strength : panel_.concrete.strength;

    if (wall.wings) {
      // The joint runs from the first wing to the last.
      const double start = wall.wings->left > 0 ? 0 : wall::panels_end(wall) - panel_.length;
      const bool has_both = wall.wings->left > 0 && wall.wings->right > 0;
      add_bar_groups(start, has_both ? wall::panels_end(wall) : panel_.length);
      add_web(wall.wings->left, panel_.thickness);
      add_column();
      add_web(wall.wings->right, panel_.thickness);
    } else {
      add_column();
      for (int bay = 0; bay < wall.bays; ++bay) {
        add_panel();
        add_column();
      }
    }
    const double origin = wall.columns && !wall.wings ? wall.columns->depth : 0;
    for (const wall::ThroughBars& bars : wall.through_bars) {
      add_bars(origin + bars.position, bars.bars, bars.bars.area);
    }
    for (const wall::Tendons& tendons : wall.tendons) add_tendons(origin, tendons);
  }

  PlasticFlexure from_left() { return std::move(section_); }

  PlasticFlexure from_right() {
    std::ranges::reverse(section_.rectangles);
    for (BarLayer& bars : section_.bars) bars.depth = std::max(end_ - bars.depth, 0.0);
    for (auto& tendon : section_.tendons) tendon.depth = std::max(end_ - tendon.depth, 0.0);
    return from_left();
  }

private:
  void add_rectangle(const PlasticFlexure::Rectangle& rectangle) {
    if (rectangle.depth <= 0) return;
    section_.rectangles.push_back(rectangle);
    end_ += rectangle.depth;
  }

  void add_bars(double position, const wall::Bars& bars, double area) {
    if (area > 0) section_.bars.push_back({position, area, bars.steel.yield_stress});
  }

  void add_tendons(double origin, const wall::Tendons& tendons) {
    section_.tendons.push_back(
        {origin + tendons.position, yield_force(tendons.bars), tendons.force});
  }

  /// Spread joint bars, or the panel's own bars. `anchored` are edge bars that cross as well.
  void add_web(double length, double width, const wall::Bars& anchored = {}) {
    double area = panel_.vertical_bars.ratio * panel_.thickness * length;
    double stress = panel_.vertical_bars.steel.yield_stress;
    if (joint_) {
      area = joint_->bar_groups == 0 ? joint_->bars.area * length / panel_.length : 0;
      stress = joint_->bars.steel.yield_stress;
    }
    if (anchored.area > 0) {
      stress = (area * stress + yield_force(anchored)) / (area + anchored.area);
      area += anchored.area;
    }
    add_rectangle({length, width, area, stress});
  }

  void add_edge(const wall::Edges& edges) {
    if (joint_) {
      add_web(edges.depth, edges.width, edges.cross_joints ? edges.bars : wall::Bars{});
    } else {
      add_rectangle({edges.depth, edges.width, edges.bars.area, edges.bars.steel.yield_stress});
    }
  }

  void add_bar_groups(double start, double length) {
    if (!joint_) return;
    const int groups = joint_->bar_groups;
    for (int group = 0; group < groups; ++group) {
      add_bars(start + length * (group + 0.5) / groups, joint_->bars, joint_->bars.area / groups);
    }
  }

  void add_panel() {
    add_bar_groups(end_, panel_.length);
    if (panel_.edges) add_edge(*panel_.edges);
    add_web(panel_.length - (panel_.edges ? 2 * panel_.edges->depth : 0), panel_.thickness);
    if (panel_.edges) add_edge(*panel_.edges);
  }

  void add_column() {
    if (!wall_.columns) return;
    const wall::Section& column = *wall_.columns;
    const wall::Bars& bars = foot_ != nullptr ? foot_->bars : column.main_bars;
    const double face =
        foot_ != nullptr ? bars.area / 2 : std::min(column.tension_area, bars.area / 2);
    const double axis = end_ + column.depth / 2;
    add_bars(end_ + column.cover, bars, face);
    add_bars(axis, bars, bars.area - 2 * face);
    add_bars(end_ + column.depth - column.cover, bars, face);
    for (const wall::Tendons& tendons : wall_.column_tendons) add_tendons(axis, tendons);
    add_rectangle({column.depth, column.width, 0, 0,
                   foot_ != nullptr ? foot_->strength : column.concrete.strength});
  }

  const wall::Wall& wall_;
  const wall::Panel& panel_;
  std::optional<wall::Joint> joint_;
  const wall::Joint* foot_ = nullptr;
  PlasticFlexure section_;
  double end_ = 0;
};

}  // namespace

Cut panel_cut(const wall::Wall& wall, int storey, bool at_top) {
  Cut cut{storey, at_top};
  cut.bends_back = moment_lever(wall, cut_height(wall, cut)) < 0;
  return cut;
}

double cut_height(const wall::Wall& wall, const Cut& cut) {
  return wall::panel_base(wall, cut.storey) +
         (cut.at_top ? wall::storey_panel(wall, cut.storey).height : 0);
}

std::string cut_name(const wall::Wall& wall, const Cut& cut) {
  return fmt::format("the {} {}{}", cut.at_top ? "top" : "base",
                     cut.through_joint ? "joint" : "of the panel",
                     wall.upper_panels.empty() ? "" : fmt::format(" of storey {}", cut.storey + 1));
}

bool compresses_right_end(const wall::Wall& wall, const Cut& cut) {
  return is_pushed_right(wall) != cut.bends_back;
}

PlasticFlexure section_at(const wall::Wall& wall, const Cut& cut) {
  const double lever = moment_lever(wall, cut_height(wall, cut));
  Layout layout(wall, cut);
  PlasticFlexure section =
      compresses_right_end(wall, cut) ? layout.from_right() : layout.from_left();
  std::ranges::sort(section.bars, {}, &BarLayer::depth);
  section.axial_load = gravity_load(wall, cut.storey);
  section.shear_span = std::max(std::abs(lever), 1e-6);  // a method takes no span of 0
  return section;
}

std::vector<BarLayer> bar_layers(const PlasticFlexure& section, int count) {
  std::vector<BarLayer> layers = section.bars;
  double start = 0;
  for (const PlasticFlexure::Rectangle& part : section.rectangles) {
    for (int i = 0; part.bar_area > 0 && i < count; ++i) {
      layers.push_back(
          {start + part.depth * (i + 0.5) / count, part.bar_area / count, part.yield_stress});
    }
    start += part.depth;
  }
  std::ranges::sort(layers, {}, &BarLayer::depth);
  return layers;
}

}  // namespace bracewall::strength
