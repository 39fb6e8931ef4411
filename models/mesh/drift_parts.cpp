#include "models/mesh/drift_parts.h"

#include <cmath>
#include <map>

namespace bracewall::mesh {
namespace {

/// The part of a cut between two neighbouring grid lines.
struct Stretch {
  int left;
  int right;
  double width;
  bool is_solid_below;
  bool is_solid_above;
};

/// A horizontal cut through a strip.
struct Level {
  double y = 0;
  Terms sway;  ///< its mean displacement in x
  Terms tilt;  ///< the clockwise rotation of the line between its ends
  std::map<std::size_t, Stretch> stretches;  ///< by the grid line on their left
};

class Sum {
public:
  void add(const Terms& terms, double factor) {
    for (const auto& [freedom, value] : terms)
      weights_[{freedom.node, freedom.direction}] += factor * value;
  }

  [[nodiscard]] Terms terms() const {
    Terms all;
    for (const auto& [freedom, weight] : weights_) {
      if (std::abs(weight) > 1e-14) all.push_back({{freedom.first, freedom.second}, weight});
    }
    return all;
  }

private:
  std::map<std::pair<int, Direction>, double> weights_;
};

/// `node_at` gives the node on a vertical grid line. The level is empty if no cell touches the row.
template <class NodeAt>
Level level_of(const PanelGrid& grid, std::size_t row, const NodeAt& node_at) {
  Level level{grid.ys()[row]};
  std::vector<std::size_t> lines;
  double length = 0;
  for (std::size_t i = 0; i + 1 < grid.xs().size(); ++i) {
    if (!grid.cell(i, row) && !grid.cell(i, row - 1)) continue;
    const double width = grid.xs()[i + 1] - grid.xs()[i];
    length += width;
    // A beam is as solid as the panel that it touches.
    level.stretches[i] = {node_at(i), node_at(i + 1), width,
                          row == 0 || grid.cell(i, row - 1) != nullptr,
                          row + 1 == grid.ys().size() || grid.cell(i, row) != nullptr};
    for (const std::size_t line : {i, i + 1}) {
      lines.push_back(line);
      level.sway.push_back({{node_at(line), Direction::x}, width / 2});
    }
  }
  if (lines.empty()) return level;
  for (Term& term : level.sway) term.value /= length;
  const double span = grid.xs()[lines.back()] - grid.xs()[lines.front()];
  level.tilt = {{{node_at(lines.front()), Direction::y}, 1 / span},
                {{node_at(lines.back()), Direction::y}, -1 / span}};
  return level;
}

/// The mean shear strain ∂u/∂y + ∂v/∂x of the concrete between two cuts, times its height. Piers
/// that turn beside an opening add nothing to it. Empty if no concrete joins the cuts.
Terms racking(const Level& lower, const Level& upper) {
  Terms terms;
  double length = 0;
  const double height = upper.y - lower.y;
  for (const auto& [line, bottom] : lower.stretches) {
    const auto top = upper.stretches.find(line);
    if (top == upper.stretches.end() || !bottom.is_solid_above || !top->second.is_solid_below) {
      continue;
    }
    length += bottom.width;
    for (const auto& [side, sign] : {std::pair{bottom, -1}, std::pair{top->second, 1}}) {
      terms.insert(terms.end(), {{{side.left, Direction::x}, sign * side.width / 2},
                                 {{side.right, Direction::x}, sign * side.width / 2},
                                 {{side.left, Direction::y}, -height / 2},
                                 {{side.right, Direction::y}, height / 2}});
    }
  }
  for (Term& term : terms) term.value /= length;
  return terms;
}

class Parts {
public:
  explicit Parts(double height) : height_(height) {}

  void begin_strip(double share) {
    share_ = share;
    last_ = {};
  }

  /// A change of tilt moves the top by that change times the distance to it.
  void climb(const Level& next, bool across_a_joint) {
    if (next.sway.empty()) return;
    // What the tilt of the whole cut leaves of the sway is shear, and the piers' own bending.
    const Terms racked = across_a_joint ? Terms{} : racking(last_, next);
    shear_.add(racked, share_);
    flexure_.add(racked, -share_);
    Sum& shift = across_a_joint ? sliding_ : racked.empty() ? shear_ : flexure_;
    Sum& turn = across_a_joint ? rocking_ : flexure_;
    shift.add(next.sway, share_);
    shift.add(last_.sway, -share_);
    for (const Terms& tilt : {last_.tilt, next.tilt})
      shift.add(tilt, -share_ * (next.y - last_.y) / 2);
    const double lever = height_ - (last_.y + next.y) / 2;
    turn.add(next.tilt, share_ * lever);
    turn.add(last_.tilt, -share_ * lever);
    last_ = next;
  }

  void add_monitors(Structure& structure) const {
    structure.monitors.push_back({"sliding", "mm", sliding_.terms()});
    structure.monitors.push_back({"rocking", "mm", rocking_.terms()});
    structure.monitors.push_back({"shear", "mm", shear_.terms()});
    structure.monitors.push_back({"flexure", "mm", flexure_.terms()});
  }

private:
  double height_;
  double share_ = 1;
  Level last_;
  Sum sliding_;
  Sum rocking_;
  Sum shear_;
  Sum flexure_;
};

void climb_panel(const wall::Wall& wall, const PanelGrid& grid, Surround& surround, Parts& parts) {
  const int storey = grid.storey();
  const std::size_t top = grid.ys().size() - 1;
  parts.climb(
      level_of(grid, 0, [&](std::size_t i) { return surround.below(storey, grid.strip(), i); }),
      false);
  for (std::size_t row = 0; row <= top; ++row) {
    parts.climb(level_of(grid, row, [&](std::size_t i) { return grid.node(i, row).value_or(0); }),
                row == 0);
  }
  parts.climb(
      level_of(grid, top, [&](std::size_t i) { return surround.above(storey, grid.strip(), i); }),
      true);
  if (storey + 1 < storey_count(wall)) return;

  // Up to the ends of the top beam, where the displacement is measured.
  Level roof{floor_level(wall, storey)};
  const std::vector<int>& beam = surround.floor(storey);
  roof.sway = {{{beam.front(), Direction::x}, 0.5}, {{beam.back(), Direction::x}, 0.5}};
  const double left = grid.xs().front();
  const double right = grid.xs().back();
  roof.tilt = {{{surround.on_floor(storey, left, roof.y), Direction::y}, 1 / (right - left)},
               {{surround.on_floor(storey, right, roof.y), Direction::y}, 1 / (left - right)}};
  parts.climb(roof, false);
}

}  // namespace

void add_drift_parts(const wall::Wall& wall, const PanelGrids& grids, Surround& surround,
                     Builder& builder) {
  Parts parts(wall.loading.displacement_height);
  for (std::size_t strip = 0; strip < grids.front().size(); ++strip) {
    const std::vector<double>& xs = grids.front()[strip].xs();
    parts.begin_strip((xs.back() - xs.front()) / (wall.bays * wall.panel.length));
    for (const std::vector<PanelGrid>& storey : grids)
      climb_panel(wall, storey[strip], surround, parts);
  }
  parts.add_monitors(builder.structure());
}

}  // namespace bracewall::mesh
