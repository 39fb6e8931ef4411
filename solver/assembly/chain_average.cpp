#include "solver/assembly/chain_average.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "solver/geometry.h"
#include "solver/members.h"

namespace bracewall {

ChainAverage::ChainAverage(std::span<const Link> links) {
  for (int at = 0; at < std::ssize(links); ++at) {
    const Link& own = links[at];
    const auto weight_up_to = [&](double distance) {
      const double share = std::min(distance / own.reach, 1.0);
      return share * (1 - share / 2);
    };
    const bool is_alone = own.length == 0 || own.reach <= own.length / 2;
    weights_.push_back({at, is_alone ? 1 : 2 * weight_up_to(own.length / 2)});
    double total = weights_.back().value;
    for (const auto way : {&Link::before, &Link::after}) {
      double distance = own.length / 2;
      for (int next = own.*way; next != none && !is_alone && distance < own.reach;
           next = links[next].*way) {
        const double further = distance + links[next].length;
        weights_.push_back({next, weight_up_to(further) - weight_up_to(distance)});
        total += weights_.back().value;
        distance = further;
      }
    }
    for (std::size_t one = starts_.back(); one < weights_.size(); ++one) {
      weights_[one].value /= total;
    }
    starts_.push_back(weights_.size());
  }
}

std::vector<ChainAverage::Link> line_links(const Structure& structure, MemberKind kind,
                                           std::span<const int> members) {
  const MemberLayout layout = member_layout(structure, kind);
  const auto ends_of = [&](int at) {
    const std::size_t member = members[at];
    return Ends{layout.parts[member], layout.nodes[2 * member], layout.nodes[2 * member + 1]};
  };
  const auto place = [&](const Ends& ends, int node) {
    constexpr double steps_per_radian = 1000;
    const auto [dx, dy] = span_of(structure, ends);
    return std::tuple(ends.part, node, std::lround(steps_per_radian * std::atan2(dy, dx)));
  };

  std::vector<ChainAverage::Link> links(members.size());
  std::map<std::tuple<int, int, long>, int> by_start;
  for (int at = 0; at < std::ssize(links); ++at) {
    const Ends ends = ends_of(at);
    links[at].length = span_of(structure, ends).length();
    if (links[at].length > 0) by_start[place(ends, ends.a)] = at;
  }
  for (int at = 0; at < std::ssize(links); ++at) {
    const Ends ends = ends_of(at);
    const auto next = by_start.find(place(ends, ends.b));
    if (links[at].length == 0 || next == by_start.end()) continue;
    links[at].after = next->second;
    links[next->second].before = at;
  }
  return links;
}

}  // namespace bracewall
