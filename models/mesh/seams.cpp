#include "models/mesh/seams.h"

#include <fmt/core.h>

#include <algorithm>

namespace bracewall::mesh {
namespace {

using wall::JointPlace;

/// Each cell along a joint gives half of its side to either end.
void add_half(Seam& seam, const FacePoint& half) {
  if (seam.points.empty() || seam.points.back().a != half.a || seam.points.back().b != half.b) {
    seam.points.push_back(half);
    return;
  }
  FacePoint& point = seam.points.back();
  point.length += half.length;
  point.area += half.area;
  point.edge_bar_area += half.edge_bar_area;
}

class SeamFinder {
public:
  SeamFinder(const wall::Wall& wall, Surround& surround) : wall_(wall), surround_(surround) {}

  void add_storey(const std::vector<PanelGrid>& grids) {
    const wall::Joints& joints = wall_.joints;
    int piece = 0;
    for (std::size_t at = 0; at < grids.size(); ++at) {
      const PanelGrid& grid = grids[at];
      const Strip& strip = grid.strip();
      piece = at > 0 && grids[at - 1].strip().bay == strip.bay ? piece + 1 : 0;
      if (joints.base) add_level(seam("base joint", *joints.base, JointPlace::base, grid), grid);
      if (joints.top) add_level(seam("top joint", *joints.top, JointPlace::top, grid), grid);
      if (joints.sides && strip.left_column)
        add_side(*joints.sides, grid, *strip.left_column, true);
      if (joints.sides && strip.right_column) {
        add_side(*joints.sides, grid, *strip.right_column, false);
      }
      if (joints.between && piece > 0) {
        add_between(
            seam("joints between pieces", *joints.between, JointPlace::between, grid, piece - 1),
            grids[at - 1], grid);
      }
    }
  }

  // Points at both faces let the foot rock about its edge.
  void add_foot(const wall::Joint& joint, const wall::Section& section, int column, double axis) {
    constexpr int strips = 6;
    const int count = column_count(wall_);
    const std::string name = count != 2    ? fmt::format("foot of column {}", column + 1)
                             : column == 0 ? "left column foot"
                                           : "right column foot";
    Seam foot{name, &joint, JointPlace::left_foot, 0, 0, column, {}};
    for (int point = 0; point <= strips; ++point) {
      const double position = section.depth * point / strips;
      const double x = axis - section.depth / 2 + position;
      const double length = section.depth / strips * (point == 0 || point == strips ? 0.5 : 1);
      foot.points.push_back({surround_.below(0, x), surround_.on_column(column, 0, 0, x), position,
                             length, length * section.width});
    }
    seams_.push_back(std::move(foot));
  }

  std::vector<Seam> finish() { return std::move(seams_); }

private:
  Seam& seam(const char* name, const wall::Joint& joint, JointPlace place, const PanelGrid& grid,
             int index = 0) {
    const int bay = grid.strip().bay;
    for (auto found = seams_.rbegin(); found != seams_.rend(); ++found) {
      if (found->storey != grid.storey() || found->bay != bay) break;
      if (found->place == place && found->index == index) return *found;
    }
    const std::string in_bay = wall_.bays == 1 ? name : fmt::format("bay {} {}", bay + 1, name);
    return seams_.emplace_back(Seam{
        in_storey(wall_, grid.storey(), in_bay), &joint, place, grid.storey(), bay, index, {}});
  }

  void add_level(Seam& level, const PanelGrid& grid) {
    const bool base = level.place == JointPlace::base;
    for (std::size_t i = 0; i + 1 < grid.xs().size(); ++i) {
      const PanelCell* cell = grid.cell(i, base ? 0 : grid.ys().size() - 2);
      for (std::size_t end = 0; cell != nullptr && end < 2; ++end) {
        const double x = grid.xs()[i + end];
        const double area = cell->thickness * cell->width / 2;
        add_half(
            level,
            {base ? surround_.below(grid.storey(), grid.strip(), i + end) : cell->corners[3 - end],
             base ? cell->corners[end] : surround_.above(grid.storey(), grid.strip(), i + end),
             x - grid.strip().bay_left, cell->width / 2, area,
             cell->in_edge_zone ? area * cell->vertical_bars.ratio : 0});
      }
    }
  }

  void add_side(const wall::Joint& joint, const PanelGrid& grid, int column, bool on_the_left) {
    // The joint of a wing wall is named after the wing, which lies on the column's other side.
    Seam& side = on_the_left != wall_.wings.has_value()
                     ? seam("left joint", joint, JointPlace::left, grid)
                     : seam("right joint", joint, JointPlace::right, grid);
    const double x = on_the_left ? grid.xs().front() : grid.xs().back();
    for (std::size_t j = 0; j + 1 < grid.ys().size(); ++j) {
      const PanelCell* cell = grid.cell(on_the_left ? 0 : grid.xs().size() - 2, j);
      for (std::size_t end = 0; cell != nullptr && end < 2; ++end) {
        const int face = surround_.on_column_face(column, grid.storey(), j + end, x);
        add_half(side, {on_the_left ? face : cell->corners[1 + end],
                        on_the_left ? cell->corners[3 * end] : face,
                        grid.ys()[j + end] - grid.ys().front(), cell->height / 2,
                        cell->thickness * cell->height / 2});
      }
    }
  }

  static void add_between(Seam& between, const PanelGrid& left, const PanelGrid& right) {
    for (std::size_t j = 0; j + 1 < left.ys().size(); ++j) {
      const PanelCell* one = left.cell(left.xs().size() - 2, j);
      const PanelCell* other = right.cell(0, j);
      for (std::size_t end = 0; one != nullptr && other != nullptr && end < 2; ++end) {
        add_half(between, {one->corners[1 + end], other->corners[3 * end],
                           left.ys()[j + end] - left.ys().front(), one->height / 2,
                           std::min(one->thickness, other->thickness) * one->height / 2});
      }
    }
  }

  const wall::Wall& wall_;
  Surround& surround_;
  std::vector<Seam> seams_;
};

}  // namespace

bool Seam::is_vertical() const {
  return place == JointPlace::left || place == JointPlace::right || place == JointPlace::between;
}

bool Seam::is_column_foot() const {
  return place == JointPlace::left_foot;
}

std::vector<double> Seam::positions() const {
  std::vector<double> all;
  all.reserve(points.size());
  for (const FacePoint& point : points) all.push_back(point.position);
  return all;
}

// Within an unbroken run, each point's length is half of the gap on either side of it.
bool Seam::covers(double position) const {
  constexpr double rounding = 1e-6;  // mm
  double onward = 0;
  for (const FacePoint& point : points) {
    onward = 2 * point.length - onward;
    const double past = position - point.position;
    if (past > -rounding && past < onward + rounding) return true;
  }
  return false;
}

std::vector<Seam> find_seams(const wall::Wall& wall, const Layout& layout, const PanelGrids& grids,
                             Surround& surround) {
  SeamFinder finder(wall, surround);
  for (const std::vector<PanelGrid>& storey : grids) finder.add_storey(storey);
  if (wall.joints.column_feet && wall.columns) {
    for (int column = 0; column < column_count(wall); ++column) {
      finder.add_foot(*wall.joints.column_feet, *wall.columns, column, layout.columns[column]);
    }
  }
  return finder.finish();
}

}  // namespace bracewall::mesh
