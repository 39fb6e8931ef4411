#include "models/mesh/trim_bars.h"

#include <cmath>

namespace bracewall::mesh {

void add_trim_bars(const wall::Wall& wall, const Void& opening, const PanelGrid& grid,
                   Builder& builder) {
  const wall::Bars& bars = opening.trim_bars;
  if (bars.area == 0) return;
  constexpr double same_line = 0.5;  // mm
  const double anchorage = 40 * bars.diameter;
  const int part = builder.part(in_storey(wall, grid.storey(), "trim bars"));

  const auto add_side = [&](bool vertical, double place, double start, double end) {
    const std::vector<double>& across = vertical ? grid.xs() : grid.ys();
    const std::vector<double>& along = vertical ? grid.ys() : grid.xs();
    for (std::size_t line = 0; line < across.size(); ++line) {
      if (std::abs(across[line] - place) > same_line) continue;
      for (std::size_t at = 0; at + 1 < along.size(); ++at) {
        const double reach = std::max(anchorage - (along[at + 1] - along[at]) / 2, same_line);
        if (along[at + 1] < start - reach || along[at] > end + reach) continue;
        const bool in_concrete = vertical ? grid.cell(line, at) || grid.cell(line - 1, at)
                                          : grid.cell(at, line) || grid.cell(at, line - 1);
        const auto a = vertical ? grid.node(line, at) : grid.node(at, line);
        const auto b = vertical ? grid.node(line, at + 1) : grid.node(at + 1, line);
        if (in_concrete && a && b)
          builder.add_truss({part, *a, *b}, bars.area, builder.steel_law(bars.steel));
      }
    }
  };
  const auto [left, bottom, right, top] = opening.outline;
  for (const double x : {left, right}) add_side(true, x, bottom, top);
  for (const double y : {bottom, top}) add_side(false, y, left, right);
}

}  // namespace bracewall::mesh
