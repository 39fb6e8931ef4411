#include "models/strength/methods/openings.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

/// One panel's openings, as if no storey stood on it.
Openings drawn_openings(const wall::Wall& wall, int storey, int bay) {
  const double column = wall.columns ? wall.columns->depth : 0;
  Openings panel{.column_spacing = wall.panel.length + column,
                 .column_depth = column,
                 .storey_height = storey_height(wall, storey),
                 .clear_height = wall::storey_panel(wall, storey).height};
  for (const wall::Opening& opening : wall.openings) {
    if (std::ranges::count(opening.storeys, storey) > 0 &&
        std::ranges::count(opening.bays, bay) > 0) {
      panel.openings.push_back({opening.length, opening.height, opening.x, opening.y});
    }
  }
  return panel;
}

Sheet with_storeys_above(const wall::Wall& wall, int storey, int bay) {
  double height = 0;
  double opening_height = 0;
  for (int above = storey; above < wall::storey_count(wall); ++above) {
    const Openings panel = drawn_openings(wall, above, bay);
    height += panel.storey_height;
    if (!panel.openings.empty()) opening_height += calculate(panel).number("h0");
  }
  Openings panel = drawn_openings(wall, storey, bay);
  panel.total_height = height;
  panel.total_opening_height = opening_height;
  Sheet sheet = calculate(panel);
  sheet.title = fmt::format("Openings of storey {}, bay {}", storey + 1, bay + 1);
  return sheet;
}

}  // namespace

std::optional<Sheet> storey_openings_of(const wall::Wall& wall, int storey) {
  std::optional<int> weakest;
  double least = 1;
  for (int bay = 0; bay < wall.bays; ++bay) {
    const Openings panel = drawn_openings(wall, storey, bay);
    if (panel.openings.empty()) continue;
    if (const double factor = calculate(panel).number("r2"); factor < least) {
      least = factor;
      weakest = bay;
    }
  }
  if (!weakest) return std::nullopt;
  return with_storeys_above(wall, storey, *weakest);
}

std::optional<Sheet> openings_of(const wall::Wall& wall) {
  for (int storey = 0; storey < wall::storey_count(wall); ++storey) {
    if (std::optional<Sheet> sheet = storey_openings_of(wall, storey)) return sheet;
  }
  return std::nullopt;
}

}  // namespace bracewall::strength
