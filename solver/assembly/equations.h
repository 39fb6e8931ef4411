#pragma once

#include <span>
#include <string>
#include <vector>

#include "solver/assembly/freedoms.h"
#include "solver/assembly/redundant_supports.h"

namespace bracewall {

/// Maps the freedoms to the unknowns that are left after supports, ties, attachments and
/// interpolations.
class Equations {
public:
  struct Share {
    int equation;
    double weight;
  };

  /// `used` says for each freedom whether a member acts on it. Throws as solve_constraints does.
  Equations(const Structure& structure, std::vector<bool> used);

  [[nodiscard]] int count() const { return static_cast<int>(owners_.size()); }
  [[nodiscard]] int freedom_count() const { return static_cast<int>(starts_.size()) - 1; }

  /// A freedom's displacement is this weighted sum of unknowns; it is empty if the freedom is held.
  [[nodiscard]] std::span<const Share> shares(int freedom) const {
    return {shares_.data() + starts_[freedom], shares_.data() + starts_[freedom + 1]};
  }

  void expand(const double* unknowns, double* displacements) const;
  /// Moves the forces on interpolated nodes to the two nodes that each follows.
  void pass_on(double* forces) const;
  /// The forces must have been passed on.
  void reduce(const double* forces, double* equation_forces) const;

  /// What the supports exert, from the resisting less the applied force at every freedom.
  [[nodiscard]] std::vector<double> reactions(std::vector<double> unbalance) const;

  [[nodiscard]] bool is_rotation(int equation) const;
  /// "node 7 at (250, 500) in x"
  [[nodiscard]] std::string describe(int equation) const;
  /// For a freedom inside a frame member, that member's first node.
  [[nodiscard]] const Node& node(int equation) const;

private:
  struct Link {
    int follower;
    int leader;
    double weight;
  };

  /// Appends the shares of one freedom of an interpolated node, from those of its two nodes.
  void add_shares(const Interpolation& point, Direction direction, std::vector<Share>& to) const;
  void add_interpolated_shares();

  const Structure& structure_;
  std::vector<int> starts_;
  std::vector<Share> shares_;
  std::vector<int> owners_;  ///< the freedom behind each equation
  std::vector<Link> links_;  ///< from each follower to the freedoms that lead it in the end
  std::vector<bool> held_;
  RedundantSupports redundant_supports_;
};

}  // namespace bracewall
