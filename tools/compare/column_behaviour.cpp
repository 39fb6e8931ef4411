#include "tools/compare/column_behaviour.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

using Pair = std::pair<double, double>;

/// From evenly spaced rows in which both cells are numbers.
std::vector<Pair> sample(const DataTable& table, std::size_t first, std::size_t second) {
  constexpr std::size_t most_rows = 1000;
  std::vector<Pair> pairs;
  for (std::size_t row = 0; row < table.rows.size(); row += table.rows.size() / most_rows + 1) {
    const std::vector<std::string> cells = table.cells(row);
    const TableCell a = read_cell(cells[first], table.format.decimal);
    const TableCell b = read_cell(cells[second], table.format.decimal);
    if (a.kind == TableCell::Kind::number && b.kind == TableCell::Kind::number)
      pairs.emplace_back(a.value, b.value);
  }
  return pairs;
}

double largest_size(const TableColumn& column) {
  return std::max(column.max, -column.min);
}

/// The median of the forces that are not near zero; 0 if there are none.
double usual_level(const std::vector<Pair>& pairs) {
  if (pairs.empty()) return 0;
  std::vector<double> forces(pairs.size());
  std::ranges::transform(pairs, forces.begin(), &Pair::first);
  std::ranges::sort(forces, {}, [](double force) { return std::abs(force); });
  // Short of the very largest, which may be a logger's mark for no reading.
  const double large = std::abs(forces[(forces.size() - 1) * 4 / 5]);
  std::erase_if(forces, [&](double force) { return std::abs(force) < large / 4; });
  std::ranges::sort(forces);
  return forces[forces.size() / 2];
}

bool is_at_level(double force, double level) {
  constexpr double band = 0.1;  // a jack holds an axial load to well within this share
  return std::abs(force - level) < band * std::abs(level);
}

}  // namespace

bool are_proportional(const DataTable& table, std::size_t first, std::size_t second) {
  constexpr double rounding = 0.01;  // of the largest value
  return std::ranges::none_of(sample(table, first, second), [&](const Pair& pair) {
    return std::abs(std::abs(pair.first) / largest_size(table.columns[first]) -
                    std::abs(pair.second) / largest_size(table.columns[second])) > rounding;
  });
}

bool stays_on(const TableColumn& force) {
  return force.numbers > 0 && (force.min > 0.5 * force.max || force.max < 0.5 * force.min);
}

bool is_held_through_cycles(const DataTable& table, std::size_t force, std::size_t displacement) {
  const std::vector<Pair> pairs = sample(table, force, displacement);
  if (pairs.empty()) return false;
  const double level = usual_level(pairs);
  const auto [least, most] = std::ranges::minmax(pairs, {}, &Pair::second);
  const double range = most.second - least.second;
  constexpr double there = 0.9;  // of the range
  constexpr double back = 0.4;
  constexpr double jump = 0.6;  // a longer step is a spike, or a mark for no reading
  struct Stretch {
    double low, high, rise = 0, fall = 0;
  } held{pairs[0].second, pairs[0].second};
  for (std::size_t i = 1; i < pairs.size(); ++i) {
    const auto [load, x] = pairs[i];
    if (!is_at_level(load, level) || !is_at_level(pairs[i - 1].first, level) ||
        std::abs(x - pairs[i - 1].second) > jump * range)
      held = {x, x};
    held = {std::min(held.low, x), std::max(held.high, x), std::max(held.rise, x - held.low),
            std::max(held.fall, held.high - x)};
    if (held.high - held.low > there * range && std::min(held.rise, held.fall) > back * range)
      return true;
  }
  return false;
}

bool acts_both_ways(const DataTable& table, std::size_t force) {
  const TableColumn& column = table.columns[force];
  constexpr double least_share = 0.2;  // of the larger side; less may be an offset
  if (std::min(column.max, -column.min) <= least_share * largest_size(column)) return false;
  // A held force with a few stray readings on the other side does not count.
  const std::vector<Pair> pairs = sample(table, force, force);
  const double level = usual_level(pairs);
  const auto held = std::ranges::count_if(
      pairs, [&](const Pair& pair) { return is_at_level(pair.first, level); });
  const auto opposed = std::ranges::count_if(
      pairs, [&](const Pair& pair) { return pair.first * level < -least_share * level * level; });
  return 4 * opposed > held;
}

}  // namespace bracewall
