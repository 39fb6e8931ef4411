#include "solver/results/collector.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

#include "solver/peak.h"

namespace bracewall {
namespace {

template <class Member, class Pick>
Series property(const char* name, const char* unit, const std::vector<Member>& members, Pick pick) {
  Series series{name, unit, {}};
  for (const Member& member : members) series.values.push_back(std::invoke(pick, member));
  return series;
}

/// What a reader needs to make sense of a member's quantities.
std::vector<Series> properties(const Structure& structure, MemberKind kind) {
  if (kind == MemberKind::truss) {
    const auto is_concrete = [&](const Truss& truss) {
      return std::holds_alternative<Concrete>(structure.laws[truss.law]);
    };
    return {property("area", "mm2", structure.trusses, &Truss::area),
            property("concrete", "1", structure.trusses, is_concrete)};
  }
  if (kind == MemberKind::spring) {
    return {property("axis_x", "1", structure.springs, &Spring::x),
            property("axis_y", "1", structure.springs, &Spring::y),
            property("rotational", "1", structure.springs, &Spring::rotational)};
  }
  if (kind == MemberKind::joint) {
    return {property("normal_x", "1", structure.joints, &Joint::normal_x),
            property("normal_y", "1", structure.joints, &Joint::normal_y)};
  }
  return {};
}

MeshGroup group_of(const Structure& structure, MemberKind kind) {
  MeshGroup group{std::string(plural_name(kind)), member_layout(structure, kind),
                  properties(structure, kind)};
  for (const ReportedQuantity& quantity : quantities(kind)) {
    group.quantities.push_back({std::string(quantity.name), std::string(quantity.unit)});
  }
  return group;
}

ResultMesh nodes_of(const Structure& structure) {
  std::set<int> supported;
  for (const Freedom& support : structure.supports) supported.insert(support.node);
  std::set<int> loaded;
  for (const Stage& stage : structure.stages) {
    for (const Term& load : stage.loads) loaded.insert(load.freedom.node);
  }
  std::vector<int> attachments;
  for (const Attachment& link : structure.attachments) {
    attachments.insert(attachments.end(), {link.leader, link.follower});
  }
  return {structure.nodes,
          structure.parts,
          {},
          {supported.begin(), supported.end()},
          {loaded.begin(), loaded.end()},
          attachments};
}

std::size_t bytes_per_state(const ResultMesh& mesh) {
  std::size_t bytes = 3 * sizeof(double) *
                      (mesh.nodes.size() + mesh.supported_nodes.size() + mesh.loaded_nodes.size());
  for (const MeshGroup& group : mesh.groups) {
    bytes += group.size() * (group.quantities.size() * sizeof(double) + sizeof(Condition));
  }
  return std::max<std::size_t>(bytes, 1);
}

std::vector<double> at_nodes(const std::vector<double>& field, const std::vector<int>& nodes) {
  std::vector<double> values;
  values.reserve(3 * nodes.size());
  for (const int node : nodes) {
    values.insert(values.end(), field.begin() + 3L * node, field.begin() + 3L * (node + 1));
  }
  return values;
}

}  // namespace

ResultCollector::ResultCollector(const Structure& structure, ModelSource source,
                                 const StateBudget& budget)
    : result_{.source = std::move(source), .mesh = nodes_of(structure)} {
  for (const MemberKind kind : member_kinds) {
    if (member_count(structure, kind) == 0) continue;
    kinds_.push_back(kind);
    result_.mesh.groups.push_back(group_of(structure, kind));
  }
  constexpr std::size_t always_kept = 3;  // the first, the peak and the last
  most_states_ = std::max({std::min(budget.bytes / bytes_per_state(result_.mesh), budget.states),
                           budget.least_states, always_kept});
}

void ResultCollector::row_added(const Trace& trace, const Snapshot& state, double /*progress*/) {
  const int row = static_cast<int>(trace.load.size()) - 1;
  if (is_above_peak(std::abs(trace.load[row]), std::abs(trace.load[peak_row_]))) peak_row_ = row;
  if (row == peak_row_ || row % stride_ == 0) keep(row, state);
}

void ResultCollector::finished(const Trace& trace, const Snapshot& state) {
  catch_up(trace, state);
}

void ResultCollector::catch_up(const Trace& trace, const Snapshot& state) {
  result_.trace = trace;
  const int row = static_cast<int>(trace.load.size()) - 1;
  if (row >= 0 && result_.states.back().row != row) keep(row, state);
}

void ResultCollector::keep(int row, const Snapshot& state) {
  std::vector<MeshState>& states = result_.states;
  const auto is_spare = [&](const MeshState& old) {
    return old.row % stride_ != 0 && old.row != peak_row_;
  };
  std::erase_if(states, is_spare);
  while (states.size() >= most_states_) {
    stride_ *= 2;
    std::erase_if(states, is_spare);
  }
  MeshState& kept = states.emplace_back(MeshState{
      row, state.displacements(), at_nodes(state.reactions(), result_.mesh.supported_nodes),
      at_nodes(state.loads(), result_.mesh.loaded_nodes)});
  for (const MemberKind kind : kinds_) kept.members.push_back(state.members(kind));
}

}  // namespace bracewall
