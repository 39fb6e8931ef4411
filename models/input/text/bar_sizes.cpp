#include "models/input/text/bar_sizes.h"

#include <cmath>
#include <vector>

#include "models/input/text/text.h"

namespace bracewall {
namespace {

struct NamedSize {
  std::string_view name;
  BarSize size;
};

constexpr BarSize inches(double diameter, double area) {
  constexpr double inch = 25.4;
  return {diameter * inch, area * inch * inch};
}

/// JIS G 3112; then ASTM A615, and the #2 of older tests.
constexpr NamedSize deformed_bars[] = {
    {"D4", {4.23, 14.05}},        {"D5", {5.29, 21.98}},        {"D6", {6.35, 31.67}},
    {"D8", {7.94, 49.51}},        {"D10", {9.53, 71.33}},       {"D13", {12.7, 126.7}},
    {"D16", {15.9, 198.6}},       {"D19", {19.1, 286.5}},       {"D22", {22.2, 387.1}},
    {"D25", {25.4, 506.7}},       {"D29", {28.6, 642.4}},       {"D32", {31.8, 794.2}},
    {"D35", {34.9, 956.6}},       {"D38", {38.1, 1140}},        {"D41", {41.3, 1340}},
    {"D51", {50.8, 2027}},        {"#2", inches(0.250, 0.05)},  {"#3", inches(0.375, 0.11)},
    {"#4", inches(0.500, 0.20)},  {"#5", inches(0.625, 0.31)},  {"#6", inches(0.750, 0.44)},
    {"#7", inches(0.875, 0.60)},  {"#8", inches(1.000, 0.79)},  {"#9", inches(1.128, 1.00)},
    {"#10", inches(1.270, 1.27)}, {"#11", inches(1.410, 1.56)}, {"#14", inches(1.693, 2.25)},
    {"#18", inches(2.257, 4.00)}};

/// Recalled, unconfirmed. 17.8 mm is left out: it has 19 wires and 208 mm2 in Japan, but 7 wires
/// and 190 mm2 elsewhere.
constexpr NamedSize strands[] = {
    // ASTM A416, Grade 270
    {"3/8in", inches(0.375, 0.085)},
    {"7/16in", inches(0.4375, 0.115)},
    {"0.5in", inches(0.5, 0.153)},
    {"0.52in", inches(0.52, 0.167)},
    {"9/16in", inches(0.5625, 0.192)},
    {"0.6in", inches(0.6, 0.217)},
    {"0.62in", inches(0.62, 0.231)},
    {"0.7in", inches(0.7, 0.294)},
    // JIS G 3536, with 19 wires from 19.3 mm
    {"9.3mm", {9.3, 51.61}},
    {"9.5mm", {9.5, 54.84}},
    {"10.8mm", {10.8, 69.68}},
    {"11.1mm", {11.1, 74.19}},
    {"12.4mm", {12.4, 92.90}},
    {"12.7mm", {12.7, 98.71}},
    {"15.2mm", {15.2, 138.7}},
    {"19.3mm", {19.3, 243.7}},
    {"20.3mm", {20.3, 270.9}},
    {"21.8mm", {21.8, 312.9}},
    {"28.6mm", {28.6, 532.4}},
    // prEN 10138-3
    {"12.5mm", {12.5, 93}},
    {"12.9mm", {12.9, 100}},
    {"15.3mm", {15.3, 140}},
    {"15.7mm", {15.7, 150}}};

}  // namespace

std::optional<BarSize> deformed_bar(std::string_view name) {
  for (const NamedSize& bar : deformed_bars) {
    if (bar.name == name) return bar.size;
  }
  return std::nullopt;
}

std::string deformed_bar_names(char sign) {
  std::vector<std::string_view> names;
  for (const NamedSize& bar : deformed_bars) {
    if (bar.name.starts_with(sign)) names.push_back(bar.name);
  }
  return listed(names);
}

std::optional<BarSize> strand(double diameter) {
  constexpr double rounding = 0.015;  // mm, as from 9/16 in to 14.3 mm
  for (const NamedSize& known : strands) {
    if (std::abs(known.size.diameter - diameter) < rounding) return known.size;
  }
  return std::nullopt;
}

std::string strand_names() {
  std::vector<std::string_view> names;
  for (const NamedSize& known : strands) names.push_back(known.name);
  return listed(names);
}

}  // namespace bracewall
