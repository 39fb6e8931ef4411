#include "tools/report/chart.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "models/input/text/text.h"
#include "tools/report/axis.h"
#include "tools/report/page.h"

namespace bracewall::report {
namespace {

// The picture is narrow, so that its lettering can still be read when it is scaled to a phone.
constexpr double width = 480;
constexpr double left = 66;
constexpr double right = 464;
constexpr double top = 14;
constexpr double bottom = 284;
constexpr double legend_top = bottom + 60;
constexpr double legend_line = 19;

struct Spot {
  double x;
  double y;
};

double distance(Spot a, Spot b) {
  return std::hypot(a.x - b.x, a.y - b.y);
}

/// An upper estimate: the reader's font is not known.
double text_width(std::string_view text) {
  constexpr char32_t first_cjk = 0x2E80;
  constexpr double narrow = 6.6;
  constexpr double full_width = 12;
  double total = 0;
  while (!text.empty()) total += take_character(text) < first_cjk ? narrow : full_width;
  return total;
}

struct Axes {
  Axis x;
  Axis y;

  [[nodiscard]] Spot spot(double at_x, double at_y) const { return {x.place(at_x), y.place(at_y)}; }
};

Axes axes_of(const Chart& chart) {
  Extent x;
  Extent own_y;
  Extent& y = chart.same_scales ? x : own_y;
  for (const Line& line : chart.lines) {
    x.include(line.x);
    y.include(line.y);
    for (const std::vector<double>& shape : line.slider_shapes) y.include(shape);
  }
  return {{x, left, right}, {y, bottom, top}};
}

std::string grid(const Chart& chart, const Axes& axes) {
  std::string rules;
  std::string labels;
  for (const Axis::Tick& tick : axes.x.ticks()) {
    rules += fmt::format("M{:.1f} {}V{}", tick.place, top, bottom);
    labels += fmt::format("<text x='{:.1f}' y='{}'>{}</text>", tick.place, bottom + 17, tick.label);
  }
  const bool is_wide = std::ranges::any_of(
      axes.y.ticks(), [](const Axis::Tick& tick) { return text_width(tick.label) > 45; });
  for (const Axis::Tick& tick : axes.y.ticks()) {
    rules += fmt::format("M{} {:.1f}H{}", left, tick.place, right);
    labels += fmt::format("<text x='{}' y='{:.1f}' text-anchor='end'{}>{}</text>", left - 6,
                          tick.place + 4, is_wide ? " font-size='9.5'" : "", tick.label);
  }
  const Spot origin = axes.spot(0, 0);
  return fmt::format("<path d='{}' stroke='#e4e8ed'/>", rules) +
         fmt::format("<path d='M{} {:.1f}H{}M{:.1f} {}V{}' stroke='#566270'/>", left, origin.y,
                     right, origin.x, top, bottom) +
         fmt::format(
             "<g text-anchor='middle'><g fill='#566270' font-size='12'>{}</g>"
             "<text x='{}' y='{}'>{}</text>"
             "<text transform='translate(13 {}) rotate(-90)'>{}</text></g>\n",
             labels, (left + right) / 2, bottom + 36, escaped(chart.x_label), (top + bottom) / 2,
             escaped(chart.y_label));
}

bool is_points(const Line& line) {
  return line.stroke == Stroke::points || line.stroke == Stroke::specks;
}

/// A point within `tolerance` of the last one drawn is left out, unless it ends the line.
std::string path_within(const Axes& axes, const Line& line, const std::vector<double>& y,
                        double tolerance) {
  const bool apart = is_points(line);
  const std::size_t count = std::min(line.x.size(), y.size());
  std::string path;
  bool is_drawing = false;
  Spot last{};
  for (std::size_t at = 0; at < count; ++at) {
    const Spot spot = axes.spot(line.x[at], y[at]);
    if (!std::isfinite(spot.x + spot.y)) {
      is_drawing = false;
    } else if (!is_drawing || at + 1 == count || distance(spot, last) >= tolerance) {
      const bool starts = apart || !is_drawing;
      path +=
          fmt::format("{}{:.1f} {:.1f}{}", starts ? 'M' : 'L', spot.x, spot.y, starts ? "h0" : "");
      last = spot;
      is_drawing = true;
    }
  }
  return path;
}

std::string path_of(const Axes& axes, const Line& line, const std::vector<double>& y) {
  constexpr std::size_t most_bytes = 200'000;
  constexpr double coarsest = 8;
  double tolerance = 0.25;
  std::string path = path_within(axes, line, y, tolerance);
  while (path.size() > most_bytes && tolerance < coarsest) {
    tolerance *= 2;
    path = path_within(axes, line, y, tolerance);
  }
  return path;
}

std::string_view colour_of(const Chart& chart, const Line& line) {
  const auto place = static_cast<std::size_t>(&line - chart.lines.data());
  return line.colour.empty() ? colour::in_turn.at(place % colour::in_turn.size()) : line.colour;
}

std::string pen(const Chart& chart, const Line& line) {
  constexpr std::array<const char*, 7> strokes{"stroke-width='2.2'",
                                               "stroke-width='1.6' stroke-dasharray='7 5'",
                                               "stroke-width='2' stroke-dasharray='0.1 4'",
                                               "stroke-width='1.6' stroke-dasharray='9 4 0.1 4'",
                                               "stroke-width='1'",
                                               "stroke-width='6' stroke-opacity='0.65'",
                                               "stroke-width='3'"};
  return fmt::format("fill='none' stroke='{}' {}", escaped(colour_of(chart, line)),
                     strokes.at(static_cast<std::size_t>(line.stroke)));
}

/// The slider's script picks one of the `data-slider` paths for `d`.
std::string drawn(const Chart& chart, const Axes& axes, const Line& line) {
  std::string shapes;
  for (const std::vector<double>& shape : line.slider_shapes) {
    shapes += path_of(axes, line, shape) + ";";
  }
  return fmt::format("<path d='{}' {}{}/>\n", path_of(axes, line, line.y), pen(chart, line),
                     shapes.empty() ? "" : " data-slider='" + shapes + "'");
}

std::string cursor(const Chart& chart, const Axes& axes, const Line& line) {
  if (line.slider_points.empty()) return "";
  std::string rings;
  for (const std::size_t at : line.slider_points) {
    const Spot spot = axes.spot(line.x.at(at), line.y.at(at));
    rings += fmt::format("M{:.1f} {:.1f}a5 5 0 1 0 .01 0z;", spot.x, spot.y - 5);
  }
  return fmt::format(
      "<path class='cursor' fill='{}' stroke='#fff' stroke-width='1.5' "
      "data-slider='{}'/>\n",
      escaped(colour_of(chart, line)), rings);
}

/// The nearest place to a point that is inside the plot and clear of the places taken.
Spot free_place(Spot point, const std::vector<Spot>& taken, double radius) {
  for (int ring = 2; ring < 16; ++ring) {
    for (const double eighths : {1, 5, 0, 2, 4, 6, 3, 7}) {  // of a turn, clockwise from the right
      const double angle = eighths * std::numbers::pi / 4;
      const Spot spot{point.x + 1.2 * ring * radius * std::cos(angle),
                      point.y + 1.2 * ring * radius * std::sin(angle)};
      if (spot.x < left + radius || spot.x > right || spot.y < top || spot.y > bottom - radius) {
        continue;
      }
      if (std::ranges::none_of(taken,
                               [&](Spot other) { return distance(spot, other) < 2.2 * radius; })) {
        return spot;
      }
    }
  }
  return point;
}

std::string markers(const Chart& chart, const Axes& axes) {
  constexpr double radius = 8;
  std::vector<Spot> taken;
  for (const Marker& marker : chart.markers) taken.push_back(axes.spot(marker.x, marker.y));
  std::string leaders;
  std::string rings;
  for (const Marker& marker : chart.markers) {
    const Spot point = axes.spot(marker.x, marker.y);
    const Spot place = taken.emplace_back(free_place(point, taken, radius));
    leaders += fmt::format(
        "<path d='M{0:.1f} {1:.1f}L{2:.1f} {3:.1f}' stroke='#566270' stroke-width='0.6'/>"
        "<circle cx='{0:.1f}' cy='{1:.1f}' r='2.3'/>",
        point.x, point.y, place.x, place.y);
    rings += fmt::format(
        "<g transform='translate({:.1f} {:.1f})'><title>{}</title><circle r='{}' fill='#fff' "
        "stroke='#566270'/><text y='3.6' text-anchor='middle' font-size='10'>{}</text></g>\n",
        place.x, place.y, escaped(marker.tooltip), radius, escaped(marker.label));
  }
  return leaders + rings;
}

struct Legend {
  std::string svg;
  double end;
};

Legend legend(const Chart& chart) {
  constexpr double margin = 14;
  constexpr double sample = 28;
  constexpr std::size_t longest_name = 60;
  std::string svg;
  Spot spot{margin, legend_top};
  for (const Line& line : chart.lines) {
    if (line.name.empty()) continue;
    const std::string name = printable(line.name, longest_name);
    const double length = sample + text_width(name);
    if (spot.x > margin && spot.x + length > width) spot = {margin, spot.y + legend_line};
    svg += fmt::format(
        "<g transform='translate({:.0f} {:.0f})'><path d='{}' {}/>"
        "<text x='{}' font-size='12'>{}</text></g>\n",
        spot.x, spot.y, is_points(line) ? "M14 -4h0" : "M0 -4h22", pen(chart, line), sample,
        escaped(name));
    spot.x += length + margin;
  }
  return {svg, svg.empty() ? legend_top - 16 : spot.y + 9};
}

}  // namespace

std::string svg_picture(double across, double down, std::string_view description,
                        std::string_view svg) {
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {0} {1}' width='{0}' height='{1}' "
      "role='img' aria-label='{2}' font-family='Helvetica, Arial, sans-serif' font-size='13' "
      "fill='{3}' stroke-linecap='round' stroke-linejoin='round'>"
      "<rect width='{0}' height='{1}' fill='#fff'/>\n{4}</svg>\n",
      across, down, escaped(description), colour::ink, svg);
}

std::string chart_svg(const Chart& chart) {
  const Axes axes = axes_of(chart);
  const Legend key = legend(chart);
  std::string svg = grid(chart, axes);
  for (const Line& line : chart.lines) svg += drawn(chart, axes, line);
  svg += markers(chart, axes);
  for (const Line& line : chart.lines) svg += cursor(chart, axes, line);
  return svg_picture(width, key.end, chart.y_label + " against " + chart.x_label, svg + key.svg);
}

}  // namespace bracewall::report
