#include "solver/assembly/equations.h"

#include <algorithm>
#include <utility>

#include "solver/assembly/constraints.h"

namespace bracewall {

Equations::Equations(const Structure& structure, std::vector<bool> used) : structure_(structure) {
  const Constraints constraints = solve_constraints(structure, static_cast<int>(used.size()));
  held_ = constraints.held;
  redundant_supports_ = RedundantSupports(structure, constraints);
  for (const Interpolation& point : structure.interpolations) {
    for (const Direction direction : translation_directions) {
      if (!used[freedom_index(point.follower, direction)]) continue;
      used[freedom_index(point.a, direction)] = used[freedom_index(point.b, direction)] = true;
    }
  }
  for (const auto& [freedom, sum] : constraints.followers) {
    for (const auto& [leader, weight] : sum) {
      links_.push_back({freedom, leader, weight});
      if (used[freedom]) used[leader] = true;
    }
  }

  // A translation that nothing resists stays an unknown, so that it is found and named.
  const int freedoms = static_cast<int>(used.size());
  std::vector<int> equation_of(freedoms, -1);
  for (int freedom = 0; freedom < freedoms; ++freedom) {
    const bool idle_rotation = is_nodal_rotation(structure, freedom) && !used[freedom];
    if (held_[freedom] || idle_rotation || constraints.interpolated[freedom] ||
        constraints.followers.contains(freedom)) {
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
    for (const Direction direction : translation_directions) {
      displacements[freedom_index(follower, direction)] =
          (1 - share) * displacements[freedom_index(a, direction)] +
          share * displacements[freedom_index(b, direction)];
    }
  }
}

void Equations::pass_on(double* forces) const {
  for (const auto& [follower, a, b, share] : structure_.interpolations) {
    for (const Direction direction : translation_directions) {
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
  redundant_supports_.share(reactions);
  return reactions;
}

bool Equations::is_rotation(int equation) const {
  return is_nodal_rotation(structure_, owners_[equation]);
}

const Node& Equations::node(int equation) const {
  return structure_.nodes[node_of(structure_, owners_[equation])];
}

std::string Equations::describe(int equation) const {
  return describe_freedom(structure_, owners_[equation]);
}

}  // namespace bracewall
