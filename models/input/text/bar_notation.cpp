#include "models/input/text/bar_notation.h"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <string>

#include "models/input/input_error.h"
#include "models/input/text/bar_sizes.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view digits = "0123456789";
constexpr double largest_count = 100'000;
constexpr std::size_t longest_text = 200;
constexpr const char* notation =
    "bars written like D10@200, 2-D6@50, 2Ø16/150, 13-D6, 4-#5, φ4.1@55, 4.1mm@55, 4-D19+2-D13 or "
    "3-0.6in strand";

enum class Shape { unsaid, solid, strand };

constexpr std::pair<std::string_view, Shape> shape_words[] = {
    {"strands", Shape::strand}, {"strand", Shape::strand}, {"bars", Shape::solid},
    {"bar", Shape::solid},      {"wires", Shape::solid},   {"wire", Shape::solid}};

/// Removes the word that ends "3-0.6in strand".
Shape take_shape(std::string_view& text) {
  const std::string lower = lower_case(text);
  for (const auto& [word, shape] : shape_words) {
    if (!lower.ends_with(word)) continue;
    text = trimmed(text.substr(0, text.size() - word.size()));
    return shape;
  }
  return Shape::unsaid;
}

/// With "*" for each of the signs that people type for a diameter.
std::string plain_notation(std::string_view text) {
  std::string plain = plain_spelling(text);
  std::ranges::replace(plain, '*', 'x');
  for (const std::string_view sign : {"φ", "Φ", "ϕ", "ø", "Ø", "⌀", "∅", "phi"}) {
    for (std::size_t at = 0; (at = plain.find(sign)) != nowhere;) {
      plain.replace(at, sign.size(), "*");
    }
  }
  return plain;
}

std::string_view without_diameter_sign(std::string_view size) {
  if (size.starts_with('*')) size.remove_prefix(1);
  if (size.ends_with('*')) size.remove_suffix(1);
  return size;
}

struct InchFraction {
  int numerator;
  int denominator;
};

/// "5/8in". Inches are divided only by halving, and no other unit is written in fractions.
std::optional<InchFraction> inch_fraction(std::string_view text) {
  const std::vector<std::string_view> sides = split(text, '/');
  if (sides.size() != 2) return std::nullopt;
  const std::string_view above = trimmed(sides[0]);
  const std::string_view below = trimmed(sides[1]);
  const std::size_t unit = std::min(below.find_first_not_of(digits), below.size());
  const std::string unit_name = lower_case(trimmed(below.substr(unit)));
  if (above.empty() || above.size() > 3 || above.find_first_not_of(digits) != nowhere ||
      !(unit_name == "\"" || unit_name.starts_with("in"))) {
    return std::nullopt;
  }
  for (const int denominator : {2, 4, 8, 16, 32, 64}) {
    if (below.substr(0, unit) == std::to_string(denominator)) {
      return InchFraction{std::stoi(std::string(above)), denominator};
    }
  }
  return std::nullopt;
}

/// Reads the parts of one text, and quotes all of it when a part is wrong.
class BarParser {
public:
  explicit BarParser(std::string_view text) : text_(text) {}

  [[noreturn]] void refuse(const std::string& allowed) const {
    throw InputError({}, std::string(text_), allowed);
  }

  /// [COUNT] SIZE [SHAPE] [@ SPACING or / SPACING] [SHAPE]
  [[nodiscard]] WrittenBars one_size(std::string_view text) const {
    Shape shape = take_shape(text);
    const std::optional<int> count = take_count(text, shape);
    const std::size_t mark = spacing_mark(text);
    std::string_view size = trimmed(text.substr(0, mark));
    if (mark != nowhere && size.ends_with('-')) size.remove_suffix(1);  // "D10-@100"
    if (shape == Shape::unsaid) shape = take_shape(size);

    const bool is_deformed = size.starts_with('D') || size.starts_with('#');
    if (is_deformed && shape == Shape::strand) refuse("a strand's diameter, as in 3-15.2mm strand");
    const BarSize one = is_deformed ? deformed(size) : round(size, shape);
    WrittenBars bars{{count.value_or(1), one.diameter, one.area, count.has_value()}};
    bars.is_assumed_solid = !is_deformed && shape == Shape::unsaid;
    if (mark != nowhere) read_spacing(text.substr(mark), size.starts_with('#'), bars);
    return bars;
  }

private:
  /// Removes the count from "4-D19", "4xD19", "4D19" or "(4) #6".
  std::optional<int> take_count(std::string_view& text, Shape shape) const {
    const std::size_t first = text.starts_with('(') ? 1 : 0;
    const std::size_t end = std::min(text.find_first_not_of(digits, first), text.size());
    const bool in_brackets = first == 1 && text.substr(end).starts_with(')');
    if (end == first || (first == 1 && !in_brackets)) return std::nullopt;
    std::string_view rest = trimmed(text.substr(end + first));
    // The sign follows the diameter in "9φ@200" and "9φ/200".
    const bool sign_leads =
        rest.starts_with('*') && trimmed(rest.substr(1)).find_first_of("0123456789.") == 0;
    bool is_counted = in_brackets || sign_leads || rest.starts_with('D') || rest.starts_with('#');
    for (const std::string_view joiner : {"-", "x", "X", "×", "ー"}) {
      if (!rest.starts_with(joiner)) continue;
      rest = trimmed(rest.substr(joiner.size()));
      is_counted = true;
      if (joiner == "-" && !in_brackets && shape != Shape::strand) refuse_mixed_number(rest);
      break;
    }
    if (!is_counted) return std::nullopt;
    const double count = parse_number(text.substr(first, end - first)).value_or(0.0);
    if (count < 1 || count > largest_count) refuse("a count of bars from 1 to 100000");
    text = rest;
    return static_cast<int>(count);
  }

