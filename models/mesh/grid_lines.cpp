#include "models/mesh/grid_lines.h"

#include <fmt/core.h>

#include <algorithm>

#include "materials/errors.h"
#include "models/mesh/rotating_braces.h"

// The constants here are shares of the panel's own size. They were chosen for the least error of
// peak and slip with a given number of cells, against much finer meshes of invented walls. They
// change how fast the answer converges, and not what it converges to.

namespace bracewall::mesh {
namespace {

constexpr double most_cells = 200'000;

// The lengths of the foci. A toe crushes, and a frame shears off, in the very last cell.
constexpr double toe_width = 0.002;
constexpr double toe_height = 0.001;
constexpr double corner = 0.02;  // of an opening, a piece or an upper storey

/// What governs a low panel's gradients is its height, and a tall one's its length.
double size_of(const wall::Panel& panel) {
  return std::min(panel.length, 1.5 * panel.height);
}

/// A plain panel gets `divisions` cells along its length. Other foci add to them.
Grading across(const wall::Wall& wall) {
  const double length = wall.panel.length;
  const double toe = toe_width * size_of(wall.panel);
  Grading grading{
      .largest = 1, .reach = 0.4 * length, .power = 0.5, .foci{{0, toe}, {length, toe}}};
  grading.largest = grading.cells_between(0, length) / wall.divisions;
  grading.foci.clear();
  return grading;
}

void divide_strips(const wall::Wall& wall, Layout& layout) {
  const double size = size_of(wall.panel);
  std::vector<double> void_edges;
  for (const Storey& storey : layout.storeys) {
    for (const Void& gap : storey.voids) {
      void_edges.insert(void_edges.end(), {gap.outline.left, gap.outline.right});
    }
  }
  std::ranges::sort(void_edges);
  void_edges.erase(std::unique(void_edges.begin(), void_edges.end()), void_edges.end());

  const Grading plain = across(wall);
  for (Strip& strip : layout.strips) {
    const double left = strip.lines.front();
    const double right = strip.lines.back();
    const bool starts_a_bay = strip.left_column || &strip == &layout.strips.front();
    const bool ends_a_bay = strip.right_column || &strip == &layout.strips.back();
    Grading grading = plain;
    grading.foci = {{left, (starts_a_bay ? toe_width : corner) * size},
                    {right, (ends_a_bay ? toe_width : corner) * size}};
    std::vector<double> edges = void_edges;
    std::erase_if(edges, [&](double edge) { return edge < left || edge > right; });
    for (const double edge : edges) grading.foci.push_back({edge, corner * size});
    if (const auto& zones = wall.panel.edges) {
      edges.insert(edges.end(), {strip.bay_left + zones->depth,
                                 strip.bay_left + wall.panel.length - zones->depth});
    }
    strip.lines = grading.lines(left, right, edges);
  }
}

std::vector<double> row_lines(const wall::Wall& wall, int storey, const std::vector<Void>& voids) {
  const wall::Panel& panel = storey_panel(wall, storey);
  const double size = size_of(panel);
  const double base = panel_base(wall, storey);
  const double top = base + panel.height;
  // The lowest row feels the moment at its own mid-height, so it stays thin on the coarsest mesh.
  constexpr int head_start = 3;
  Grading grading{.largest = 5 * size / (wall.divisions + head_start),
                  .reach = 0.4 * size,
                  .power = 0.75,
                  .foci{{base, (storey == 0 ? toe_height : corner) * size}}};
  const bool is_top = storey + 1 == storey_count(wall);
  if (is_top && (wall.beam || bends_at_top(wall))) {
    grading.foci.push_back({top, toe_height * size});
  } else if (!is_top || wall.columns || wall.joints.top) {
    grading.foci.push_back({top, corner * size});
  }
  std::vector<double> edges;
  for (const Void& gap : voids) edges.insert(edges.end(), {gap.outline.bottom, gap.outline.top});
  for (const double edge : edges) grading.foci.push_back({edge, corner * size});
  return grading.lines(base, top, edges);
}

}  // namespace

void add_grid_lines(const wall::Wall& wall, Layout& layout) {
  divide_strips(wall, layout);
  double in_a_row = 0;
  for (const Strip& strip : layout.strips) in_a_row += static_cast<double>(strip.lines.size() - 1);
  double cells = 0;
  for (int index = 0; index < storey_count(wall); ++index) {
    Storey& storey = layout.storeys[index];
    storey.lines = row_lines(wall, index, storey.voids);
    cells += in_a_row * static_cast<double>(storey.lines.size() - 1);
    if (cells > most_cells) {
      throw Refusal(fmt::format("the mesh would have more than {:.0f} cells; lower mesh.divisions",
                                most_cells));
    }
  }
}

}  // namespace bracewall::mesh
