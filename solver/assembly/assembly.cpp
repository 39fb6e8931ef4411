#include "solver/assembly/assembly.h"

#include <algorithm>
#include <utility>

namespace bracewall {
namespace {

std::vector<bool> used_freedoms(const Structure& structure, const ElementSets& elements) {
  std::vector<bool> used(elements.freedom_count);
  for (const auto& set : elements.sets) set->mark_freedoms(used);
  // A moment on a rotation that nothing resists must be reported, not dropped.
  for (const Stage& stage : structure.stages) {
    for (const auto& [freedom, value] : stage.loads) {
      if (value != 0) used[freedom_index(freedom.node, freedom.direction)] = true;
    }
  }
  return used;
}

}  // namespace

Assembly::Assembly(const Structure& structure)
    : structure_(structure),
      elements_(make_element_sets(structure)),
      equations_(structure, used_freedoms(structure, elements_)),
      displacements_(elements_.freedom_count),
      forces_(elements_.freedom_count) {
  std::vector<std::vector<int>> rows_by_column(size());
  for (const auto& set : elements_.sets) set->add_pattern(equations_, rows_by_column);
  matrix_ = make_pattern(std::move(rows_by_column));
  for (const auto& set : elements_.sets) set->find_slots(equations_, matrix_);
}

VectorXd Assembly::reduce(const Terms& terms) const {
  VectorXd sum = VectorXd::Zero(size());
  for (const auto& [freedom, value] : terms) {
    for (const auto& share : equations_.shares(freedom_index(freedom.node, freedom.direction))) {
      sum[share.equation] += share.weight * value;
    }
  }
  return sum;
}

void Assembly::evaluate(const VectorXd& unknowns, VectorXd& resisting) {
  equations_.expand(unknowns.data(), displacements_.data());
  std::fill(forces_.begin(), forces_.end(), 0.0);
  for (const auto& set : elements_.sets) set->add_forces(displacements_.data(), forces_.data());
  for (const LeaningLoad& leaning : structure_.leaning_loads) add_push(leaning);
  equations_.pass_on(forces_.data());
  equations_.reduce(forces_.data(), resisting.data());
}

// It has no term in the matrix: it is small beside the stiffness, and the iteration makes up for
// it.
void Assembly::add_push(const LeaningLoad& leaning) {
  double sway = 0;
  for (const auto& [freedom, weight] : leaning.sway) {
    sway += weight * displacements_[freedom_index(freedom.node, freedom.direction)];
  }
  for (const auto& [freedom, weight] : leaning.sway) {
    forces_[freedom_index(freedom.node, freedom.direction)] -=
        weight * leaning.load * sway / leaning.height;
  }
}

SparseMatrix& Assembly::stiffness(const Slopes& slopes) {
  std::fill(matrix_.values.begin(), matrix_.values.end(), 0.0);
  for (const auto& set : elements_.sets) {
    set->add_stiffness(displacements_.data(), slopes, matrix_.values.data());
  }
  return matrix_;
}

const RankOneChanges& Assembly::slope_changes(const Slopes& slopes, double ratio) {
  slope_changes_.changes.clear();
  slope_changes_.entries.clear();
  for (const auto& set : elements_.sets) {
    set->add_slope_changes(displacements_.data(), slopes, ratio, equations_, slope_changes_);
  }
  return slope_changes_;
}

void Assembly::commit() {
  for (const auto& set : elements_.sets) set->commit(displacements_.data(), changes_);
}

std::vector<MemberChange> Assembly::take_changes() {
  return std::exchange(changes_, {});
}

void Assembly::anchor_tendons() {
  for (const auto& set : elements_.sets) set->anchor_tendons(displacements_.data());
}

void Assembly::save() {
  for (const auto& set : elements_.sets) set->save();
  saved_displacements_ = displacements_;
  saved_forces_ = forces_;
}

void Assembly::restore() {
  for (const auto& set : elements_.sets) set->restore();
  displacements_ = saved_displacements_;
  forces_ = saved_forces_;
  changes_.clear();
}

MemberStates Assembly::members(MemberKind kind) const {
  const std::size_t count = member_count(structure_, kind);
  MemberStates states{std::vector<double>(count * quantities(kind).size()),
                      std::vector<Condition>(count)};
  for (const auto& set : elements_.sets) set->report(kind, displacements_.data(), states);
  return states;
}

double Assembly::member_value(const MemberQuantity& wanted) const {
  double value = 0;
  for (const auto& set : elements_.sets) set->report(wanted, displacements_.data(), value);
  return value;
}

}  // namespace bracewall
