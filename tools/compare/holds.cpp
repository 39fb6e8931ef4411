#include "tools/compare/holds.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <span>

namespace bracewall {
namespace {

// Shares of the size of the displacement.
constexpr double least_creep = 0.0025;  ///< a held wall may move this far from its mean position
constexpr double longest_return = 0.1;  ///< a relaxed load is regained within this

constexpr double idle_load = 0.02;        ///< of the size of the load
constexpr double most_relaxation = 0.25;  ///< of the load on arrival
constexpr double least_slowing = 3;       ///< the rows in a hold over those of a passage

/// Cuts the rows into stretches in which neither the displacement nor the load makes headway. Most
/// are passed through at the speed of the test; a hold is one that takes far longer.
class HoldFinder {
public:
  HoldFinder(const Curve& readings, const Noise& noise)
      : x_(readings.displacement),
        y_(readings.load),
        noise_(noise),
        size_(size_of(x_)),
        width_(std::max(least_creep * size_, 0.75 * noise.displacement_band)),
        no_load_(std::max(idle_load * size_of(y_), noise.load_band())) {}

  [[nodiscard]] std::size_t end_of_stretch(std::size_t first) const {
    const double arrival = std::abs(y_[first]);
    const double sign = y_[first] < 0 ? -1 : 1;
    const double highest = std::max(arrival + noise_.load_band(), no_load_);
    const double lowest = (1 - most_relaxation) * arrival - no_load_;
    double sum = x_[first];
    std::size_t row = first + 1;
    for (; row < x_.size(); ++row) {
      const double mean = sum / static_cast<double>(row - first);
      const double load = sign * y_[row];
      if (std::abs(x_[row] - mean) > width_ || load > highest || load < lowest) break;
      sum += x_[row];
    }
    return row;
  }

  [[nodiscard]] std::optional<Hold> as_hold(std::size_t first, std::size_t end) const {
    if (end - first < 2 || is_steady_motion(first, end)) return std::nullopt;
    const double passage = rows_to_pass(first, end);
    if (static_cast<double>(end - first - 1) <= least_slowing * passage) return std::nullopt;
    const double level = mean(x_, first, end);
    const double approach = level >= x_[first] ? 1 : -1;
    std::size_t arrival = first;
    while (static_cast<double>(arrival + 1 - first) <= passage &&
           approach * (level - x_[arrival]) > noise_.displacement_band / 3) {
      ++arrival;
    }
    const Hold hold{arrival + 1, resumption(arrival, end)};
    return hold.first < hold.end ? std::optional(hold) : std::nullopt;
  }

private:
  static double mean(const std::vector<double>& series, std::size_t first, std::size_t end) {
    const auto part = std::span(series).subspan(first, end - first);
    return std::accumulate(part.begin(), part.end(), 0.0) / static_cast<double>(part.size());
  }

  /// Every row moves the same way, and not as a wall creeps on while its load relaxes.
  [[nodiscard]] bool is_steady_motion(std::size_t first, std::size_t end) const {
    const double way = x_[end - 1] - x_[first];
    for (std::size_t row = first + 1; row < end; ++row) {
      if (way * (x_[row] - x_[row - 1]) <= 0) return false;
    }
    const bool creeps = way * y_[first] > 0 && std::abs(y_[end - 1]) < std::abs(y_[first]);
    return !creeps;
  }

  /// The rows that the stretch would take at the speed before it, or after it if it is the first.
  [[nodiscard]] double rows_to_pass(std::size_t first, std::size_t end) const {
    const bool looks_back = first > 0;
    const std::size_t from = looks_back ? first : end - 1;
    const std::size_t most = std::min(end - first, looks_back ? first : x_.size() - end);
    double distance = 0;
    std::size_t rows = 0;
    while (rows < most && distance <= 2 * width_) {
      ++rows;
      distance = std::abs(x_[looks_back ? from - rows : from + rows] - x_[from]);
    }
    return distance > 0 ? 2 * width_ / distance * static_cast<double>(rows) : INFINITY;
  }

  /// The first row after a hold that shows the wall again, and not the pause. If the push goes on,
  /// the load climbs back and meets the curve at the tangent from the arrival. A load that stays
  /// down was no relaxation but a loss of strength, so the last row of the hold is kept to show it.
  [[nodiscard]] std::size_t resumption(std::size_t arrival, std::size_t end) const {
    const double sign = y_[arrival] < 0 ? -1 : 1;
    const auto advance = [&](std::size_t row) { return sign * (x_[row] - x_[arrival]); };
    const auto gain = [&](std::size_t row) { return sign * (y_[row] - y_[arrival]); };
    const double lost = sign * (y_[arrival] - mean(y_, (arrival + end + 1) / 2, end));
    const bool has_relaxed = std::abs(y_[arrival]) > no_load_ && lost > no_load_ / 3;
    if (end == x_.size() || !has_relaxed || advance(end) < advance(end - 1)) return end;

    double tangent = -INFINITY;
    bool climbs_back = false;
    double farthest = 0;
    std::size_t stop = end;
    for (; stop < x_.size() && advance(stop) > farthest - width_; ++stop) {
      if (stop > end && advance(stop) > longest_return * size_) break;
      farthest = std::max(farthest, advance(stop));
      climbs_back = climbs_back || gain(stop) > -lost / 2;
      if (advance(stop) > 0) tangent = std::max(tangent, gain(stop) / advance(stop));
    }
    if (!climbs_back) return end - 1;
    // A curve that stiffens has no tangent, but it is met once the slope before the hold is.
    std::size_t before = arrival;
    while (before > 0 && std::abs(advance(before)) < 4 * width_) --before;
    if (advance(before) < 0) tangent = std::min(tangent, gain(before) / advance(before));
    const double tolerance = std::max(lost / 20, noise_.load_deviation);
    for (std::size_t row = end; row < stop; ++row) {
      if (gain(row) >= tangent * advance(row) - tolerance) return row;
    }
    return end;
  }

  const std::vector<double>& x_;
  const std::vector<double>& y_;
  Noise noise_;
  double size_;
  double width_;
  double no_load_;
};

}  // namespace

std::vector<Hold> find_holds(const Curve& readings, const Noise& noise) {
  const HoldFinder finder(readings, noise);
  std::vector<Hold> holds;
  for (std::size_t first = 0; first < readings.load.size();) {
    const std::size_t end = finder.end_of_stretch(first);
    const std::optional<Hold> hold = finder.as_hold(first, end);
    if (hold) holds.push_back(*hold);
    first = hold ? std::max(end, hold->end) : end;
  }
  return holds;
}

std::size_t idle_rows(const Curve& readings, const Noise& noise) {
  const HoldFinder finder(readings, noise);
  const std::size_t end = finder.end_of_stretch(0);
  return finder.as_hold(0, end) ? end : 1;
}

}  // namespace bracewall
