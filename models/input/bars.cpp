#include "models/input/bars.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "models/input/input_error.h"
#include "models/input/quantity.h"
#include "models/input/text.h"

namespace bracewall {
namespace {

struct NominalBar {
  std::string_view name;
  double diameter;
  double area;
};

/// JIS G 3112, in mm and mm2.
constexpr NominalBar jis_bars[] = {
    {"D4", 4.23, 14.05},  {"D5", 5.29, 21.98},  {"D6", 6.35, 31.67},  {"D8", 7.94, 49.51},
    {"D10", 9.53, 71.33}, {"D13", 12.7, 126.7}, {"D16", 15.9, 198.6}, {"D19", 19.1, 286.5},
    {"D22", 22.2, 387.1}, {"D25", 25.4, 506.7}, {"D29", 28.6, 642.4}, {"D32", 31.8, 794.2},
    {"D35", 34.9, 956.6}, {"D38", 38.1, 1140},  {"D41", 41.3, 1340},  {"D51", 50.8, 2027}};

/// ASTM A615, and the #2 of older tests, in inches and square inches.
constexpr NominalBar astm_bars[] = {
    {"#2", 0.250, 0.05},  {"#3", 0.375, 0.11},  {"#4", 0.500, 0.20},  {"#5", 0.625, 0.31},
    {"#6", 0.750, 0.44},  {"#7", 0.875, 0.60},  {"#8", 1.000, 0.79},  {"#9", 1.128, 1.00},
    {"#10", 1.270, 1.27}, {"#11", 1.410, 1.56}, {"#14", 1.693, 2.25}, {"#18", 2.257, 4.00}};

constexpr double inch = 25.4;
constexpr double largest_count = 100'000;
constexpr std::size_t longest_text = 200;
constexpr const char* notation =
    "bars written like D10@200, 2-D6@50, 13-D6, 4-#5, φ4.1@55, 4.1mm@55 or 4-D19+2-D13";

/// Reads the parts of one text, and quotes all of it when a part is wrong.
class BarParser {
public:
  explicit BarParser(std::string_view text) : text_(text) {}

  [[noreturn]] void refuse(const std::string& allowed) const {
    throw InputError({}, std::string(text_), allowed);
  }

  /// "4-D19", "4xD19", "4D19" or "D19".
  [[nodiscard]] BarGroup group(std::string_view text) const {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    std::string_view size = trimmed(text.substr(digits));
    bool counted = size.starts_with('D') || size.starts_with('#') ||
                   (size.starts_with('*') && size.size() > 1);
    for (const std::string_view joiner : {"-", "x", "X", "×", "ー"}) {
      if (!size.starts_with(joiner)) continue;
      size = trimmed(size.substr(joiner.size()));
      counted = true;
      break;
    }
    if (digits == 0 || !counted) return one_bar(text);
    const double count = parse_number(text.substr(0, digits)).value_or(0.0);
    if (count < 1 || count > largest_count) refuse("a count of bars from 1 to 100000");
    if (text.find('-') < text.find('/') && text.find('/') != std::string_view::npos) {
      refuse("a count as in 2x1/2in, or a diameter as in 2.5in: 2-1/2in can mean either");
    }
    BarGroup bars = one_bar(size);
    bars.count = static_cast<int>(count);
    bars.is_counted = true;
    return bars;
  }

  [[nodiscard]] double spacing(std::string_view text, std::string_view size,
                               double diameter) const {
    const Quantity given = length(text);
    // On American drawings "#4@12" is in inches.
    constexpr double widest_in_inches = 48;
    if (given.bare && size.find('#') != std::string_view::npos && given.value <= widest_in_inches) {
      refuse("a unit on this spacing, as in #4@12in; a bare number would be in mm");
    }
    if (given.value <= diameter) {
      refuse("a spacing larger than the bar; a bare number is in mm, or write D10@20cm");
    }
    return given.value;
  }

private:
  [[nodiscard]] Quantity length(std::string_view text) const {
    try {
      return parse_quantity_among(text, {Dimension::length});
    } catch (const InputError&) {
      refuse(notation);
    }
  }

  [[nodiscard]] BarGroup nominal(std::string_view name, std::span<const NominalBar> table,
                                 double unit) const {
    std::vector<std::string_view> names;
    for (const NominalBar& bar : table) {
      if (bar.name == name) return {1, bar.diameter * unit, bar.area * unit * unit};
      names.push_back(bar.name);
    }
    if (!parse_number(name.substr(1))) refuse(notation);
    refuse("one of the sizes " + listed(names) + "; give any other bar by its diameter, as 12mm");
  }

  [[nodiscard]] BarGroup one_bar(std::string_view size) const {
    if (size.starts_with('D')) return nominal(size, jis_bars, 1.0);
    if (size.starts_with('#')) return nominal(size, astm_bars, inch);
    const std::size_t marked_length = size.size();
    if (size.starts_with('*')) size.remove_prefix(1);
    if (size.ends_with('*')) size.remove_suffix(1);
    const Quantity diameter = length(size);
    if (diameter.bare && size.size() == marked_length) refuse(notation);
    if (!Range::between(0.1, 100).contains(diameter.value)) {
      refuse("a bar diameter from 0.1 to 100 mm");
    }
    return {1, diameter.value, std::numbers::pi / 4 * diameter.value * diameter.value};
  }

  std::string_view text_;
};

/// With "*" for each of the signs that people type for a diameter.
std::string plain_notation(std::string_view text) {
  std::string plain = plain_spelling(text);
  std::ranges::replace(plain, '*', 'x');
  for (const std::string_view sign : {"φ", "Φ", "ϕ", "ø", "Ø", "⌀", "∅", "phi"}) {
    for (std::size_t at = 0; (at = plain.find(sign)) != std::string::npos;) {
      plain.replace(at, sign.size(), "*");
    }
  }
  return plain;
}

}  // namespace

Bars parse_bars(std::string_view text) {
  const BarParser parser(text);
  if (text.size() > longest_text) parser.refuse(notation);
  const std::string plain = plain_notation(text);
  Bars bars;
  for (const std::string_view part : split(plain, '+')) {
    const std::size_t at = part.find('@');
    std::string_view size = trimmed(part.substr(0, at));
    if (at != std::string_view::npos && size.ends_with('-')) size.remove_suffix(1);  // "D10-@100"
    const BarGroup group = parser.group(size);
    std::optional<double> spacing;
    if (at != std::string_view::npos) {
      spacing = parser.spacing(part.substr(at + 1), size, group.diameter);
    }
    if (!bars.groups.empty() && spacing != bars.spacing) {
      parser.refuse("the same spacing after each size, as in D10@400+D13@400, or none");
    }
    bars.spacing = spacing;
    bars.count += group.count;
    bars.area += group.count * group.bar_area;
    bars.diameter = std::max(bars.diameter, group.diameter);
    bars.groups.push_back(group);
  }
  return bars;
}

}  // namespace bracewall
