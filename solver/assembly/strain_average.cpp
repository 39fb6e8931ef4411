#include "solver/assembly/strain_average.h"

#include <map>

#include "elements/strain_circle.h"

namespace bracewall {
namespace {

using Links = std::vector<ChainAverage::Link>;

/// Along x for an `axis` of 0, and along y for 1.
Links cell_links(const Structure& structure, int axis) {
  const std::vector<Cell>& cells = structure.cells;
  const int count = static_cast<int>(cells.size());
  const int ahead = axis == 0 ? 1 : 3;  // the corner that lies along the axis from 0
  const int beside = 4 - ahead;
  std::map<std::pair<int, int>, int> by_first_side;
  for (int at = 0; at < count; ++at) {
    by_first_side[{cells[at].corners[0], cells[at].corners[beside]}] = at;
  }
  Links links(count);
  for (int at = 0; at < count; ++at) {
    const Node& first = structure.nodes[cells[at].corners[0]];
    const Node& opposite = structure.nodes[cells[at].corners[2]];
    links[at].length = axis == 0 ? opposite.x - first.x : opposite.y - first.y;
    const auto next = by_first_side.find({cells[at].corners[ahead], cells[at].corners[2]});
    if (next == by_first_side.end()) continue;
    links[at].after = next->second;
    links[next->second].before = at;
  }
  return links;
}

}  // namespace

CellMeans::CellMeans(const Structure& structure, MemberKind /*kind*/,
                     std::span<const int> /*members*/,
                     std::span<const RotatingBraceCell> /*elements*/)
    : around_(structure.cells.size(), Vector<3>::Zero()) {
  for (const Cell& cell : structure.cells) {
    require(cell.averaging_length > 0 && cell.cracking_length >= 0,
            "a cell needs an averaging length above 0, and a cracking length of at least 0");
    stretches_.push_back(cell.cracking_length > 0 ? std::optional(0.0) : std::nullopt);
  }
  for (const int axis : {0, 1}) {
    Links links = cell_links(structure, axis);
    const auto over = [&](auto reach_of) {
      for (std::size_t at = 0; at < links.size(); ++at) {
        links[at].reach = reach_of(structure.cells[at]);
      }
      return ChainAverage(links);
    };
    wide_[axis] = over([](const Cell& cell) { return cell.averaging_length; });
    narrow_[axis] = over([](const Cell& cell) { return cell.cracking_length; });
    bars_[axis] = over([&](const Cell& cell) {
      return (axis == 0 ? cell.laws->horizontal : cell.laws->vertical).law.gauge_length();
    });
    bar_strains_[axis].resize(links.size());
  }
}

void CellMeans::update(const std::vector<Vector<3>>& strains) {
  wide_[0].apply(strains, along_x_);
  wide_[1].apply(along_x_, around_);
  narrow_[0].apply(strains, along_x_);
  narrow_[1].apply(along_x_, nearby_);
  for (std::size_t cell = 0; cell < strains.size(); ++cell) {
    if (!stretches_[cell]) continue;
    const StrainCircle mean(nearby_[cell][0], nearby_[cell][1], nearby_[cell][2]);
    stretches_[cell] = mean.centre + mean.radius;
  }
  own_.resize(strains.size());
  for (const int axis : {0, 1}) {
    for (std::size_t cell = 0; cell < strains.size(); ++cell) own_[cell] = strains[cell][axis];
    bars_[axis].apply(own_, bar_strains_[axis]);
  }
}

}  // namespace bracewall
