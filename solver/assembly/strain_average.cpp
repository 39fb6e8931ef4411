#include "solver/assembly/strain_average.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "elements/strain_circle.h"

namespace bracewall {
namespace {

constexpr int none = -1;

/// The cell before and the cell after each cell along the axis.
std::vector<std::array<int, 2>> neighbours(const std::vector<Cell>& cells, Direction axis) {
  const int count = static_cast<int>(cells.size());
  const int ahead = axis == Direction::x ? 1 : 3;  // the corner that lies along the axis from 0
  const int beside = 4 - ahead;
  std::map<std::pair<int, int>, int> by_first_side;
  for (int at = 0; at < count; ++at) {
    by_first_side[{cells[at].corners[0], cells[at].corners[beside]}] = at;
  }
  std::vector<std::array<int, 2>> links(count, {none, none});
  for (int at = 0; at < count; ++at) {
    const auto next = by_first_side.find({cells[at].corners[ahead], cells[at].corners[2]});
    if (next == by_first_side.end()) continue;
    links[at][1] = next->second;
    links[next->second][0] = at;
  }
  return links;
}

}  // namespace

StrainAverage::StrainAverage(const Structure& structure, double Cell::*reach)
    : passes_{along(structure, reach, Direction::x), along(structure, reach, Direction::y)},
      means_(structure.cells.size()) {}

StrainAverage::Pass StrainAverage::along(const Structure& structure, double Cell::*reach,
                                         Direction axis) {
  const auto links = neighbours(structure.cells, axis);
  const auto place = [&](int cell, int corner) {
    const Node& node = structure.nodes[structure.cells[cell].corners[corner]];
    return axis == Direction::x ? node.x : node.y;
  };

  Pass pass;
  for (int at = 0; at < static_cast<int>(links.size()); ++at) {
    const double length = structure.cells[at].*reach;
    if (length == 0) {
      pass.weights.push_back({at, 1});
      pass.ends.push_back(pass.weights.size());
      continue;
    }
    const auto weight_up_to = [&, centre = (place(at, 0) + place(at, 2)) / 2](double here) {
      const double distance = std::clamp((here - centre) / length, -1.0, 1.0);
      return distance * (1 - std::abs(distance) / 2);
    };

    const std::size_t first = pass.weights.size();
    double total = 0;
    for (const int way : {0, 1}) {
      for (int cell = way == 0 ? at : links[at][1]; cell != none; cell = links[cell][way]) {
        const double weight = weight_up_to(place(cell, 2)) - weight_up_to(place(cell, 0));
        if (weight <= 0) break;
        pass.weights.push_back({cell, weight});
        total += weight;
      }
    }
    for (std::size_t one = first; one < pass.weights.size(); ++one) {
      pass.weights[one].value /= total;
    }
    pass.ends.push_back(pass.weights.size());
  }
  return pass;
}

void StrainAverage::apply(std::vector<Vector<3>>& strains) {
  for (const Pass& pass : passes_) {
    std::size_t one = 0;
    for (std::size_t at = 0; at < means_.size(); ++at) {
      Vector<3> mean = Vector<3>::Zero();
      for (; one < pass.ends[at]; ++one) {
        mean += pass.weights[one].value * strains[pass.weights[one].cell];
      }
      means_[at] = mean;
    }
    strains.swap(means_);
  }
}

MeanStrains::MeanStrains(const Structure& structure)
    : around_(structure.cells.size(), Vector<3>::Zero()) {
  for (const Cell& cell : structure.cells) {
    require(cell.averaging_length > 0 && cell.cracking_length >= 0,
            "a cell needs an averaging length above 0, and a cracking length of at least 0");
    stretches_.push_back(cell.cracking_length > 0 ? std::optional(0.0) : std::nullopt);
  }
  wide_ = StrainAverage(structure, &Cell::averaging_length);
  narrow_ = StrainAverage(structure, &Cell::cracking_length);
}

void MeanStrains::update(const std::vector<Vector<3>>& strains) {
  around_ = nearby_ = strains;
  wide_.apply(around_);
  narrow_.apply(nearby_);
  for (std::size_t cell = 0; cell < strains.size(); ++cell) {
    if (!stretches_[cell]) continue;
    const StrainCircle mean(nearby_[cell][0], nearby_[cell][1], nearby_[cell][2]);
    stretches_[cell] = mean.centre + mean.radius;
  }
}

}  // namespace bracewall
