#pragma once

#include <array>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "models/mesh/bar_laws.h"
#include "models/mesh/mesh.h"

namespace bracewall::mesh {

/// Collects the nodes, parts and laws of a mesh, and knows which nodes move as one rigid body.
class Builder {
public:
  Structure& structure() { return mesh_.structure; }
  [[nodiscard]] const Node& node(int index) const { return mesh_.structure.nodes[index]; }

  int add_node(double x, double y);
  /// A point of the footing. Like the next two, it gives the same answer to the same question.
  int held_node(double x, double y);
  /// A point that moves rigidly with `leader`.
  int attached_node(int leader, double x, double y);
  /// A point that stays `share` of the way from node a to node b.
  int node_between(int a, int b, double share);
  int part(const std::string& name);

  /// Whether both nodes are on one rigid body, so that nothing between them can deform.
  [[nodiscard]] bool move_together(int a, int b) const { return bodies_[a] == bodies_[b]; }

  int add_law(const Law& law);
  /// These two give the same law for the same bars.
  int steel_law(const wall::Steel& steel, const BarSetting& setting);
  /// Of bars that concrete or grout holds straight.
  int steel_law(const wall::Bars& bars) { return steel_law(bars.steel, {diameter_of(bars)}); }
  /// Adds the area to the truss that has these ends, part and law.
  void add_truss(const Ends& ends, double area, int law);
  /// Bars that cross a joint along (x, y), and stretch over the gauge length.
  void add_bar_spring(const Ends& ends, const wall::Bars& bars, double gauge_length, double x,
                      double y, double splice_strength = 0);

  void note(const std::string& part, std::string name, double value, std::string unit = "");
  void warn(const std::string& warning);

  Mesh finish() { return std::move(mesh_); }

private:
  static constexpr int footing = -1;

  Mesh mesh_;
  std::vector<int> bodies_;  ///< for each node, the node that leads it in the end, or `footing`
  std::map<std::tuple<int, double, double>, int> points_;  ///< by body and place
  std::map<std::string, int> parts_;
  std::map<std::array<double, 10>, int> steel_laws_;
  std::map<std::tuple<int, int, int, int>, std::size_t> trusses_;
  std::set<std::tuple<std::string, std::string, float>> noted_;  ///< like members note theirs once
};

}  // namespace bracewall::mesh
