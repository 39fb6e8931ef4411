#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "models/mesh/surround.h"

namespace bracewall::mesh {

/// A rectangle of the panel as it is drawn. Each panel method turns it into members.
struct PanelCell {
  std::array<int, 4> corners;  ///< anticlockwise from the lower left
  double width;
  double height;
  double thickness;
  wall::Concrete concrete;
  wall::SpacedBars horizontal_bars;  ///< the ratios are on this cell's thickness
  wall::SpacedBars vertical_bars;
  bool in_edge_zone;
  int storey;
};

/// The nodes and cells of one strip in one storey. Where no joint intervenes, its outer nodes are
/// points of the surround.
class PanelGrid {
public:
  PanelGrid(const wall::Wall& wall, const Strip& strip, const Layout& layout, int storey,
            Surround& surround, Builder& builder);

  [[nodiscard]] const Strip& strip() const { return strip_; }
  [[nodiscard]] int storey() const { return storey_; }
  [[nodiscard]] const std::vector<double>& xs() const { return strip_.lines; }
  [[nodiscard]] const std::vector<double>& ys() const { return ys_; }

  /// Nothing inside an opening.
  [[nodiscard]] std::optional<int> node(std::size_t i, std::size_t j) const {
    return nodes_[j * xs().size() + i];
  }
  /// The cell above and to the right of a node; null inside an opening or beyond the panel.
  [[nodiscard]] const PanelCell* cell(std::size_t i, std::size_t j) const;
  [[nodiscard]] std::vector<PanelCell> cells() const;

private:
  const Strip& strip_;
  int storey_;
  const std::vector<double>& ys_;
  std::vector<std::optional<int>> nodes_;
  std::vector<std::optional<PanelCell>> cells_;  ///< indexed as the nodes
};

/// By storey, then by strip.
using PanelGrids = std::vector<std::vector<PanelGrid>>;

}  // namespace bracewall::mesh
