#include "solver/assembly/constraints.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace bracewall {
namespace {

[[noreturn]] void broken_at(const Structure& structure, int freedom, const char* fault) {
  throw BrokenRule(describe_freedom(structure, freedom) + ' ' + fault);
}

/// Round-off left over from equal lever arms would hold a rotation that is free.
double sum_or_nothing(double one, double other) {
  constexpr double round_off = 1e-11;
  return std::abs(one + other) > round_off * std::abs(one) ? one + other : 0;
}

std::vector<bool> interpolated_freedoms(const Structure& structure, int freedom_count) {
  std::vector<bool> interpolated(freedom_count);
  const auto require_not_interpolated = [&](int node, Direction direction = Direction::x) {
    if (!interpolated[freedom_index(node, direction)]) return;
    broken_at(structure, freedom_index(node, direction),
              "follows a point between two nodes, and is in another constraint");
  };
  for (const Interpolation& point : structure.interpolations) {
    require_not_interpolated(point.follower);
    for (const Direction direction : translation_directions) {
      interpolated[freedom_index(point.follower, direction)] = true;
    }
  }
  for (const auto& [node, direction] : structure.supports)
    require_not_interpolated(node, direction);
  for (const Interpolation& point : structure.interpolations) {
    for (const int node : {point.a, point.b}) require_not_interpolated(node);
  }
  for (const Tie& tie : structure.ties) {
    for (const int node : {tie.leader, tie.follower}) require_not_interpolated(node);
  }
  for (const auto& [leader, follower] : structure.attachments) {
    for (const int node : {leader, follower}) require_not_interpolated(node);
  }
  return interpolated;
}

/// Gaussian elimination, one constraint at a time. Only those on attached nodes need it: any other
/// support holds its freedom, and any other tie joins two groups of freedoms.
class Elimination {
public:
  Elimination(const Structure& structure, int freedom_count)
      : structure_(structure),
        attached_(structure.nodes.size()),
        held_(freedom_count),
        followed_(freedom_count) {
    for (const Attachment& attachment : structure.attachments) attach(attachment);
    for (const auto& [node, direction] : structure.supports) {
      if (!attached_[node]) held_[freedom_index(node, direction)] = true;
    }
    join_plain_ties();
    for (const auto& [node, direction] : structure.supports) {
      if (attached_[node]) hold_attached(freedom_index(node, direction));
    }
    // These come last, so that a tie between two freedoms that are held carries nothing.
    for (const Tie& tie : structure.ties) {
      if (is_plain(tie)) continue;
      const int leader = freedom_index(tie.leader, tie.direction);
      const int follower = freedom_index(tie.follower, tie.direction);
      eliminate(resolve({{leader, 1.0}, {follower, -1.0}}),
                attached_[tie.follower] ? leader : follower);
    }
  }

  [[nodiscard]] Constraints finish(std::vector<bool> interpolated) const {
    Constraints solved{held_, {}, std::move(interpolated), redundant_};
    for (const auto& [freedom, sum] : followers_) solved.followers[freedom] = resolve(sum);
    return solved;
  }

private:
  void attach(const Attachment& attachment) {
    const Node& leader = structure_.nodes[attachment.leader];
    const Node& follower = structure_.nodes[attachment.follower];
    const auto follow = [&](Direction direction, double arm) {
      FreedomSum sum{{freedom_index(attachment.leader, direction), 1.0}};
      if (arm != 0) sum.emplace_back(freedom_index(attachment.leader, Direction::rotation), arm);
      followers_[freedom_index(attachment.follower, direction)] = sum;
    };
    follow(Direction::x, sum_or_nothing(leader.y, -follower.y));
    follow(Direction::y, sum_or_nothing(follower.x, -leader.x));
    follow(Direction::rotation, 0);
    attached_[attachment.follower] = true;
  }

  [[nodiscard]] bool is_plain(const Tie& tie) const {
    return !attached_[tie.leader] && !attached_[tie.follower];
  }

