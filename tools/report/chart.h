#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

// Charts as SVG that stands alone. All names and labels are text, and are escaped here.
namespace bracewall::report {

/// Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
namespace colour {
inline constexpr std::string_view blue = "#0072b2";
inline constexpr std::string_view vermilion = "#d55e00";
inline constexpr std::string_view green = "#009e73";
inline constexpr std::string_view orange = "#e69f00";
inline constexpr std::string_view purple = "#cc79a7";
inline constexpr std::string_view sky = "#56b4e9";
inline constexpr std::string_view ink = "#1d2733";
inline constexpr std::string_view grey = "#a9b2bc";
inline constexpr std::array in_turn{blue, vermilion, green, orange, purple, sky, ink};
}  // namespace colour

enum class Stroke { solid, dashed, dotted, dash_dot, thin, points, specks };

struct Line {
  std::string name;  ///< for the legend; empty: left out of it
  std::vector<double> x;
  std::vector<double> y;  ///< NaN leaves a gap
  Stroke stroke = Stroke::solid;
  std::string_view colour;  ///< empty: by the line's place in the chart

  /// For each position of a page's slider, the point to mark, or else the y values to draw.
  std::vector<std::size_t> slider_points;
  std::vector<std::vector<double>> slider_shapes;
};

/// A point with a short label in a ring, such as an event's number.
struct Marker {
  std::string label;
  std::string tooltip;
  double x;
  double y;
};

struct Chart {
  std::string x_label;  ///< with the unit: "Drift (%)"
  std::string y_label;
  std::vector<Line> lines;  ///< later ones lie on top; long ones are thinned to what shows
  std::vector<Marker> markers;
  bool same_scales = false;  ///< both axes get one range, as for measured against predicted
};

/// Any SVG elements as a picture of this size, on white and in the charts' lettering.
std::string svg_picture(double across, double down, std::string_view description,
                        std::string_view svg);

/// Both axes include zero.
std::string chart_svg(const Chart& chart);

}  // namespace bracewall::report
