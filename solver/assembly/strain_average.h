#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "elements/rotating_brace_cell.h"
#include "solver/assembly/chain_average.h"

// The mean strains that elements depend on beside their own. Each kind is built from the elements
// of one set, is updated from their own strains at every trial, and completes an element's motion.

namespace bracewall {

/// The means around each cell. They take in only cells that are linked by shared sides, so they
/// stop at a joint or an opening.
class CellMeans {
public:
  CellMeans() = default;
  CellMeans(const Structure& structure, MemberKind kind, std::span<const int> members,
            std::span<const RotatingBraceCell> elements);

  /// From each cell's own εx, εy and γ.
  void update(const std::vector<Vector<3>>& strains);

  [[nodiscard]] RotatingBraceCell::Motion motion(std::size_t cell, const Vector<8>& u) const {
    return {u, around_[cell], stretches_[cell], {bar_strains_[0][cell], bar_strains_[1][cell]}};
  }

private:
  using AlongAxes = std::array<ChainAverage, 2>;

  AlongAxes wide_;    ///< over the averaging length
  AlongAxes narrow_;  ///< over the cracking length
  AlongAxes bars_;    ///< over the gauge lengths of the horizontal and the vertical bars
  std::vector<Vector<3>> around_;
  std::vector<Vector<3>> nearby_;
  std::vector<std::optional<double>> stretches_;
  std::array<std::vector<double>, 2> bar_strains_;
  std::vector<Vector<3>> along_x_;  ///< work space
  std::vector<double> own_;
};

/// The means along line members, over each one's `gauge_length()`.
template <class Element>
class LineMeans {
public:
  using Strain = typename Element::Strain;

  LineMeans() = default;
  LineMeans(const Structure& structure, MemberKind kind, std::span<const int> members,
            std::span<const Element> elements)
      : others_(members.size(), typename Element::Motion(Vector<Element::size>::Zero()).others) {
    std::vector<ChainAverage::Link> links = line_links(structure, kind, members);
    for (std::size_t at = 0; at < links.size(); ++at) links[at].reach = elements[at].gauge_length();
    average_ = ChainAverage(links);
  }

  void update(const std::vector<Strain>& strains) {
    average_.apply(strains, others_);
    for (std::size_t at = 0; at < strains.size(); ++at) {
      others_[at] -= average_.own_weight(at) * strains[at];
    }
  }

  [[nodiscard]] typename Element::Motion motion(std::size_t member,
                                                const Vector<Element::size>& u) const {
    return {u, others_[member], average_.own_weight(member)};
  }

private:
  ChainAverage average_;
  std::vector<Strain> others_;
};

}  // namespace bracewall
