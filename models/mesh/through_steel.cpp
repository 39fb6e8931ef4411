#include "models/mesh/through_steel.h"

#include <fmt/core.h>

#include <algorithm>

namespace bracewall::mesh {
namespace {

/// A share of some steel, and the nodes that it is bonded to, from the footing up.
struct Strand {
  double share;
  std::vector<int> nodes;
};

class ThroughSteel {
public:
  ThroughSteel(const wall::Wall& wall, const Layout& layout, const PanelGrids& grids,
               Surround& surround, Builder& builder)
      : wall_(wall), layout_(layout), grids_(grids), surround_(surround), builder_(builder) {}

  void add(const wall::ThroughBars& through) {
    const int part = builder_.part(through.debonded_length > 0 ? "debonded bars" : "through bars");
    for (Strand& strand : panel_strands(through.position)) {
      if (through.debonded_length > 0) debond(strand.nodes, through);
      wall::Bars bars = through.bars;
      bars.area *= strand.share;
      for (std::size_t at = 1; at < strand.nodes.size(); ++at) {
        const Ends ends{part, strand.nodes[at - 1], strand.nodes[at]};
        if (crosses_a_joint(ends)) {
          builder_.add_bar_spring(ends, bars, stretched_length(bars), 0, 1);
        } else {
          builder_.add_truss(ends, bars.area, builder_.steel_law(bars));
        }
      }
    }
  }

  void add_in_panel(const wall::Tendons& tendons) {
    const int part = builder_.part("panel tendons");
    if (!tendons.bonded) return stress(part, tendons, unbonded(tendons, tendons.position));
    for (const Strand& strand : panel_strands(tendons.position)) stress(part, tendons, strand);
  }

  void add_in_column(const wall::Tendons& tendons, int column) {
    const int part = builder_.part("column tendons");
    const double x = layout_.columns[column] + tendons.position;
    if (!tendons.bonded) return stress(part, tendons, unbonded(tendons, x));
    Strand strand{1, {surround_.below(0, x)}};
    for (int storey = 0; storey < storey_count(wall_); ++storey) {
      for (std::size_t line = 0; line < layout_.storeys[storey].lines.size(); ++line) {
        strand.nodes.push_back(surround_.on_column(column, storey, line, x));
      }
    }
    stress(part, tendons, strand);
  }

  Terms jacks() { return std::move(jacks_); }

private:
  [[nodiscard]] double height(int node) const { return builder_.node(node).y; }
  [[nodiscard]] bool crosses_a_joint(const Ends& ends) const {
    return height(ends.a) == height(ends.b);
  }

  /// Steel between two grid lines is shared by them, which keeps its force and its moment.
  std::vector<Strand> panel_strands(double x) {
    std::size_t strip = 0;
    while (strip + 1 < layout_.strips.size() && layout_.strips[strip].lines.back() < x) ++strip;
    std::vector<Strand> strands;
    for (const auto [line, weight] : lever_rule(layout_.strips[strip].lines, x)) {
      if (weight == 0) continue;
      Strand strand{weight, {}};
      for (const std::vector<PanelGrid>& storey : grids_) {
        const PanelGrid& grid = storey[strip];
        strand.nodes.push_back(surround_.below(grid.storey(), grid.strip(), line));
        for (std::size_t row = 0; row < grid.ys().size(); ++row) {
          if (const auto node = grid.node(line, row)) strand.nodes.push_back(*node);
        }
        strand.nodes.push_back(surround_.above(grid.storey(), grid.strip(), line));
      }
      strand.nodes.erase(std::unique(strand.nodes.begin(), strand.nodes.end()), strand.nodes.end());
      strands.push_back(std::move(strand));
    }
    return strands;
  }

  /// Frees the bars up to the highest node within their debonded length. The rest of that length
  /// lies in the footing. Across a joint they stretch over no less than bonded bars do.
  void debond(std::vector<int>& nodes, const wall::ThroughBars& through) {
    std::size_t anchor = 0;
    while (anchor + 1 < nodes.size() &&
           height(nodes[anchor + 1]) <= through.debonded_length + 1e-6) {
      ++anchor;
    }
    // The first row may lie higher still; then the bars stretch up to it.
    if (anchor == 0) {
      anchor = 1;
      builder_.warn(
          fmt::format("The bars at x = {:g} mm stretch over {:.0f} mm, up to the first row of "
                      "nodes, instead of their debonded length of {:g} mm.",
                      through.position, height(nodes[1]), through.debonded_length));
    }
    const Node top = builder_.node(nodes[anchor]);
    nodes.erase(nodes.begin() + 1, nodes.begin() + static_cast<long>(anchor));
    const double at_a_joint = wall_.joints.base ? stretched_length(through.bars) : 0;
    const double length = std::max(through.debonded_length, at_a_joint);
    nodes.front() = builder_.held_node(top.x, std::min(top.y - length, 0.0));
  }

  Strand unbonded(const wall::Tendons& tendons, double x) {
    const int roof = storey_count(wall_) - 1;
    const double top = floor_level(wall_, roof) + (wall_.beam ? wall_.beam->depth / 2 : 0);
    return {1,
            {builder_.held_node(x, top - tendons.length.value_or(top)),
             surround_.on_floor(roof, x, top)}};
  }

  void stress(int part, const wall::Tendons& tendons, const Strand& strand) {
    const wall::Steel& steel = tendons.bars.steel;
    const double area = tendons.bars.area * strand.share;
    const double force = tendons.force * strand.share;
    const double diameter = diameter_of(tendons.bars);
    const int law = builder_.add_law(tendon_law(steel, force / area, {diameter}));
    for (std::size_t at = 1; at < strand.nodes.size(); ++at) {
      const Ends ends{part, strand.nodes[at - 1], strand.nodes[at]};
      if (!crosses_a_joint(ends)) {
        builder_.add_truss(ends, area, law);
      } else if (!builder_.move_together(ends.a, ends.b)) {
        const Tendon spring = tendon_law(steel, force / area,
                                         {.diameter = diameter,
                                          .deformation_per_strain = stretched_length(tendons.bars),
                                          .area = area});
        builder_.structure().springs.push_back({ends, builder_.add_law(spring), 0, 1});
      }
    }
    jacks_.push_back({{strand.nodes.back(), Direction::y}, -force});
  }

  const wall::Wall& wall_;
  const Layout& layout_;
  const PanelGrids& grids_;
  Surround& surround_;
  Builder& builder_;
  Terms jacks_;
};

}  // namespace

Terms add_through_steel(const wall::Wall& wall, const Layout& layout, const PanelGrids& grids,
                        Surround& surround, Builder& builder) {
  ThroughSteel steel(wall, layout, grids, surround, builder);
  for (const wall::ThroughBars& bars : wall.through_bars) steel.add(bars);
  for (const wall::Tendons& tendons : wall.tendons) steel.add_in_panel(tendons);
  for (const wall::Tendons& tendons : wall.column_tendons) {
    for (int column = 0; column < column_count(wall); ++column)
      steel.add_in_column(tendons, column);
  }
  return steel.jacks();
}

}  // namespace bracewall::mesh
