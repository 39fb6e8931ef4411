#include "solver/equations.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace bracewall {
namespace {

using Sum = std::vector<std::pair<int, double>>;  // freedoms and their weights

constexpr Direction translations[]{Direction::x, Direction::y};

bool is_nodal(const Structure& structure, int freedom) {
  return freedom < 3 * static_cast<int>(structure.nodes.size());
}

/// Each frame member has two freedoms of its own.
int node_of(const Structure& structure, int freedom) {
  if (is_nodal(structure, freedom)) return freedom / 3;
  return structure.frames[(freedom - 3 * structure.nodes.size()) / 2].ends.a;
}

/// "node 7 at (250, 500)"
std::string describe_node(const Structure& structure, int node) {
  const Node& found = structure.nodes[node];
  return fmt::format("{} at ({:g}, {:g})", found.name.empty() ? "the node" : "node " + found.name,
                     found.x, found.y);
}

std::string describe_freedom(const Structure& structure, int freedom) {
  if (!is_nodal(structure, freedom)) {
    return "the frame member from " + describe_node(structure, node_of(structure, freedom));
  }
  constexpr const char* directions[]{"x", "y", "rotation"};
  return fmt::format("{} in {}", describe_node(structure, freedom / 3), directions[freedom % 3]);
}

[[noreturn]] void refuse(const Structure& structure, int freedom, const char* fault) {
  throw std::invalid_argument(fmt::format("{} {}", describe_freedom(structure, freedom), fault));
}

std::map<int, Sum> attached_freedoms(const Structure& structure) {
  std::map<int, Sum> followers;
  for (const auto& [leader, follower] : structure.attachments) {
    const double dx = structure.nodes[follower].x - structure.nodes[leader].x;
    const double dy = structure.nodes[follower].y - structure.nodes[leader].y;
    const int rotation = freedom_index(leader, Direction::rotation);
    const auto follow = [&, from = leader, to = follower](Direction direction, double arm) {
      Sum sum{{freedom_index(from, direction), 1.0}};
      if (arm != 0) sum.emplace_back(rotation, arm);
      if (!followers.emplace(freedom_index(to, direction), sum).second) {
        refuse(structure, freedom_index(to, direction), "is attached to two nodes");
      }
    };
    follow(Direction::x, -dy);
    follow(Direction::y, dx);
    follow(Direction::rotation, 0);
  }
  return followers;
}

/// Ties join freedoms into groups. One that is held or attached leads its group.
void add_ties(const Structure& structure, const std::vector<bool>& held,
              std::map<int, Sum>& followers) {
  std::vector<int> leaders(held.size());
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto leader_of = [&](int freedom) {
    while (leaders[freedom] != freedom) freedom = leaders[freedom] = leaders[leaders[freedom]];
    return freedom;
  };
  const auto is_bound = [&](int freedom) { return held[freedom] || followers.contains(freedom); };
  for (const Tie& tie : structure.ties) {
    int leader = leader_of(freedom_index(tie.leader, tie.direction));
    int follower = leader_of(freedom_index(tie.follower, tie.direction));
    if (leader == follower || (held[leader] && held[follower])) continue;
    if (is_bound(follower)) std::swap(leader, follower);
    if (is_bound(follower)) {
      refuse(structure, follower, "is tied to a held or attached node, and is one itself");
    }
    leaders[follower] = leader;
  }
  for (int freedom = 0; freedom < static_cast<int>(leaders.size()); ++freedom) {
    if (leaders[freedom] != freedom) followers[freedom] = {{leader_of(freedom), 1.0}};
  }
}

/// Rewrites a follower's sum until it names only freedoms that follow nothing.
Sum resolve(const Structure& structure, const std::map<int, Sum>& followers, int freedom) {
  constexpr int longest_chain = 100;
  std::map<int, double> sum{{freedom, 1.0}};
  for (int pass = 0; pass < longest_chain; ++pass) {
    std::map<int, double> next;
    bool changed = false;
    for (const auto& [member, weight] : sum) {
      const auto found = followers.find(member);
      if (found == followers.end()) {
        next[member] += weight;
        continue;
      }
      changed = true;
      for (const auto& [leader, share] : found->second) next[leader] += weight * share;
    }
    if (!changed) return {sum.begin(), sum.end()};
    sum = std::move(next);
  }
  refuse(structure, freedom, "is in a loop of attachments, or a chain of more than 100");
}

/// Marks the translations of the interpolated nodes.
std::vector<bool> interpolated_freedoms(const Structure& structure, const std::vector<bool>& held) {
  std::vector<bool> interpolated(held.size());
  for (const Interpolation& point : structure.interpolations) {
    for (const Direction direction : translations) {
      const int freedom = freedom_index(point.follower, direction);
      if (interpolated[freedom] || held[freedom]) {
        refuse(structure, freedom, "follows a point between two nodes, and has another constraint");
      }
      interpolated[freedom] = true;
    }
  }
  const auto refuse_if_interpolated = [&](int one, int other) {
    for (const int node : {one, other}) {
      const int freedom = freedom_index(node, Direction::x);
      if (!interpolated[freedom]) continue;
      refuse(structure, freedom, "follows a point between two nodes, and is in another constraint");
    }
  };
  for (const Interpolation& point : structure.interpolations) {
    refuse_if_interpolated(point.a, point.b);
  }
  for (const Tie& tie : structure.ties) refuse_if_interpolated(tie.leader, tie.follower);
  for (const auto& [leader, follower] : structure.attachments) {
    refuse_if_interpolated(leader, follower);
  }
  return interpolated;
}

}  // namespace