  void refuse_mixed_number(std::string_view after_dash) const {
    std::string_view size = trimmed(after_dash.substr(0, spacing_mark(after_dash)));
    take_shape(size);
    if (size.starts_with('*') || !inch_fraction(without_diameter_sign(size))) return;
    refuse("a count as in 2x1/2in, or a diameter as in 2.5in: 2-1/2in can mean either");
  }

  /// The "@", or else the first slash that is not within a fraction of an inch.
  [[nodiscard]] std::size_t spacing_mark(std::string_view text) const {
    if (const std::size_t at = text.find('@'); at != nowhere) return at;
    const std::size_t slash = text.find('/');
    if (slash == nowhere) return nowhere;
    const std::size_t next = text.find('/', slash + 1);
    std::string_view size = trimmed(text.substr(0, next));
    take_shape(size);
    const std::optional<InchFraction> fraction = inch_fraction(without_diameter_sign(size));
    if (!fraction) return slash;
    const auto [above, below] = *fraction;
    const bool is_usual_fraction = above % 2 == 1 && above < below;
    if (next == nowhere && size.starts_with('*') && !is_usual_fraction) {
      refuse(
          fmt::format("Ø{0}@{1}in for a spacing, or {2:g}in for a diameter: Ø{0}/{1}in can mean "
                      "either",
                      above, below, static_cast<double>(above) / below));
    }
    return next;
  }

  /// `text` starts with its mark.
  void read_spacing(std::string_view text, bool is_american, WrittenBars& bars) const {
    const Quantity given = length(text.substr(1));
    const double diameter = bars.group.diameter;
    // American drawings leave out the inches of "#4@12", and European ones the cm of "Ø12/15".
    constexpr double widest_in_inches = 48;
    constexpr double widest_in_cm = 49;
    if (given.bare && is_american && given.value <= widest_in_inches) {
      refuse("a unit on this spacing, as in #4@12in; a bare number would be in mm");
    }
    if (given.value <= diameter) {
      refuse("a spacing larger than the bar; a bare number is in mm, or write D10@20cm");
    }
    bars.spacing = given.value;
    if (!given.bare || given.value > widest_in_cm) return;
    if (text.starts_with('/') || given.value < 2 * diameter) {
      refuse(fmt::format("a unit on this spacing, which may be {0:g}cm or {0:g}mm", given.value));
    }
    // Small specimens do have D6@30 and D10@40 in mm.
    bars.spacing_may_be_cm = given.value < std::max(30.0, 4 * diameter);
  }

  [[nodiscard]] Quantity length(std::string_view text) const {
    if (text.find('/') != nowhere && !inch_fraction(text)) {
      refuse(std::string(notation) + " (a slash stands before the one spacing, or in 5/8in)");
    }
    try {
      return parse_quantity_among(text, {Dimension::length});
    } catch (const InputError&) {
      refuse(notation);
    }
  }

  [[nodiscard]] BarSize deformed(std::string_view name) const {
    if (const std::optional<BarSize> bar = deformed_bar(name)) return *bar;
    if (!parse_number(name.substr(1))) refuse(notation);
    refuse("one of the sizes " + deformed_bar_names(name.front()) +
           "; give any other bar by its diameter, as 12mm");
  }

  [[nodiscard]] BarSize round(std::string_view size, Shape shape) const {
    const std::string_view number = without_diameter_sign(size);
    const Quantity diameter = length(number);
    if (diameter.bare && number == size) refuse(notation);
    if (shape == Shape::strand) {
      if (const std::optional<BarSize> known = strand(diameter.value)) return *known;
      refuse("a strand of " + strand_names() + "; give any other by its area");
    }
    constexpr double thinnest_bare = 2;  // mm; below it, a bare number is in cm or inches
    if (diameter.bare && diameter.value < thinnest_bare) {
      refuse("a unit on so small a diameter, as in Ø0.5in or Ø1.6mm");
    }
    if (!Range::between(1, 100).contains(diameter.value)) refuse("a bar diameter from 1 to 100 mm");
    return {diameter.value, std::numbers::pi / 4 * diameter.value * diameter.value};
  }

  std::string_view text_;
};

}  // namespace

std::vector<WrittenBars> parse_bar_notation(std::string_view text) {
  const BarParser parser(text);
  if (text.size() > longest_text) parser.refuse(notation);
  const std::string plain = plain_notation(text);
  std::vector<WrittenBars> sizes;
  for (const std::string_view part : split(plain, '+')) {
    sizes.push_back(parser.one_size(trimmed(part)));
    if (sizes.back().spacing != sizes.front().spacing) {
      parser.refuse("the same spacing after each size, as in D10@400+D13@400, or none");
    }
  }
  return sizes;
}

bool reads_as_bars(std::string_view text) {
  try {
    parse_bar_notation(text);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

bool has_bar_sign(std::string_view text) {
  const std::string plain = plain_notation(text);
  std::string_view words = trimmed(plain);
  return plain.find_first_of("D#*@") != nowhere || take_shape(words) != Shape::unsaid;
}

}  // namespace bracewall
