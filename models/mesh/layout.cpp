#include "models/mesh/layout.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/mesh/grid_lines.h"

namespace bracewall::mesh {
namespace {

std::vector<Void> voids_of(const wall::Wall& wall, int storey) {
  std::vector<Void> voids;
  for (const wall::Opening& opening : wall.openings) {
    if (std::ranges::count(opening.storeys, storey) == 0) continue;
    for (const int bay : opening.bays) {
      const double x = bay_left(wall, bay) + opening.x;
      const double y = panel_base(wall, storey) + opening.y;
      voids.push_back({{x, y, x + opening.length, y + opening.height}, opening.trim_bars});
    }
  }
  if (wall.slits && storey == 0) {
    const auto [length, height] = *wall.slits;
    voids.push_back({{0, 0, length, height}, {}});
    voids.push_back({{wall.panel.length - length, 0, wall.panel.length, height}, {}});
  }
  return voids;
}

void add_wings(const wall::Wings& wings, double depth, Layout& layout) {
  layout.columns = {wings.left + depth / 2};
  const double face = wings.left + depth;
  if (wings.left > 0) layout.strips.push_back({0, 0, {0, wings.left}, std::nullopt, 0});
  if (wings.right > 0) layout.strips.push_back({0, 0, {face, face + wings.right}, 0, std::nullopt});
}

void add_bays(const wall::Wall& wall, Layout& layout) {
  const wall::Panel& panel = wall.panel;
  for (int bay = 0; bay < wall.bays; ++bay) {
    const double left = bay_left(wall, bay);
    const auto seam = [&](int piece) { return left + panel.length * piece / panel.pieces; };
    for (int piece = 0; piece < panel.pieces; ++piece) {
      Strip strip{bay, left, {seam(piece), seam(piece + 1)}};
      if (wall.columns && piece == 0) strip.left_column = bay;
      if (wall.columns && piece + 1 == panel.pieces) strip.right_column = bay + 1;
      layout.strips.push_back(std::move(strip));
    }
  }
  for (int column = 0; wall.columns && column <= wall.bays; ++column) {
    layout.columns.push_back(bay_left(wall, column) - wall.columns->depth / 2);
  }
}

}  // namespace

Layout lay_out(const wall::Wall& wall) {
  Layout layout;
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    layout.storeys.push_back({{}, voids_of(wall, storey)});
  }
  if (wall.wings && wall.columns) {
    add_wings(*wall.wings, wall.columns->depth, layout);
  } else {
    add_bays(wall, layout);
  }
  add_grid_lines(wall, layout);
  return layout;
}

bool is_in_a_void(const Storey& storey, double x, double y) {
  return std::ranges::any_of(storey.voids, [&](const Void& gap) {
    const auto [left, bottom, right, top] = gap.outline;
    return x > left - same_line && x < right + same_line && y > bottom - same_line &&
           y < top + same_line;
  });
}

bool is_column_free(const Layout& layout, int column, int storey, double y) {
  return std::ranges::all_of(layout.strips, [&](const Strip& strip) {
    if (strip.left_column != column && strip.right_column != column) return true;
    const double face = strip.left_column == column ? strip.lines.front() : strip.lines.back();
    return is_in_a_void(layout.storeys[storey], face, y);
  });
}

bool is_beam_free(const Layout& layout, int storey, double x) {
  const Storey& below = layout.storeys[storey];
  if (!is_in_a_void(below, x, below.lines.back())) return false;
  if (&below == &layout.storeys.back()) return true;
  const Storey& above = layout.storeys[storey + 1];
  return is_in_a_void(above, x, above.lines.front());
}

std::string in_storey(const wall::Wall& wall, int storey, const std::string& name) {
  return storey_count(wall) == 1 ? name : fmt::format("storey {} {}", storey + 1, name);
}

std::array<Share, 2> lever_rule(std::span<const double> places, double place) {
  const auto above =
      static_cast<std::size_t>(std::ranges::upper_bound(places, place) - places.begin());
  if (above == 0) return {{{0, 1}, {0, 0}}};
  if (above == places.size()) return {{{above - 1, 1}, {above - 1, 0}}};
  const double weight = (place - places[above - 1]) / (places[above] - places[above - 1]);
  // A sliver of a share would be a member too slight to matter, and would spoil the conditioning.
  const double rounded = weight < 1e-6 ? 0 : weight > 1 - 1e-6 ? 1 : weight;
  return {{{above - 1, 1 - rounded}, {above, rounded}}};
}

}  // namespace bracewall::mesh
