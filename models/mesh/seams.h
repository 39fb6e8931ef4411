#pragma once

#include <string>
#include <vector>

#include "models/mesh/panel_grid.h"

namespace bracewall::mesh {

/// Two nodes that face each other across a joint: a lies below b, or to its left.
struct FacePoint {
  int a;
  int b;
  double position;  ///< from the left edge of its bay or column, or from the panel's base
  double length;    ///< its share of the joint
  double area;
  double edge_bar_area = 0;  ///< of the edge zone that it lies in
};

/// One joint of one bay in one storey.
struct Seam {
  std::string name;
  const wall::Joint* joint;
  wall::JointPlace place;
  int storey;
  int bay;
  int index;  ///< among the joints between the pieces of its panel, or among the column feet
  std::vector<FacePoint> points;  ///< by position

  [[nodiscard]] bool is_vertical() const;
  [[nodiscard]] bool is_column_foot() const;
  [[nodiscard]] std::vector<double> positions() const;
  /// False beyond its ends, and where an opening interrupts it.
  [[nodiscard]] bool covers(double position) const;
};

/// Where the wall's joints lie. One that openings leave nothing of has no points.
std::vector<Seam> find_seams(const wall::Wall& wall, const Layout& layout, const PanelGrids& grids,
                             Surround& surround);

}  // namespace bracewall::mesh
