#include "models/mesh/gauges.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"

namespace bracewall::mesh {
namespace {

using wall::JointPlace;

bool lies_on(const wall::Gauge& gauge, const Seam& seam, const wall::Wall& wall) {
  if (gauge.joint == JointPlace::left_foot || gauge.joint == JointPlace::right_foot) {
    const bool right = gauge.joint == JointPlace::right_foot && !wall.wings;
    return seam.is_column_foot() && seam.index == gauge.bay + (right ? 1 : 0);
  }
  return seam.place == gauge.joint && seam.storey == gauge.storey && seam.bay == gauge.bay &&
         seam.index == gauge.seam;
}

/// A seam counts from the wall's left edge, and a gauge from where its joint starts.
double place_on_seam(const wall::Gauge& gauge, const wall::Wall& wall) {
  const bool is_level = gauge.joint == JointPlace::base || gauge.joint == JointPlace::top;
  const bool starts_past_the_column = is_level && wall.wings && wall.wings->left == 0;
  return gauge.position + (starts_past_the_column ? panels_end(wall) - wall.panel.length : 0);
}

/// A gauge cannot stand on the joint between two pieces, whose corners move apart. There it reads
/// the mean of both pieces, each at this distance from the joint.
std::vector<Share> shares_at(const std::vector<double>& positions, double place, double clearance) {
  constexpr double rounding = 1e-6;  // mm
  const auto is_here = [&](double position) { return std::abs(position - place) < rounding; };
  const double aside = std::ranges::count_if(positions, is_here) > 1 ? clearance : 0;
  std::vector<Share> shares;
  for (const double read_at : {place - aside, place + aside}) {
    for (const auto [index, weight] : lever_rule(positions, read_at)) {
      shares.push_back({index, weight / 2});
    }
  }
  return shares;
}

void add_movement(Terms& terms, const FacePoint& point, Direction direction, double weight) {
  if (weight == 0) return;
  terms.push_back({{point.b, direction}, weight});
  terms.push_back({{point.a, direction}, -weight});
}

}  // namespace

void add_gauges(const wall::Wall& wall, const std::vector<Seam>& seams, Builder& builder) {
  for (const wall::Gauge& gauge : wall.gauges) {
    const Seam& seam =
        *std::ranges::find_if(seams, [&](const Seam& one) { return lies_on(gauge, one, wall); });
    const auto refuse_if_placed = [&] {
      if (!gauge.placed_by_user) return;
      throw Refusal(
          fmt::format("the gauge {} lies where the {} is interrupted", gauge.name, seam.name));
    };
    if (seam.points.empty()) {
      refuse_if_placed();
      continue;
    }

    const double place = place_on_seam(gauge, wall);
    std::vector<Share> shares = shares_at(seam.positions(), place, 2 * wall.panel.thickness);
    if (!seam.covers(place)) {
      refuse_if_placed();
      shares = {{std::ranges::max(shares, {}, &Share::weight).index, 1}};
    }

    Gauge reading{gauge.name, {}, {}};
    for (const auto [index, weight] : shares) {
      const FacePoint& point = seam.points[index];
      if (seam.is_vertical()) {
        add_movement(reading.slip, point, Direction::y, -weight);
        add_movement(reading.opening, point, Direction::x, weight);
      } else {
        add_movement(reading.slip, point, Direction::x, weight);
        add_movement(reading.opening, point, Direction::y, weight);
      }
    }
    builder.structure().gauges.push_back(std::move(reading));
  }
}

}  // namespace bracewall::mesh
