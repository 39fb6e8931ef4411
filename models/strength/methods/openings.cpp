#include "models/strength/methods/openings.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/strength/calculation.h"

namespace bracewall::strength {
namespace {

constexpr About about{
    "openings", "Reduction factors for a wall with openings",
    "MLIT Notification 594 (2007), the AIJ RC standard (2010) and Ono and Tokuhiro (1992), which "
    "the JCI committee's report (Kato et al., 2018) names but does not print.",
    "The factors apply to the shear strength and stiffness of one storey. The first two sets use "
    "the names r1 and r2 for different things, and do not depend on where an opening is. None has "
    "been compared with a test here."};

/// An opening that is drawn exactly on a limit stays on it, whatever its units.
constexpr double rounding = 1e-12;

using Opening = Openings::Opening;
using Interval = std::pair<double, double>;

/// The sum of `cumulative(end) − cumulative(start)` over the union of one interval per opening.
template <class Extent, class Cumulative>
double over_union(const std::vector<Opening>& openings, Extent extent, Cumulative cumulative) {
  std::vector<Interval> intervals(openings.size());
  std::ranges::transform(openings, intervals.begin(), extent);
  std::ranges::sort(intervals);
  double total = 0;
  double reached = intervals.front().first;
  for (const auto& [start, end] : intervals) {
    if (end <= reached) continue;
    total += cumulative(end) - cumulative(std::max(start, reached));
    reached = end;
  }
  return total;
}

Interval across(const Opening& opening) {
  const double left = opening.x.value_or(0);
  return {left, left + opening.length};
}

Interval upward(const Opening& opening) {
  const double bottom = opening.y.value_or(0);
  return {bottom, bottom + opening.height};
}

/// Returns whether the openings have positions.
bool check_openings(const Openings& storey) {
  const bool placed =
      storey.openings.size() > 1 || storey.openings.front().x || storey.openings.front().y;
  for (std::size_t i = 0; i < storey.openings.size(); ++i) {
    const Opening& opening = storey.openings[i];
    require(!placed || (opening.x && opening.y), item_key("openings", i, opening.x ? "y" : "x"),
            "this key is missing; give both x and y, which only a lone opening may omit");
    require_at_most(across(opening).second, storey.column_spacing - storey.column_depth, "mm",
                    item_key("openings", i, "length"),
                    "the clear length lw − Dc within which the opening must end");
    require_at_most(upward(opening).second, placed ? storey.clear_height : storey.storey_height,
                    "mm", item_key("openings", i, "height"),
                    "the height within which the opening must end");
  }
  return placed;
}

/// The openings of a storey as one.
struct Projection {
  double length;
  double height;
  bool full_height;
};

void notification_factors(Calculation& c, const Openings& storey, const Projection& opening) {
  c.step("Notification 594", Basis::checked);
  const double across_share = opening.length / storey.column_spacing;
  const double upward_share = opening.height / storey.storey_height;
  const double size =
      c.value("r0", "opening_ratio", "", "√(h0·l0/(h·lw))", std::sqrt(across_share * upward_share));
  c.result("r1", "notification_stiffness", "", "1 − 1.25·r0, at least 0",
           std::max(1 - 1.25 * size, 0.0));
  c.result("r2", "notification_strength", "", "1 − max(r0, l0/lw, h0/h)",
           std::max(1 - std::max({size, across_share, upward_share}), 0.0));
  const bool is_small = size <= 0.4 + rounding;
  c.fact("", "notification_in_scope", "r0 ≤ 0.4, and not full height",
         is_small && !opening.full_height);
  if (!is_small) {
    c.warn(
        "r0 > 0.4 is outside Notification 594: model the parts as wing-walled columns and beams");
  }
}

void aij_factors(Calculation& c, const Openings& storey, const Projection& opening) {
  require(storey.total_height.has_value() == storey.total_opening_height.has_value(),
          storey.total_height ? "total_opening_height" : "total_height",
          "this key is missing; give both total_height and total_opening_height, or neither");
  const double total = storey.total_height.value_or(storey.storey_height);
  const double total_opening = storey.total_opening_height.value_or(opening.height);
  require_at_most(storey.storey_height, total, "mm", "storey_height", "the total height Σh");
  require_at_most(total_opening, total, "mm", "total_opening_height", "the total height Σh");
  if (total_opening < opening.height * (1 - 1e-9)) {
    c.warn("the total opening height Σh0 is less than h0, although it includes this storey");
  }

  c.step("AIJ RC standard of 2010", Basis::recalled);
  const double length =
      c.value("l", "overall_length", "mm", "lw + Dc", storey.column_spacing + storey.column_depth);
  const double share = opening.length / length;
  const double weight =
      c.value("λ", "height_factor", "", storey.height_factor ? "as given" : "(1 + l0/l)/2",
              storey.height_factor.value_or((1 + share) / 2));
  const double by_length = c.value("r1", "aij_length_factor", "", "1 − 1.1·l0/l", 1 - 1.1 * share);
  const double by_area =
      c.value("r2", "aij_area_factor", "", "1 − 1.1·√(h0·l0/(h·l))",
              1 - 1.1 * std::sqrt(share * opening.height / storey.storey_height));
  const double by_height =
      c.value("r3", "aij_height_factor", "",
              storey.total_height ? "1 − λ·Σh0/Σh" : "1 − λ·h0/h, with no storey above",
              1 - weight * total_opening / total);
  c.result("r", "aij_strength", "", "min(r1, r2, r3), at least 0",
           std::max(std::min({by_length, by_area, by_height}), 0.0));
  const bool is_small = by_area >= 0.6 - rounding;
  c.fact("", "aij_in_scope", "r2 ≥ 0.6, and not full height", is_small && !opening.full_height,
         Basis::source);
  if (!is_small) {
    c.warn(
        "r2 < 0.6 is outside the AIJ standard: model the parts as wing-walled columns and beams");
  }
}

/// The clear panel less every 45° strip that meets an opening.
double unbroken_strut_area(const Openings& storey, bool pushed_right) {
  const double length = storey.column_spacing - storey.column_depth;
  const double height = storey.clear_height;
  const auto strip = [&](const Opening& opening) {
    const Interval sides = across(opening);
    const double start =
        (pushed_right ? sides.first : length - sides.second) + upward(opening).first;
    return Interval{start, start + opening.length + opening.height};
  };
  const auto area_below = [&](double diagonal) {
    const auto corner = [&](double offset) { return square(std::max(diagonal - offset, 0.0)) / 2; };
    return corner(0) - corner(length) - corner(height) + corner(length + height);
  };
  return std::max(length * height - over_union(storey.openings, strip, area_below), 0.0);
}

void ono_factors(Calculation& c, const Openings& storey, bool placed) {
  if (!placed && !storey.strut_area) {
    c.note("The Ono–Tokuhiro factor needs the opening's x and y, or strut_area.");
    return;
  }
  c.step("Ono and Tokuhiro", Basis::recalled);
  const double panel = c.value("h·l", "clear_panel_area", "mm2", "(lw − Dc)·clear height",
                               (storey.column_spacing - storey.column_depth) * storey.clear_height);
  if (storey.strut_area) {
    require_at_most(*storey.strut_area, panel, "mm2", "strut_area", "the clear panel's area");
    c.result("ru", "ono_strength", "", "√(ΣAe/(h·l))", std::sqrt(*storey.strut_area / panel));
    return;
  }
  for (const std::string_view side : {"right", "left"}) {
    const double area =
        c.value(fmt::format("ΣAe({})", side), fmt::format("strut_area_{}", side), "mm2",
                fmt::format("h·l less the 45° strips that meet an opening, top pushed {}", side),
                unbroken_strut_area(storey, side == "right"), Basis::ours);
    c.result(fmt::format("ru({})", side), fmt::format("ono_strength_{}", side), "", "√(ΣAe/(h·l))",
             std::sqrt(area / panel));
  }
}

}  // namespace

void Openings::Opening::describe(Keys& keys) {
  keys.required({"length", "l0", kind::size}, length);
  keys.required({"height", "h0", kind::size}, height);
  keys.optional({"x", "x0", kind::distance}, x);
  keys.optional({"y", "y0", kind::distance}, y);
}

void Openings::describe(Keys& keys) {
  keys.required({"column_spacing", "lw", kind::size}, column_spacing);
  keys.required({"column_depth", "Dc", kind::distance}, column_depth);
  keys.required({"storey_height", "h", kind::size}, storey_height);
  keys.required({"clear_height", "h'", kind::size}, clear_height);
  keys.list("openings", openings, 1);
  keys.optional({"total_height", "Σh", kind::size}, total_height);
  keys.optional({"total_opening_height", "Σh0", kind::size}, total_opening_height);
  keys.optional({"height_factor", "λ", kind::factor}, height_factor);
  keys.optional({"strut_area", "ΣAe", kind::area_or_zero}, strut_area);
}

Sheet calculate(const Openings& storey) {
  Calculation c(about, storey);
  require_below(storey.column_depth, storey.column_spacing, "mm", "column_depth",
                "the column spacing lw");
  require_at_most(storey.clear_height, storey.storey_height, "mm", "clear_height",
                  "the storey height h");
  const bool placed = check_openings(storey);

  c.step("The openings as one", Basis::recalled);
  const auto itself = [](double position) { return position; };
  Projection opening{c.value("l0", "opening_length", "mm", "union of the horizontal projections",
                             over_union(storey.openings, across, itself)),
                     c.value("h0", "opening_height", "mm", "union of the vertical projections",
                             over_union(storey.openings, upward, itself))};
  opening.full_height = c.fact("", "full_height", "h0 ≥ h'",
                               opening.height >= storey.clear_height * (1 - rounding), Basis::ours);
  if (opening.full_height) {
    c.warn("a full-height opening makes two coupled walls, whatever the factors say");
  }
  if (storey.openings.size() > 1) {
    c.note("Using the AIJ standard's l0 and h0 for Notification 594 as well is ours.");
  }
  notification_factors(c, storey, opening);
  aij_factors(c, storey, opening);
  ono_factors(c, storey, placed);
  c.warn(
      "do not apply these factors to the flexural strength: door openings lower it, most at the "
      "compression end, and there is no formula for that");
  return c.finish();
}

}  // namespace bracewall::strength
