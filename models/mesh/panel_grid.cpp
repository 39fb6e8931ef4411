#include "models/mesh/panel_grid.h"

#include <algorithm>

namespace bracewall::mesh {
namespace {

bool is_void(const Storey& storey, double x, double y) {
  return std::ranges::any_of(storey.voids, [&](const Void& gap) {
    const Rectangle& outline = gap.outline;
    return x > outline.left && x < outline.right && y > outline.bottom && y < outline.top;
  });
}

/// `x` is the cell's centre, from the left edge of its bay.
PanelCell material_at(const wall::Panel& panel, double x) {
  PanelCell cell{};
  cell.thickness = panel.thickness;
  cell.concrete = panel.concrete;
  cell.horizontal_bars = panel.horizontal_bars;
  cell.vertical_bars = panel.vertical_bars;
  if (!panel.edges || std::min(x, panel.length - x) > panel.edges->depth) return cell;

  const wall::Edges& edges = *panel.edges;
  cell.in_edge_zone = true;
  cell.thickness = edges.width;
  cell.horizontal_bars.ratio *= panel.thickness / edges.width;
  cell.vertical_bars = {edges.bars.area / (edges.depth * edges.width), edges.bars.diameter,
                        edges.bars.steel};
  cell.vertical_bars.lap = edges.bars.lap;
  return cell;
}

}  // namespace

PanelGrid::PanelGrid(const wall::Wall& wall, const Strip& strip, const Layout& layout, int storey,
                     Surround& surround, Builder& builder)
    : strip_(strip),
      storey_(storey),
      ys_(layout.storeys[storey].lines),
      nodes_(xs().size() * ys_.size()),
      cells_(nodes_.size()) {
  const auto make_node = [&](std::size_t i, std::size_t j) {
    const double x = xs()[i];
    if (j == 0 && !wall.joints.base) return surround.below(storey, strip, i);
    if (j + 1 == ys_.size() && !wall.joints.top) return surround.above(storey, strip, i);
    const auto column = i == 0                 ? strip.left_column
                        : i + 1 == xs().size() ? strip.right_column
                                               : std::nullopt;
    if (column && !wall.joints.sides) return surround.on_column_face(*column, storey, j, x);
    return builder.add_node(x, ys_[j]);
  };
  const auto corner = [&](std::size_t i, std::size_t j) {
    std::optional<int>& found = nodes_[j * xs().size() + i];
    if (!found) found = make_node(i, j);
    return *found;
  };

  for (std::size_t j = 0; j + 1 < ys_.size(); ++j) {
    for (std::size_t i = 0; i + 1 < xs().size(); ++i) {
      const double x = (xs()[i] + xs()[i + 1]) / 2;
      if (is_void(layout.storeys[storey], x, (ys_[j] + ys_[j + 1]) / 2)) continue;
      PanelCell made = material_at(storey_panel(wall, storey), x - strip.bay_left);
      made.corners = {corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)};
      made.width = xs()[i + 1] - xs()[i];
      made.height = ys_[j + 1] - ys_[j];
      made.storey = storey;
      cells_[j * xs().size() + i] = made;
    }
  }
}

const PanelCell* PanelGrid::cell(std::size_t i, std::size_t j) const {
  if (i >= xs().size() || j >= ys_.size()) return nullptr;
  const std::optional<PanelCell>& found = cells_[j * xs().size() + i];
  return found ? &*found : nullptr;
}

std::vector<PanelCell> PanelGrid::cells() const {
  std::vector<PanelCell> all;
  for (const std::optional<PanelCell>& found : cells_) {
    if (found) all.push_back(*found);
  }
  return all;
}

}  // namespace bracewall::mesh
