#include "tools/export/opensees_nodes.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "materials/errors.h"
#include "solver/members.h"

namespace bracewall {
namespace {

constexpr std::array directions{Direction::x, Direction::y, Direction::rotation};

/// OpenSees counts directions from 1.
int number(Direction direction) {
  return static_cast<int>(direction) + 1;
}

void add_term(std::string& sum, double weight, const char* command, int node, Direction direction) {
  if (weight == 0) return;
  if (!sum.empty()) sum += " + ";
  if (weight != 1) sum += fmt::format("{} * ", weight);
  sum += fmt::format("[{} {} {}]", command, node + 1, number(direction));
}

}  // namespace

OpenSeesNodes::OpenSeesNodes(const Structure& structure)
    : structure_(structure),
      constraints_(solve_constraints(structure, 3 * static_cast<int>(structure.nodes.size()))),
      nodes_(structure.nodes) {
  count_unknowns();
  add_twins();
  for (int node = 0; node < std::ssize(nodes_); ++node) leaders_.insert(leaders_.end(), 3, node);
  for (const Tie& one : structure.ties) tie(one.leader, one.follower, one.direction);
  refuse_redundant();
  for (int node = 0; node < std::ssize(twins_); ++node) {
    if (twins_[node] < 0) continue;
    tie(node, twins_[node], Direction::x);
    tie(node, twins_[node], Direction::y);
  }
  find_held();
}

void OpenSeesNodes::count_unknowns() {
  unknowns_.assign(nodes_.size(), 2);
  for (const MemberKind kind : member_kinds) {
    if (kind == MemberKind::truss) continue;
    for (const int node : member_layout(structure_, kind).nodes) unknowns_[node] = 3;
  }
  for (const Tie& one : structure_.ties) unknowns_[one.leader] = unknowns_[one.follower] = 3;
  for (const Attachment& one : structure_.attachments) {
    unknowns_[one.leader] = unknowns_[one.follower] = 3;
  }
  for (const Stage& stage : structure_.stages) {
    for (const Term& load : stage.loads) unknowns_[load.freedom.node] = 3;
  }
}

void OpenSeesNodes::add_twins() {
  twins_.assign(nodes_.size(), -1);
  for (const Truss& truss : structure_.trusses) {
    if (unknowns_[truss.ends.a] == unknowns_[truss.ends.b]) continue;
    const int node = unknowns_[truss.ends.a] == 3 ? truss.ends.a : truss.ends.b;
    if (twins_[node] >= 0) continue;
    twins_[node] = static_cast<int>(nodes_.size());
    nodes_.push_back(structure_.nodes[node]);
    unknowns_.push_back(2);
  }
}

/// OpenSees does not follow a chain of ties, so each group is tied to its first node.
void OpenSeesNodes::tie(int leader_node, int follower, Direction direction) {
  const int one = leader(leader_node, direction);
  const int other = leader(follower, direction);
  leaders_[freedom_index(std::max(one, other), direction)] = std::min(one, other);
}

/// Each constraint gets a Lagrange multiplier, and they are singular if one repeats the others.
void OpenSeesNodes::refuse_redundant() const {
  std::vector<bool> bound(constraints_.held.size());
  for (int freedom = 0; freedom < std::ssize(bound); ++freedom) {
    bound[freedom] = leaders_[freedom] != freedom / 3;
  }
  for (const auto& [node, direction] : structure_.supports) {
    bound[freedom_index(leader(node, direction), direction)] = true;
  }
  const auto written = std::ranges::count(bound, true) + 3 * std::ssize(structure_.attachments);
  if (written > std::ranges::count(constraints_.held, true) + std::ssize(constraints_.followers)) {
    throw Refusal(
        "this model cannot be exported to OpenSees\n  attachments: OpenSees cannot solve a rigid "
        "body that has more supports or ties than it needs");
  }
}

/// Supported freedoms are held, and so are rotations that nothing resists.
void OpenSeesNodes::find_held() {
  held_.assign(leaders_.size(), false);
  for (int node = 0; node < std::ssize(nodes_); ++node) {
    held_[freedom_index(node, Direction::rotation)] = true;
  }
  const auto release = [&](int a, int b) {
    for (const int node : {a, b}) {
      held_[freedom_index(leader(node, Direction::rotation), Direction::rotation)] = false;
    }
  };
  for (const Beam& beam : structure_.beams) release(beam.ends.a, beam.ends.b);
  for (const Spring& spring : structure_.springs) {
    if (spring.rotational) release(spring.ends.a, spring.ends.b);
  }
  for (const Attachment& one : structure_.attachments) release(one.leader, one.follower);
  for (const auto& [node, direction] : structure_.supports) {
    held_[freedom_index(leader(node, direction), direction)] = true;
  }
}

int OpenSeesNodes::leader(int node, Direction direction) const {
  while (leaders_[freedom_index(node, direction)] != node)
    node = leaders_[freedom_index(node, direction)];
  return node;
}

bool OpenSeesNodes::held(int node, Direction direction) const {
  return held_[freedom_index(leader(node, direction), direction)];
}

bool OpenSeesNodes::rotates(int node) const {
  return !held(node, Direction::rotation);
}

std::string OpenSeesNodes::commands() const {
  std::string text;
  for (const int count : {2, 3}) {
    text += fmt::format("model basic -ndm 2 -ndf {}\n", count);
    for (int node = 0; node < std::ssize(nodes_); ++node) {
      if (unknowns_[node] != count) continue;
      text += fmt::format("node {} {} {}\n", node + 1, nodes_[node].x, nodes_[node].y);
      std::string flags;
      for (int i = 0; i < count; ++i) flags += held(node, directions[i]) ? " 1" : " 0";
      if (flags.find('1') != std::string::npos) text += fmt::format("fix {}{}\n", node + 1, flags);
    }
  }
  for (int node = 0; node < std::ssize(nodes_); ++node) {
    std::map<int, std::string> by_leader;
    for (const Direction direction : directions) {
      if (leader(node, direction) == node || held(node, direction)) continue;
      by_leader[leader(node, direction)] += fmt::format(" {}", number(direction));
    }
    for (const auto& [first, numbers] : by_leader) {
      text += fmt::format("equalDOF {} {}{}\n", first + 1, node + 1, numbers);
    }
  }
  for (const Attachment& one : structure_.attachments) {
    text += fmt::format("rigidLink beam {} {}\n", one.leader + 1, one.follower + 1);
  }
  return text;
}

std::pair<int, int> OpenSeesNodes::truss_tags(const Ends& ends) const {
  const bool mixed = unknowns_[ends.a] != unknowns_[ends.b];
  const auto tag = [&](int node) {
    return 1 + (mixed && unknowns_[node] == 3 ? twins_[node] : node);
  };
  return {tag(ends.a), tag(ends.b)};
}

std::string OpenSeesNodes::displacement(const Terms& terms) const {
  std::string sum;
  for (const auto& [freedom, weight] : terms) {
    if (number(freedom.direction) > unknowns_[freedom.node]) continue;
    add_term(sum, weight, "nodeDisp", freedom.node, freedom.direction);
  }
  return sum.empty() ? "0" : sum;
}

/// OpenSees gives the unbalanced force of each node alone, so the support's share is a weighted sum
/// over all that follows it.
std::string OpenSeesNodes::reaction(const Freedom& freedom) const {
  std::string sum;
  const int supported = freedom_index(freedom.node, freedom.direction);
  FreedomSum carried{{supported, 1.0}};
  for (const auto& [follower, leaders] : constraints_.followers) {
    for (const auto& [index, weight] : leaders) {
      if (index == supported) carried.emplace_back(follower, weight);
    }
  }
  for (const bool of_twins : {false, true}) {
    for (const auto& [index, weight] : carried) {
      const int node = of_twins ? twins_[index / 3] : index / 3;
      if (node < 0 || index % 3 >= unknowns_[node]) continue;
      add_term(sum, weight, "nodeReaction", node, directions[index % 3]);
    }
  }
  return sum.empty() ? "0" : sum;
}

}  // namespace bracewall
