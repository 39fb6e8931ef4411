#pragma once

#include <map>
#include <vector>

#include "solver/assembly/freedoms.h"

namespace bracewall {

/// A structure's supports, ties and attachments, solved for the freedoms that they determine. Each
/// freedom is held, a follower, interpolated, or free.
struct Constraints {
  std::vector<bool> held;
  /// Each as a sum of held and free freedoms. By virtual work, the same weights carry a force on
  /// the follower to those freedoms, and so give the reactions.
  std::map<int, FreedomSum> followers;
  std::vector<bool> interpolated;
  /// The supports of rigid bodies that other supports hold already. They are among the followers.
  std::vector<int> redundant;
};

/// Throws BrokenRule if a node is attached twice or in a loop.
void check_attachments(const Structure& structure);

/// Throws the same, and also if an interpolated node has another constraint.
Constraints solve_constraints(const Structure& structure, int freedom_count);

}  // namespace bracewall
