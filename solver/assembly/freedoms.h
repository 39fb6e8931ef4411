#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "solver/structure.h"

namespace bracewall {

/// Freedoms are numbered x, y, rotation for each node in turn, then those inside members.
constexpr int freedom_index(int node, Direction direction) {
  return 3 * node + static_cast<int>(direction);
}

inline constexpr std::array translation_directions{Direction::x, Direction::y};

/// Freedoms and their weights.
using FreedomSum = std::vector<std::pair<int, double>>;

/// False for the two freedoms that each frame member has of its own.
bool is_nodal(const Structure& structure, int freedom);
bool is_nodal_rotation(const Structure& structure, int freedom);
/// For a freedom inside a frame member, that member's first node.
int node_of(const Structure& structure, int freedom);
/// "node 7 at (250, 500) in x"
std::string describe_freedom(const Structure& structure, int freedom);

}  // namespace bracewall
