#include "models/mesh/fit_voids.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace bracewall::mesh {
namespace {

constexpr double rounding = 1e-6;  // mm

/// The grid lines along one side of a panel. A new one keeps its distance from all the others.
class Lines {
public:
  Lines(double end, double least_gap) : lines_{0, end}, least_gap_(least_gap) {}

  void fix(double line) { lines_.insert(line); }

  /// Moves both ends of an interval onto lines.
  void fit(double& start, double& size) {
    const double end = *lines_.rbegin();
    const double from = add_near(start, -rounding, end - 2 * rounding);
    size = add_near(start + size, from + rounding, end + rounding) - from;
    start = from;
  }

private:
  [[nodiscard]] bool is_clear(double place) const {
    const auto next = lines_.lower_bound(place - least_gap_ + rounding);
    return next == lines_.end() || *next > place + least_gap_ - rounding;
  }

  double add_near(double wanted, double low, double high) {
    std::vector<double> places(lines_.begin(), lines_.end());
    const auto offer = [&](double place) {
      if (is_clear(place)) places.push_back(place);
    };
    offer(wanted);
    for (const double line : lines_) {
      offer(line - least_gap_);
      offer(line + least_gap_);
    }
    std::erase_if(places, [&](double place) { return place < low || place > high; });
    const auto distance = [&](double place) { return std::abs(place - wanted); };
    return *lines_.insert(std::ranges::min(places, {}, distance)).first;
  }

  std::set<double> lines_;
  double least_gap_;
};

Lines vertical_lines(const wall::Panel& panel, double least_gap) {
  Lines lines(panel.length, least_gap);
  for (int piece = 1; piece < panel.pieces; ++piece) lines.fix(panel.length * piece / panel.pieces);
  if (panel.edges) {
    lines.fix(panel.edges->depth);
    lines.fix(panel.length - panel.edges->depth);
  }
  return lines;
}

void warn_if_moved(const char* kind, const wall::Opening& drawn, const wall::Opening& fitted,
                   Builder& builder) {
  constexpr double noticeable = 0.5;  // mm
  if (std::max({std::abs(drawn.x - fitted.x), std::abs(drawn.y - fitted.y),
                std::abs(drawn.length - fitted.length), std::abs(drawn.height - fitted.height)}) <
      noticeable) {
    return;
  }
  const auto describe = [](const wall::Opening& gap) {
    return fmt::format("{:.0f} x {:.0f} mm at ({:.0f}, {:.0f})", gap.length, gap.height, gap.x,
                       gap.y);
  };
  builder.warn(
      fmt::format("The {} of {} is meshed as {}; more mesh.divisions would follow it better.", kind,
                  describe(drawn), describe(fitted)));
}

}  // namespace

wall::Wall fit_voids(wall::Wall wall, double cell_slope, Builder& builder) {
  const double least_share = wall.method == wall::Method::braces ? 0.6 : 0.1;
  const double least_width = least_share * wall.panel.length / wall.divisions;
  Lines across = vertical_lines(wall.panel, least_width);
  std::vector<Lines> upward;
  upward.reserve(storey_count(wall));
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    upward.emplace_back(storey_panel(wall, storey).height, least_width * cell_slope);
  }

  if (wall.slits) {
    const wall::Opening drawn{0, 0, wall.slits->length, wall.slits->height};
    wall::Opening fitted = drawn;
    across.fit(fitted.x, fitted.length);
    across.fix(wall.panel.length - fitted.length);
    upward.front().fit(fitted.y, fitted.height);
    warn_if_moved("slit", drawn, fitted, builder);
    wall.slits = {fitted.length, fitted.height};
  }

  std::vector<wall::Opening> openings;
  for (const wall::Opening& drawn : wall.openings) {
    wall::Opening placed = drawn;
    across.fit(placed.x, placed.length);
    for (const int storey : drawn.storeys) {
      wall::Opening& fitted = openings.emplace_back(placed);
      fitted.storeys = {storey};
      upward[storey].fit(fitted.y, fitted.height);
      warn_if_moved("opening", drawn, fitted, builder);
    }
  }
  wall.openings = std::move(openings);
  return wall;
}

}  // namespace bracewall::mesh
