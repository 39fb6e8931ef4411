#pragma once

#include <memory>
#include <span>
#include <vector>

#include "elements/element.h"
#include "solver/linear/sparse_matrix.h"
#include "solver/members.h"

namespace bracewall {

class Equations;

/// Something that has just happened to a member for the first time.
struct MemberChange {
  MemberKind kind;
  int member;
  Condition condition;
};

/// The elements of one type in flat arrays, with their committed and trial states. `displacements`
/// and `forces` run over all freedoms.
class ElementSet {
public:
  virtual ~ElementSet() = default;

  /// Once all are added: finds the neighbours whose strains count in each member's means.
  virtual void link_members(const Structure& structure) = 0;
  virtual void mark_freedoms(std::vector<bool>& used) const = 0;
  virtual void add_pattern(const Equations& equations,
                           std::vector<std::vector<int>>& rows_by_column) const = 0;
  /// Finds once where each stiffness term goes.
  virtual void find_slots(const Equations& equations, const SparseMatrix& matrix) = 0;

  /// Adds the resisting forces, and keeps the states behind them as the trial.
  virtual void add_forces(const double* displacements, double* forces) = 0;
  virtual void add_stiffness(const double* displacements, const Slopes& slopes,
                             double* matrix_values) = 0;
  /// Lists the springs whose slope has risen or fallen by more than `ratio` since it was last added
  /// or listed. Elements that are not made of such springs list nothing.
  virtual void add_slope_changes(const double* displacements, const Slopes& slopes, double ratio,
                                 const Equations& equations, RankOneChanges& found) = 0;

  /// Makes the trial the committed state. The trial must be evaluated anew before the next commit.
  virtual void commit(const double* displacements, std::vector<MemberChange>& changes) = 0;
  virtual void anchor_tendons(const double* displacements) = 0;
  virtual void save() = 0;
  virtual void restore() = 0;

  /// Fills in those members of the kind that are in this set.
  virtual void report(MemberKind kind, const double* displacements, MemberStates& states) const = 0;
  /// Sets the value if the member is in this set.
  virtual void report(const MemberQuantity& wanted, const double* displacements,
                      double& value) const = 0;
};

struct ElementSets {
  std::vector<std::unique_ptr<ElementSet>> sets;
  int freedom_count;
};

ElementSets make_element_sets(const Structure& structure);

}  // namespace bracewall
