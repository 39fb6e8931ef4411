#include "models/mesh/grading.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace bracewall::mesh {
namespace {

/// The number of cells from the start of a stretch to each of many places on it.
struct Count {
  // The places crowd towards both ends, where the foci are.
  Count(const Grading& grading, double start, double end) : places{start}, cells{0} {
    constexpr int samples = 256;
    for (int sample = 1; sample <= samples; ++sample) {
      const double from = places.back();
      const double to =
          std::lerp(start, end, (1 - std::cos(std::numbers::pi * sample / samples)) / 2);
      places.push_back(to);
      cells.push_back(cells.back() + (to - from) / grading.size_at((from + to) / 2));
    }
  }

  /// Where this share of all the cells has been passed.
  [[nodiscard]] double place_of(double share) const {
    const double wanted = share * cells.back();
    const auto after = std::ranges::upper_bound(cells, wanted) - cells.begin();
    return std::lerp(places[after - 1], places[after],
                     (wanted - cells[after - 1]) / (cells[after] - cells[after - 1]));
  }

  std::vector<double> places;
  std::vector<double> cells;
};

}  // namespace

double Grading::size_at(double place) const {
  double distance = reach;
  for (const Focus& focus : foci) {
    distance = std::min(distance, std::abs(place - focus.place) + focus.length);
  }
  return largest * std::pow(distance / reach, power);
}

double Grading::cells_between(double start, double end) const {
  return Count(*this, start, end).cells.back();
}

std::vector<double> Grading::lines(double start, double end, std::vector<double> edges) const {
  std::erase_if(edges, [&](double edge) { return edge < start || edge > end - same_line; });
  std::ranges::sort(edges);
  edges.push_back(end);
  std::vector<double> found{start};
  for (const double edge : edges) {
    if (edge - found.back() < same_line) continue;
    const Count count(*this, found.back(), edge);
    constexpr double round_off = 1e-6;  // so that mirrored stretches round alike
    const double cells = std::round(count.cells.back() + round_off);
    for (int line = 1; line < cells; ++line) found.push_back(count.place_of(line / cells));
    found.push_back(edge);
  }
  return found;
}

}  // namespace bracewall::mesh
