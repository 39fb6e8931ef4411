#include "solver/assembly/freedoms.h"

#include <fmt/core.h>

namespace bracewall {
namespace {

/// "node 7 at (250, 500)"
std::string describe_node(const Structure& structure, int node) {
  const Node& found = structure.nodes[node];
  return fmt::format("{} at ({:g}, {:g})", found.name.empty() ? "the node" : "node " + found.name,
                     found.x, found.y);
}

}  // namespace

bool is_nodal(const Structure& structure, int freedom) {
  return freedom < 3 * static_cast<int>(structure.nodes.size());
}

bool is_nodal_rotation(const Structure& structure, int freedom) {
  return is_nodal(structure, freedom) && freedom % 3 == 2;
}

int node_of(const Structure& structure, int freedom) {
  if (is_nodal(structure, freedom)) return freedom / 3;
  return structure.frames[(freedom - 3 * structure.nodes.size()) / 2].ends.a;
}

std::string describe_freedom(const Structure& structure, int freedom) {
  if (!is_nodal(structure, freedom)) {
    return "the frame member from " + describe_node(structure, node_of(structure, freedom));
  }
  constexpr const char* directions[]{"x", "y", "rotation"};
  return fmt::format("{} in {}", describe_node(structure, freedom / 3), directions[freedom % 3]);
}

}  // namespace bracewall
