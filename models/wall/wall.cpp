#include "models/wall/wall.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace bracewall::wall {
namespace {

/// How much of a bay's length is open at the height y. `openings` ascend in x, and may overlap.
double open_length(const std::vector<const Opening*>& openings, int bay, double y) {
  double open = 0;
  double reached = 0;
  for (const Opening* opening : openings) {
    if (y < opening->y || y > opening->y + opening->height) continue;
    if (std::ranges::count(opening->bays, bay) == 0) continue;
    const double right = opening->x + opening->length;
    open += std::max(right - std::max(opening->x, reached), 0.0);
    reached = std::max(reached, right);
  }
  return open;
}

}  // namespace

double panel_area(const Panel& panel) {
  const double web = panel.length * panel.thickness;
  if (!panel.edges) return web;
  return web + 2 * panel.edges->depth * (panel.edges->width - panel.thickness);
}

double stretched_length(const Bars& bars) {
  constexpr double diameters = 20;
  constexpr double for_unknown_diameter = 250;  // mm
  return bars.diameter > 0 ? diameters * bars.diameter : for_unknown_diameter;
}

double usual_cover(double thickness) {
  constexpr double deepest = 40;  // mm
  return std::min(thickness / 8, deepest);
}

double steps_between(const Loading& loading, double from, double to) {
  return to == from ? 0 : std::ceil(std::abs(to - from) / loading.step * (1 - 1e-9));
}

int storey_count(const Wall& wall) {
  return 1 + static_cast<int>(wall.upper_panels.size());
}

const Panel& storey_panel(const Wall& wall, int storey) {
  return storey == 0 ? wall.panel : wall.upper_panels.at(storey - 1);
}

int column_count(const Wall& wall) {
  if (!wall.columns) return 0;
  return wall.wings ? 1 : wall.bays + 1;
}

double panel_base(const Wall& wall, int storey) {
  double base = 0;
  for (int below = 0; below < storey; ++below) {
    base += storey_panel(wall, below).height + (wall.floor_beams ? wall.floor_beams->depth : 0);
  }
  return base;
}

double floor_level(const Wall& wall, int storey) {
  const auto& beam = storey + 1 == storey_count(wall) ? wall.beam : wall.floor_beams;
  return panel_base(wall, storey) + storey_panel(wall, storey).height +
         (beam ? beam->depth / 2 : 0);
}

double panels_height(const Wall& wall) {
  const int storey = storey_count(wall) - 1;
  return panel_base(wall, storey) + storey_panel(wall, storey).height;
}

double panels_end(const Wall& wall) {
  const int inner_columns = wall.wings ? 1 : wall.bays - 1;
  return wall.bays * wall.panel.length + (wall.columns ? inner_columns * wall.columns->depth : 0);
}

double section_area(const Wall& wall) {
  const double column = wall.columns ? wall.columns->width * wall.columns->depth : 0;
  return wall.bays * panel_area(wall.panel) + column_count(wall) * column;
}

// The bands between the openings' edges act in series, and the bays side by side.
double bearing_panel_area(const Wall& wall, int storey) {
  const Panel& panel = storey_panel(wall, storey);
  std::vector<const Opening*> openings;
  std::vector<double> levels{0, panel.height};
  for (const Opening& opening : wall.openings) {
    if (std::ranges::count(opening.storeys, storey) == 0) continue;
    openings.push_back(&opening);
    levels.insert(levels.end(), {opening.y, opening.y + opening.height});
  }
  std::ranges::sort(openings, {}, &Opening::x);
  std::ranges::sort(levels);
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());

  constexpr double least_share = 1e-12;
  double area = 0;
  for (int bay = 0; bay < wall.bays; ++bay) {
    double flexibility = 0;  // over that of the solid panel
    for (std::size_t at = 1; at < levels.size(); ++at) {
      const double open = open_length(openings, bay, (levels[at - 1] + levels[at]) / 2);
      flexibility += (levels[at] - levels[at - 1]) / panel.height /
                     std::max(1 - open / panel.length, least_share);
    }
    area += panel_area(panel) / flexibility;
  }
  return area;
}

double bay_left(const Wall& wall, int bay) {
  return bay * (wall.panel.length + (wall.columns ? wall.columns->depth : 0));
}

double storey_height(const Wall& wall, int storey) {
  return floor_level(wall, storey) - (storey > 0 ? floor_level(wall, storey - 1) : 0);
}

double gravity_load(const Wall& wall, int storey) {
  return wall.loading.axial_load + (storey_count(wall) - 1 - storey) * wall.loading.floor_load;
}

double shear_share(const Wall& wall, int storey) {
  const std::vector<double>& pattern = wall.loading.pattern;
  return std::accumulate(pattern.begin() + storey, pattern.end(), 0.0);
}

double moment_lever(const Wall& wall, double height) {
  double lever = wall.loading.height;
  for (int floor = 0; floor < storey_count(wall); ++floor) {
    lever -= wall.loading.pattern.at(floor) * std::min(floor_level(wall, floor), height);
  }
  return lever;
}

double yield_force(const Bars& bars) {
  return bars.area * bars.steel.yield_stress;
}

double steel_stress(const SpacedBars& bars) {
  return bars.ratio * bars.steel.yield_stress;
}

bool is_bonded_at(const ThroughBars& bars, double height) {
  return bars.debonded_length == 0 || height > bars.debonded_length;
}

}  // namespace bracewall::wall
