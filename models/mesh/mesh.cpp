#include "models/mesh/mesh.h"

#include "materials/errors.h"
#include "models/mesh/anchored_bars.h"
#include "models/mesh/braces.h"
#include "models/mesh/designer_models.h"
#include "models/mesh/drift_parts.h"
#include "models/mesh/gauges.h"
#include "models/mesh/joint_springs.h"
#include "models/mesh/rotating_braces.h"
#include "models/mesh/stages.h"
#include "models/mesh/through_steel.h"

namespace bracewall::mesh {
namespace {

/// A load of 1, spread evenly between the first and the last of a beam's nodes.
Terms spread_load(const std::vector<int>& nodes, Direction direction, const Builder& builder) {
  const double length = builder.node(nodes.back()).x - builder.node(nodes.front()).x;
  Terms load;
  for (std::size_t at = 1; at < nodes.size(); ++at) {
    const double half = (builder.node(nodes[at]).x - builder.node(nodes[at - 1]).x) / 2;
    for (const int node : {nodes[at - 1], nodes[at]}) {
      load.push_back({{node, direction}, half / length});
    }
  }
  return load;
}

Terms lateral_load(wall::LoadPoint point, const std::vector<int>& nodes, const Builder& builder) {
  if (point == wall::LoadPoint::spread) return spread_load(nodes, Direction::x, builder);
  if (point == wall::LoadPoint::left_end) return {{{nodes.front(), Direction::x}, 1}};
  return {{{nodes.front(), Direction::x}, 0.5}, {{nodes.back(), Direction::x}, 0.5}};
}

/// Gravity acts on the columns, or along the beam where there are none.
Floor floor_of(const wall::Wall& wall, const Layout& layout, int storey, Surround& surround,
               const Builder& builder) {
  const std::vector<int> nodes = surround.floor(storey);
  if (nodes.size() == 1) return rigid_floor(nodes.front());
  Floor floor{{nodes.front(), nodes.back()}, {}, lateral_load(wall.loading.point, nodes, builder)};
  if (layout.columns.empty()) floor.gravity = spread_load(nodes, Direction::y, builder);
  for (const double axis : layout.columns) {
    floor.gravity.push_back(
        {{surround.on_floor(storey, axis, floor_level(wall, storey)), Direction::y},
         1.0 / column_count(wall)});
  }
  return floor;
}

/// The mean slip of a level joint.
void add_slip(const Seam& seam, Terms& slip) {
  double length = 0;
  for (const FacePoint& point : seam.points) length += point.length;
  for (const FacePoint& point : seam.points) {
    slip.push_back({{point.b, Direction::x}, point.length / length});
    slip.push_back({{point.a, Direction::x}, -point.length / length});
  }
}

void fill_cells(const wall::Wall& wall, const std::vector<PanelCell>& cells, Builder& builder) {
  if (cells.empty()) throw Refusal("the openings leave nothing of the panel");
  builder.note("mesh", "divisions", wall.divisions);
  builder.note("mesh", "cells", static_cast<double>(cells.size()));
  (wall.method == wall::Method::braces ? add_braces : add_rotating_braces)(wall, cells, builder);
}

}  // namespace

Mesh make_mesh(const wall::Wall& wall) {
  if (is_designer_model(wall.method)) return make_designer_model(wall);
  Builder builder;
  const Layout layout = lay_out(wall);
  Surround surround(wall, layout, builder);

  PanelGrids grids(layout.storeys.size());
  std::vector<PanelCell> cells;
  std::vector<Floor> floors;
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    for (const Strip& strip : layout.strips) {
      const PanelGrid& grid =
          grids[storey].emplace_back(wall, strip, layout, storey, surround, builder);
      for (const PanelCell& cell : grid.cells()) cells.push_back(cell);
      for (const Void& opening : layout.storeys[storey].voids)
        add_trim_bars(wall, opening, grid, builder);
    }
    floors.push_back(floor_of(wall, layout, storey, surround, builder));
  }
  fill_cells(wall, cells, builder);

  const std::vector<Seam> seams = find_seams(wall, layout, grids, surround);
  for (const Seam& seam : seams) {
    add_joint_springs(wall, seam, grids, builder);
    if (!wall.columns && !seam.is_vertical()) add_slip(seam, floors[seam.storey].slip);
  }
  add_gauges(wall, seams, builder);
  add_drift_parts(wall, grids, surround, builder);
  add_stages(wall, floors, add_through_steel(wall, layout, grids, surround, builder), builder);
  builder.structure().settings.least_crushed_length = wall.panel.thickness / 2;
  return builder.finish();
}

}  // namespace bracewall::mesh
