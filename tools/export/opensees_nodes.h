#pragma once

#include <string>
#include <utility>
#include <vector>

#include "solver/assembly/constraints.h"

namespace bracewall {

/// A structure's nodes and constraints as OpenSees needs them. Node i has the tag i + 1.
///
/// A node that only trusses touch gets two unknowns, which OpenSees solves faster than three with
/// one fixed. Both ends of a truss must have the same number, so where such a node meets one with
/// three, the truss ends at a twin that is tied to it.
class OpenSeesNodes {
public:
  /// Throws Refusal if a rigid body has a support or a tie that it does not need.
  explicit OpenSeesNodes(const Structure& structure);

  /// The commands that make the nodes, supports, ties and rigid links.
  [[nodiscard]] std::string commands() const;
  [[nodiscard]] std::pair<int, int> truss_tags(const Ends& ends) const;
  [[nodiscard]] bool rotates(int node) const;

  /// Tcl expressions for `expr`.
  [[nodiscard]] std::string displacement(const Terms& terms) const;
  [[nodiscard]] std::string reaction(const Freedom& freedom) const;

private:
  void count_unknowns();
  void add_twins();
  void tie(int leader, int follower, Direction direction);
  void refuse_redundant() const;
  void find_held();
  [[nodiscard]] int leader(int node, Direction direction) const;
  [[nodiscard]] bool held(int node, Direction direction) const;

  const Structure& structure_;
  Constraints constraints_;
  std::vector<Node> nodes_;  ///< with the twins
  std::vector<int> unknowns_;
  std::vector<int> twins_;    ///< -1: none
  std::vector<int> leaders_;  ///< three a node: the node that each freedom is tied to
  std::vector<bool> held_;    ///< three a node; true of a group of tied freedoms at its leader
};

}  // namespace bracewall
