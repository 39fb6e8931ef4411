#pragma once

#include <Eigen/Core>

#include <vector>

#include "solver/assembly/element_set.h"
#include "solver/assembly/equations.h"
#include "solver/linear/sparse_matrix.h"

namespace bracewall {

using Eigen::VectorXd;

/// A structure as equations: resisting forces and stiffness as functions of the unknowns. It owns
/// the members' states.
class Assembly {
public:
  explicit Assembly(const Structure& structure);

  [[nodiscard]] const Equations& equations() const { return equations_; }
  [[nodiscard]] int size() const { return equations_.count(); }

  /// Loads as forces on the equations, or a sum of displacements as weights on the unknowns.
  [[nodiscard]] VectorXd reduce(const Terms& terms) const;

  /// Tries these unknowns from the committed state, and gives the resisting forces.
  void evaluate(const VectorXd& unknowns, VectorXd& resisting);

  /// At the last trial. The result is overwritten by the next call, and may be changed until then.
  SparseMatrix& stiffness(const Slopes& slopes);

  /// How the springs at the last trial differ from that matrix with the changes given since. Slopes
  /// within `ratio` are left out. The result is overwritten by the next call.
  const RankOneChanges& slope_changes(const Slopes& slopes, double ratio);

  /// Accepts the last trial.
  void commit();
  /// What the commits since the last call did to members for the first time.
  std::vector<MemberChange> take_changes();

  /// At the committed state, which must also be the last trial.
  void anchor_tendons();

  /// Keeps the committed state, which must also be the last trial, so that commits can be undone.
  void save();
  void restore();

  /// Over all freedoms, at the last trial. Interpolated nodes have passed their forces on.
  [[nodiscard]] const std::vector<double>& displacements() const { return displacements_; }
  [[nodiscard]] const std::vector<double>& forces() const { return forces_; }

  /// These hold straight after a commit or a restore.
  [[nodiscard]] MemberStates members(MemberKind kind) const;
  [[nodiscard]] double member_value(const MemberQuantity& wanted) const;

private:
  void add_push(const LeaningLoad& leaning);

  const Structure& structure_;
  ElementSets elements_;
  Equations equations_;
  SparseMatrix matrix_;
  RankOneChanges slope_changes_;
  std::vector<double> displacements_;
  std::vector<double> forces_;
  std::vector<double> saved_displacements_;
  std::vector<double> saved_forces_;
  std::vector<MemberChange> changes_;
};

}  // namespace bracewall
