#include "tools/report/marks.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "tools/report/chart.h"

namespace bracewall::report {
namespace {

enum LookNumber {
  whole_cell,
  cracked_cell,
  yielded_cell,
  slack_brace,
  bar,
  brace,
  strut,
  tendon,
  yielded_bar,
  crushed_brace,
  crushed_strut,
  frame,
  cracked_frame,
  yielded_frame,
  crushed_frame,
  sheared_frame,
  spring,
  yielded_spring,
  closed_joint,
  open_joint,
  slipped_joint,
  slipped_open_joint,
  crushed_joint,
  spalled,
  buckled,
  fractured,
  splice_failed,
  no_failure,
};

constexpr Look all_looks[]{
    {"", "area", colour::grey, 0.15, 0.15},
    {"Cracked", "area", colour::sky, 0.15, 0.6},
    {"Bars yielded", "area", colour::orange, 0.2, 0.7},
    {"", "line", "#dde2e8", 0.6, 0.6},
    {"Bar or tie", "line", colour::grey, 0.9, 0.9},
    {"Compressed brace", "line", colour::blue, 0.5, 4.5},
    {"Strut", "strut", colour::blue, 0.5, 4.5},
    {"Tendon", "line", colour::purple, 2, 2},
    {"Yielded bar", "line", colour::orange, 2, 2},
    {"Crushed brace", "line", colour::vermilion, 2, 4.5},
    {"Crushed strut", "strut", colour::vermilion, 2, 4.5},
    {"Beam or column", "line", "#7b8794", 6, 6},
    {"Cracked member", "line", colour::sky, 6, 6},
    {"Yielded member", "line", colour::orange, 6, 6},
    {"Crushed member", "line", colour::vermilion, 6, 6},
    {"Failed in shear", "line", colour::ink, 6, 6},
    {"Spring", "dot", "#7b8794", 1, 1},
    {"Yielded spring", "dot", colour::orange, 4, 4},
    {"Joint in contact", "dot", colour::ink, 1.4, 1.4},
    {"Joint open", "ring", colour::ink, 1.4, 1.4},
    {"Slipped, in contact", "dot", colour::green, 2, 2},
    {"Slipped, open", "ring", colour::green, 2, 2},
    {"Joint crushed", "dot", colour::vermilion, 3, 3},
    {"Cover spalled", "triangle", colour::vermilion, 1, 1},
    {"Bars buckled", "diamond", colour::purple, 1.4, 1.4},
    {"Steel broken", "cross", colour::ink, 1.8, 1.8},
    {"Splice failed", "cross", colour::purple, 1.8, 1.8},
    {"", "none", colour::grey, 0, 0},
};
static_assert(std::size(all_looks) == no_failure + 1);

/// Marks every member from its condition, its value of one quantity, and that value's level against
/// the largest that any member reaches. `divisors`, if there are any, turn forces into stresses.
template <class Marker>
Layer layer_of(const Subject& subject, const MeshGroup& group, std::string_view name,
               const std::vector<double>& divisors, Marker marker) {
  std::vector<std::vector<double>> values;
  double largest = 0;
  for (const MeshState* state : subject.states) {
    std::vector<double>& now = values.emplace_back(quantity(subject, *state, group, name));
    for (std::size_t member = 0; member < now.size(); ++member) {
      if (!divisors.empty()) {
        now[member] = divisors[member] > 0 ? now[member] / divisors[member] : 0;
      }
      largest = std::max(largest, std::abs(now[member]));
    }
  }
  Layer layer{&group};
  for (std::size_t position = 0; position < values.size(); ++position) {
    const MemberStates& members =
        subject.states[position]->members.at(&group - subject.result.mesh.groups.data());
    std::vector<Mark>& marks = layer.marks.emplace_back();
    for (std::size_t member = 0; member < group.size(); ++member) {
      const double share = std::isnormal(largest) ? values[position][member] / largest : 0;
      marks.push_back({marker(member, members.conditions[member], share),
                       static_cast<int>(std::lround(top_level * std::abs(share)))});
    }
  }
  return layer;
}

/// A brace is as wide as its stress is high.
Layer truss_layer(const Subject& subject, const MeshGroup& group) {
  const std::vector<double> concrete = property(group, "concrete");
  std::vector<double> concrete_areas = property(group, "area");
  for (std::size_t member = 0; member < group.size(); ++member) {
    concrete_areas[member] *= concrete[member];
  }
  return layer_of(subject, group, "force", concrete_areas,
                  [&](std::size_t member, Condition condition, double share) {
                    constexpr double faint = -0.01;
                    if (has(condition, Condition::crushed)) return crushed_brace;
                    if (concrete[member] != 0) return share < faint ? brace : slack_brace;
                    if (has(condition, Condition::yielded)) return yielded_bar;
                    const std::string& part = subject.result.mesh.parts[group.layout.parts[member]];
                    return part.find("tendon") == std::string::npos ? bar : tendon;
                  });
}

LookNumber frame_look(std::size_t /*member*/, Condition condition, double /*share*/) {
  if (has(condition, Condition::failed_in_shear)) return sheared_frame;
  if (has(condition, Condition::crushed)) return crushed_frame;
  if (has(condition, Condition::yielded)) return yielded_frame;
  return has(condition, Condition::cracked) ? cracked_frame : frame;
}

LookNumber spring_look(std::size_t /*member*/, Condition condition, double /*share*/) {
  return has(condition, Condition::yielded | Condition::crushed | Condition::failed_in_shear)
             ? yielded_spring
             : spring;
}

LookNumber joint_look(std::size_t /*member*/, Condition condition, double opening) {
  constexpr double round_off = 1e-9;
  if (has(condition, Condition::crushed) && opening <= round_off) return crushed_joint;
  if (has(condition, Condition::slipped)) {
    return opening > round_off ? slipped_open_joint : slipped_joint;
  }
  return opening > round_off ? open_joint : closed_joint;
}

LookNumber cell_look(std::size_t /*member*/, Condition condition, double /*share*/) {
  if (has(condition, Condition::yielded)) return yielded_cell;
  return has(condition, Condition::cracked) ? cracked_cell : whole_cell;
}

/// The gravest of the failures that any kind of member shows by a sign at its centre.
LookNumber failure_look(std::size_t /*member*/, Condition condition, double /*share*/) {
  if (has(condition, Condition::fractured)) return fractured;
  if (has(condition, Condition::splice_failed)) return splice_failed;
  if (has(condition, Condition::buckled)) return buckled;
  return has(condition, Condition::spalled) ? spalled : no_failure;
}

bool shows_a_failure(const Layer& layer) {
  return std::ranges::any_of(layer.marks, [](const std::vector<Mark>& marks) {
    return std::ranges::any_of(marks, [](const Mark& mark) { return mark.look != no_failure; });
  });
}

Layer strut_layer(const Subject& subject, const MeshGroup& group) {
  Layer layer = layer_of(subject, group, "strut_stress", {},
                         [](std::size_t /*member*/, Condition condition, double /*share*/) {
                           return has(condition, Condition::crushed) ? crushed_strut : strut;
                         });
  for (std::size_t position = 0; position < subject.states.size(); ++position) {
    const std::vector<double> angles =
        quantity(subject, *subject.states[position], group, "strut_angle");
    for (std::size_t member = 0; member < angles.size(); ++member) {
      const double half_turns = angles[member] / std::numbers::pi;
      layer.marks[position][member].angle =
          static_cast<int>(std::lround(angle_steps * (half_turns - std::floor(half_turns))));
    }
  }
  return layer;
}

}  // namespace

std::span<const Look> looks() {
  return all_looks;
}

std::vector<Layer> layers(const Subject& subject) {
  std::vector<Layer> found;
  for (const MeshGroup& group : subject.result.mesh.groups) {
    if (group.layout.nodes_per_member > 2) {
      found.push_back(layer_of(subject, group, "crack_strain", {}, cell_look));
      found.push_back(strut_layer(subject, group));
    } else if (group.kind == "trusses") {
      found.push_back(truss_layer(subject, group));
    } else if (group.kind == "joints") {
      found.push_back(layer_of(subject, group, "opening", {}, joint_look));
    } else {
      found.push_back(
          layer_of(subject, group, "", {}, group.kind == "springs" ? spring_look : frame_look));
    }
    Layer failures = layer_of(subject, group, "", {}, failure_look);
    if (shows_a_failure(failures)) found.push_back(std::move(failures));
  }
  return found;
}

}  // namespace bracewall::report
