#include "solver/assembly/hinge_means.h"

#include <algorithm>

#include "solver/assembly/chain_average.h"

namespace bracewall {

HingeMeans::HingeMeans(const Structure& structure, MemberKind kind, std::span<const int> members,
                       std::span<const FibreMember> elements)
    : means_(elements.size(), FibreMember::Strain::Zero()) {
  const std::vector<ChainAverage::Link> links = line_links(structure, kind, members);
  for (int first = 0; first < std::ssize(links); ++first) {
    if (links[first].before != ChainAverage::none) continue;
    std::vector<int> chain;
    for (int at = first; at != ChainAverage::none; at = links[at].after) chain.push_back(at);
    add_member(chain, elements);
  }
}

void HingeMeans::add_member(std::span<const int> chain, std::span<const FibreMember> elements) {
  std::vector<int> sections;
  std::vector<double> borders{0};
  for (const int element : chain) {
    for (const int end : {0, 1}) {
      sections.push_back(2 * element + end);
      borders.push_back(borders.back() + elements[element].section_lengths().at(end));
    }
  }
  for (std::size_t at = 0; at < sections.size(); ++at) {
    const double length = std::min(elements[sections[at] / 2].hinge_length(), borders.back());
    const double start =
        std::clamp((borders[at] + borders[at + 1] - length) / 2, 0.0, borders.back() - length);
    std::size_t source = std::ranges::upper_bound(borders, start) - borders.begin() - 1;
    for (; source < sections.size() && borders[source] < start + length; ++source) {
      const double shared =
          std::min(borders[source + 1], start + length) - std::max(borders[source], start);
      weights_.push_back({sections[at], sections[source], shared / length});
    }
  }
}

void HingeMeans::update(const std::vector<FibreMember::Strain>& own) {
  std::ranges::fill(means_, FibreMember::Strain::Zero());
  for (const auto& [section, source, value] : weights_) {
    means_[section / 2].col(section % 2) += value * own[source / 2].col(source % 2);
  }
}

}  // namespace bracewall