Equations::Equations(const Structure& structure, std::vector<bool> used)
    : structure_(structure), held_(used.size()) {
  for (const Freedom& support : structure.supports) {
    held_[freedom_index(support.node, support.direction)] = true;
  }
  const std::vector<bool> interpolated = interpolated_freedoms(structure, held_);
  for (const Interpolation& point : structure.interpolations) {
    for (const Direction direction : translations) {
      if (!used[freedom_index(point.follower, direction)]) continue;
      used[freedom_index(point.a, direction)] = used[freedom_index(point.b, direction)] = true;
    }
  }
  std::map<int, Sum> followers = attached_freedoms(structure);
  for (const auto& [freedom, sum] : followers) {
    if (held_[freedom]) {
      refuse(structure, freedom, "is both held and attached; hold its leader instead");
    }
  }
  add_ties(structure, held_, followers);
  for (const auto& [freedom, sum] : followers) {
    for (const auto& [leader, weight] : resolve(structure, followers, freedom)) {
      links_.push_back({freedom, leader, weight});
      if (used[freedom]) used[leader] = true;
    }
  }

  // A translation that nothing resists stays an unknown, so that it is found and named.
  const int freedoms = static_cast<int>(used.size());
  std::vector<int> equation_of(freedoms, -1);
  for (int freedom = 0; freedom < freedoms; ++freedom) {
    const bool idle_rotation = is_nodal(structure, freedom) && freedom % 3 == 2 && !used[freedom];
    if (held_[freedom] || idle_rotation || interpolated[freedom] || followers.contains(freedom)) {
      continue;
    }
    equation_of[freedom] = count();
    owners_.push_back(freedom);
  }

  starts_.push_back(0);
  auto link = links_.begin();
  for (int freedom = 0; freedom < freedoms; ++freedom) {
    if (equation_of[freedom] >= 0) shares_.push_back({equation_of[freedom], 1.0});
    for (; link != links_.end() && link->follower == freedom; ++link) {
      const int equation = equation_of[link->leader];
      if (equation >= 0) shares_.push_back({equation, link->weight});
    }
    starts_.push_back(static_cast<int>(shares_.size()));
  }
  if (!structure.interpolations.empty()) add_interpolated_shares();
}

void Equations::add_shares(const Interpolation& point, Direction direction,
                           std::vector<Share>& to) const {
  const auto first = std::ssize(to);
  for (const auto& [node, part] : {std::pair(point.a, 1 - point.share), {point.b, point.share}}) {
    if (part == 0) continue;
    for (const auto& [equation, weight] : shares(freedom_index(node, direction))) {
      const auto same = std::ranges::find(to.begin() + first, to.end(), equation, &Share::equation);
      if (same == to.end()) {
        to.push_back({equation, part * weight});
      } else {
        same->weight += part * weight;
      }
    }
  }
}

void Equations::add_interpolated_shares() {
  std::vector<const Interpolation*> points(structure_.nodes.size());
  for (const Interpolation& point : structure_.interpolations) points[point.follower] = &point;
  std::vector<int> starts{0};
  std::vector<Share> all;
  for (int freedom = 0; freedom < freedom_count(); ++freedom) {
    if (is_nodal(structure_, freedom) && freedom % 3 != 2 && points[freedom / 3] != nullptr) {
      add_shares(*points[freedom / 3], static_cast<Direction>(freedom % 3), all);
    } else {
      all.insert(all.end(), shares(freedom).begin(), shares(freedom).end());
    }
    starts.push_back(static_cast<int>(all.size()));
  }
  starts_ = std::move(starts);
  shares_ = std::move(all);
}

void Equations::expand(const double* unknowns, double* displacements) const {
  for (int equation = 0; equation < count(); ++equation) {
    displacements[owners_[equation]] = unknowns[equation];
  }
  for (const Link& link : links_) displacements[link.follower] = 0;
  for (const Link& link : links_) {
    displacements[link.follower] += link.weight * displacements[link.leader];
  }
  for (const auto& [follower, a, b, share] : structure_.interpolations) {
    for (const Direction direction : translations) {
      displacements[freedom_index(follower, direction)] =
          (1 - share) * displacements[freedom_index(a, direction)] +
          share * displacements[freedom_index(b, direction)];
    }
  }
}

void Equations::pass_on(double* forces) const {
  for (const auto& [follower, a, b, share] : structure_.interpolations) {
    for (const Direction direction : translations) {
      const double force = std::exchange(forces[freedom_index(follower, direction)], 0);
      forces[freedom_index(a, direction)] += (1 - share) * force;
      forces[freedom_index(b, direction)] += share * force;
    }
  }
}

void Equations::reduce(const double* forces, double* equation_forces) const {
  for (int equation = 0; equation < count(); ++equation) {
    equation_forces[equation] = forces[owners_[equation]];
  }
  for (const Link& link : links_) {
    for (const Share& share : shares(link.leader)) {
      equation_forces[share.equation] += link.weight * forces[link.follower];
    }
  }
}

std::vector<double> Equations::reactions(std::vector<double> unbalance) const {
  pass_on(unbalance.data());
  std::vector<double> reactions(3 * structure_.nodes.size());
  for (std::size_t freedom = 0; freedom < reactions.size(); ++freedom) {
    if (held_[freedom]) reactions[freedom] = unbalance[freedom];
  }
  for (const Link& link : links_) {
    if (held_[link.leader]) reactions[link.leader] += link.weight * unbalance[link.follower];
  }
  return reactions;
}

bool Equations::is_rotation(int equation) const {
  const int freedom = owners_[equation];
  return is_nodal(structure_, freedom) && freedom % 3 == 2;
}

const Node& Equations::node(int equation) const {
  return structure_.nodes[node_of(structure_, owners_[equation])];
}

std::string Equations::describe(int equation) const {
  return describe_freedom(structure_, owners_[equation]);
}

}  // namespace bracewall
