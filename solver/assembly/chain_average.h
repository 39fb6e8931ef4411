#pragma once

#include <span>
#include <vector>

#include "solver/structure.h"

namespace bracewall {

/// The mean of a value along chains of members, such as a column of cells or the trusses of one
/// bar. The weight falls linearly from a member's centre to 0 at its reach, and ends with the
/// chain.
class ChainAverage {
public:
  static constexpr int none = -1;
  struct Link {
    int before = none;
    int after = none;
    double length = 0;
    double reach = 0;  ///< 0: it keeps its own value
  };

  ChainAverage() = default;
  explicit ChainAverage(std::span<const Link> links);

  template <class Value>
  void apply(const std::vector<Value>& own, std::vector<Value>& means) const {
    means.resize(own.size());
    for (std::size_t at = 0; at < own.size(); ++at) {
      Value mean = own_weight(at) * own[at];
      for (std::size_t one = starts_[at] + 1; one < starts_[at + 1]; ++one) {
        mean += weights_[one].value * own[weights_[one].member];
      }
      means[at] = mean;
    }
  }

  [[nodiscard]] double own_weight(std::size_t member) const {
    return weights_[starts_[member]].value;
  }

private:
  struct Weight {
    int member;
    double value;
  };

  std::vector<Weight> weights_;         ///< member by member, each with its own first
  std::vector<std::size_t> starts_{0};  ///< of each member's weights
};

/// The links of these two-node members, without their reaches. One follows another that is of the
/// same part, runs the same way, and ends where it starts.
std::vector<ChainAverage::Link> line_links(const Structure& structure, MemberKind kind,
                                           std::span<const int> members);

}  // namespace bracewall
