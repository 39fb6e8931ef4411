#include "models/mesh/anchored_bars.h"

#include <algorithm>
#include <cmath>

namespace bracewall::mesh {
namespace {

/// 40 diameters, or 500 mm if the diameter is not known.
double anchorage_length(const wall::Bars& bars) {
  return 2 * stretched_length(bars);
}

/// One side of an opening, or with no length the place where bars enter a panel.
struct Side {
  bool vertical;
  double place;  ///< its x if it is vertical, or else its y
  double start;
  double end;
};

std::size_t nearest_line(const std::vector<double>& lines, double place) {
  const auto distance = [&](double line) { return std::abs(line - place); };
  return std::ranges::min_element(lines, {}, distance) - lines.begin();
}

void add_side(const Side& side, const wall::Bars& bars, int part, const PanelGrid& grid,
              Builder& builder) {
  const bool vertical = side.vertical;
  const std::vector<double>& across = vertical ? grid.xs() : grid.ys();
  const std::vector<double>& along = vertical ? grid.ys() : grid.xs();
  const double anchorage = anchorage_length(bars);
  for (std::size_t line = 0; line < across.size(); ++line) {
    if (std::abs(across[line] - side.place) > same_line) continue;
    for (std::size_t at = 0; at + 1 < along.size(); ++at) {
      const double reach = std::max(anchorage - (along[at + 1] - along[at]) / 2, same_line);
      if (along[at + 1] < side.start - reach || along[at] > side.end + reach) continue;
      const bool in_concrete = vertical ? grid.cell(line, at) || grid.cell(line - 1, at)
                                        : grid.cell(at, line) || grid.cell(at, line - 1);
      const auto a = vertical ? grid.node(line, at) : grid.node(at, line);
      const auto b = vertical ? grid.node(line, at + 1) : grid.node(at + 1, line);
      if (in_concrete && a && b) {
        builder.add_truss({part, *a, *b}, bars.area, builder.steel_law(bars));
      }
    }
  }
}

}  // namespace

void anchor_in_panels(const wall::Bars& bars, const Ends& crossing, bool level,
                      std::span<const PanelGrid> grids, Builder& builder) {
  const Node at = builder.node(crossing.a);
  const Side entry = level ? Side{false, at.y, at.x, at.x} : Side{true, at.x, at.y, at.y};
  for (const PanelGrid& grid : grids) {
    const auto node = grid.node(nearest_line(grid.xs(), at.x), nearest_line(grid.ys(), at.y));
    if (node != crossing.a && node != crossing.b) continue;
    add_side(entry, bars, crossing.part, grid, builder);
  }
}

void add_trim_bars(const wall::Wall& wall, const Void& opening, const PanelGrid& grid,
                   Builder& builder) {
  const wall::Bars& bars = opening.trim_bars;
  if (bars.area == 0) return;
  const int part = builder.part(in_storey(wall, grid.storey(), "trim bars"));
  const auto add_if_inside = [&](const Side& side, double panel_start, double panel_end) {
    if (side.place > panel_start + same_line && side.place < panel_end - same_line) {
      add_side(side, bars, part, grid, builder);
    }
  };
  const auto [left, bottom, right, top] = opening.outline;
  const double panel_left = grid.strip().bay_left;
  for (const double x : {left, right}) {
    add_if_inside({true, x, bottom, top}, panel_left, panel_left + wall.panel.length);
  }
  for (const double y : {bottom, top}) {
    add_if_inside({false, y, left, right}, grid.ys().front(), grid.ys().back());
  }
}

}  // namespace bracewall::mesh
