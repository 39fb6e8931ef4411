#include "models/mesh/layout.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "models/mesh/rotating_braces.h"

namespace bracewall::mesh {
namespace {

constexpr double most_cells = 200'000;

/// Lines from `start` to `end` about `spacing` apart, through each of `edges` that lies between.
std::vector<double> divide(double start, double end, std::vector<double> edges, double spacing) {
  std::erase_if(edges, [&](double edge) { return edge < start || edge > end - same_line; });
  std::ranges::sort(edges);
  edges.push_back(end);
  std::vector<double> lines{start};
  for (const double edge : edges) {
    const double from = lines.back();
    if (edge - from < same_line) continue;
    const long count = std::max(1L, std::lround((edge - from) / spacing + 1e-9));
    for (long line = 1; line < count; ++line) {
      lines.push_back(from +
                      (edge - from) * static_cast<double>(line) / static_cast<double>(count));
    }
    lines.push_back(edge);
  }
  return lines;
}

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

void add_wings(const wall::Wings& wings, double depth, double cell_width, Layout& layout) {
  layout.columns = {wings.left + depth / 2};
  const double face = wings.left + depth;
  if (wings.left > 0) {
    layout.strips.push_back({0, 0, divide(0, wings.left, {}, cell_width), std::nullopt, 0});
  }
  if (wings.right > 0) {
    layout.strips.push_back(
        {0, 0, divide(face, face + wings.right, {}, cell_width), 0, std::nullopt});
  }
}

void add_bays(const wall::Wall& wall, double cell_width, Layout& layout) {
  const wall::Panel& panel = wall.panel;
  std::vector<double> edges;
  for (const Storey& storey : layout.storeys) {
    for (const Void& gap : storey.voids)
      edges.insert(edges.end(), {gap.outline.left, gap.outline.right});
  }
  for (int bay = 0; bay < wall.bays; ++bay) {
    const double left = bay_left(wall, bay);
    if (panel.edges) {
      edges.insert(edges.end(),
                   {left + panel.edges->depth, left + panel.length - panel.edges->depth});
    }
    const auto seam = [&](int piece) { return left + panel.length * piece / panel.pieces; };
    for (int piece = 0; piece < panel.pieces; ++piece) {
      Strip strip{bay, left, divide(seam(piece), seam(piece + 1), edges, cell_width)};
      if (wall.columns && piece == 0) strip.left_column = bay;
      if (wall.columns && piece + 1 == panel.pieces) strip.right_column = bay + 1;
      layout.strips.push_back(std::move(strip));
    }
  }
  for (int column = 0; wall.columns && column <= wall.bays; ++column) {
    layout.columns.push_back(bay_left(wall, column) - wall.columns->depth / 2);
  }
}

// Rotating braces need no slope, so a low wall gets as many rows as it has columns of cells.
//
// In a framed panel with as many rows as columns of cells, one brace would run from corner to
// corner and collect the load. One row more or fewer shifts the braces off that diagonal.
double cell_height(const wall::Wall& wall, const wall::Panel& panel, double wanted) {
  if (wall.method == wall::Method::rotating_braces) {
    return std::min(wanted, panels_height(wall) / wall.divisions);
  }
  const double rows = panel.height / wanted;
  const bool framed = wall.columns && !wall.wings;
  if (!framed || wall.divisions < 3 || std::lround(rows + 1e-9) != wall.divisions) return wanted;
  return panel.height / (wall.divisions + (rows < wall.divisions - 1e-9 ? -1 : 1));
}

// A plane-stress cell feels the moment at its own mid-height. A thin row at each end where the wall
// may yield brings that close to the largest moment.
void add_thin_rows(const wall::Wall& wall, Layout& layout) {
  constexpr double share = 0.3;
  std::vector<double>& lowest = layout.storeys.front().lines;
  lowest.insert(lowest.begin() + 1, std::lerp(lowest[0], lowest[1], share));
  if (!bends_at_top(wall)) return;
  std::vector<double>& highest = layout.storeys.back().lines;
  highest.insert(highest.end() - 1, std::lerp(highest.back(), *(highest.end() - 2), share));
}

}  // namespace

Layout lay_out(const wall::Wall& wall, double cell_slope) {
  const double cell_width = wall.panel.length / wall.divisions;
  Layout layout;
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    layout.storeys.push_back({{}, voids_of(wall, storey)});
  }
  if (wall.wings && wall.columns) {
    add_wings(*wall.wings, wall.columns->depth, cell_width, layout);
  } else {
    add_bays(wall, cell_width, layout);
  }

  double across = 0;
  for (const Strip& strip : layout.strips) across += static_cast<double>(strip.lines.size() - 1);
  double cells = 0;
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    const wall::Panel& panel = storey_panel(wall, storey);
    const double height = cell_height(wall, panel, cell_width * cell_slope);
    std::vector<double> edges;
    for (const Void& gap : layout.storeys[storey].voids) {
      edges.insert(edges.end(), {gap.outline.bottom, gap.outline.top});
    }
    const double base = panel_base(wall, storey);
    layout.storeys[storey].lines = divide(base, base + panel.height, edges, height);
    cells += across * static_cast<double>(layout.storeys[storey].lines.size() - 1);
    if (cells > most_cells) {
      throw std::invalid_argument(fmt::format(
          "the mesh would have more than {:.0f} cells; lower mesh.divisions", most_cells));
    }
  }
  if (wall.method == wall::Method::rotating_braces) add_thin_rows(wall, layout);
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