  /// A freedom that is held leads its group.
  void join_plain_ties() {
    std::vector<int> leaders(held_.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](int freedom) {
      while (leaders[freedom] != freedom) freedom = leaders[freedom] = leaders[leaders[freedom]];
      return freedom;
    };
    for (const Tie& tie : structure_.ties) {
      if (!is_plain(tie)) continue;
      int leader = leader_of(freedom_index(tie.leader, tie.direction));
      int follower = leader_of(freedom_index(tie.follower, tie.direction));
      if (held_[follower]) std::swap(leader, follower);
      if (!held_[follower]) leaders[follower] = leader;
    }
    for (int freedom = 0; freedom < std::ssize(leaders); ++freedom) {
      if (leaders[freedom] == freedom) continue;
      followers_[freedom] = {{leader_of(freedom), 1.0}};
      followed_[leader_of(freedom)] = true;
    }
  }

  /// The freedom changes places with one that it follows: it is held, and that one follows it.
  void hold_attached(int freedom) {
    if (held_[freedom] || std::ranges::count(redundant_, freedom) > 0) return;
    FreedomSum row = resolve({{freedom, 1.0}});
    row.emplace_back(freedom, -1.0);
    held_[freedom] = true;
    if (eliminate(row, freedom)) {
      followers_.erase(freedom);
    } else {
      held_[freedom] = false;
      redundant_.push_back(freedom);
    }
  }

  /// Solves Σ weight · freedom = 0 for one free freedom: the preferred one, or else the translation
  /// with the largest weight, or else such a rotation. Those that others already follow come last,
  /// which keeps the chains of followers short. False if the row has none.
  bool eliminate(const FreedomSum& row, int preferred) {
    const auto merit = [&](const std::pair<int, double>& term) {
      return std::tuple(!held_[term.first], !followed_[term.first], term.first == preferred,
                        !is_nodal_rotation(structure_, term.first), std::abs(term.second));
    };
    const auto pivot = std::ranges::max_element(row, {}, merit);
    if (pivot == row.end() || held_[pivot->first]) return false;
    FreedomSum& sum = followers_[pivot->first];
    for (const auto& [freedom, weight] : row) {
      if (freedom == pivot->first) continue;
      sum.emplace_back(freedom, -weight / pivot->second);
      followed_[freedom] = true;
    }
    return true;
  }

  /// Rewrites a sum until it names only freedoms that follow nothing.
  [[nodiscard]] FreedomSum resolve(FreedomSum sum) const {
    for (bool changed = true; changed;) {
      changed = false;
      std::map<int, double> next;
      const auto add = [&](int freedom, double weight) {
        double& total = next[freedom];
        total = sum_or_nothing(total, weight);
      };
      for (const auto& [freedom, weight] : sum) {
        const auto found = followers_.find(freedom);
        if (found == followers_.end()) {
          add(freedom, weight);
          continue;
        }
        changed = true;
        for (const auto& [leader, share] : found->second) add(leader, weight * share);
      }
      std::erase_if(next, [](const auto& term) { return term.second == 0; });
      sum.assign(next.begin(), next.end());
    }
    return sum;
  }

  const Structure& structure_;
  std::vector<bool> attached_;  ///< for each node
  std::vector<bool> held_;
  std::vector<bool> followed_;           ///< through a tie or a support
  std::map<int, FreedomSum> followers_;  ///< their sums may name other followers
  std::vector<int> redundant_;
};

}  // namespace

void check_attachments(const Structure& structure) {
  constexpr int longest_chain = 100;
  std::vector<int> leaders(structure.nodes.size(), -1);
  for (const auto& [leader, follower] : structure.attachments) {
    if (leaders[follower] >= 0) {
      broken_at(structure, freedom_index(follower, Direction::x), "is attached to two nodes");
    }
    leaders[follower] = leader;
  }
  for (const Attachment& attachment : structure.attachments) {
    int length = 0;
    for (int node = attachment.leader; node >= 0; node = leaders[node]) {
      if (++length <= longest_chain) continue;
      broken_at(structure, freedom_index(attachment.follower, Direction::x),
                "is in a loop of attachments, or a chain of more than 100");
    }
  }
}

Constraints solve_constraints(const Structure& structure, int freedom_count) {
  check_attachments(structure);
  return Elimination(structure, freedom_count)
      .finish(interpolated_freedoms(structure, freedom_count));
}

}  // namespace bracewall
