#include "models/input/text/units.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string>

#include "models/input/text/quantity.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

// Exact by definition.
constexpr double kilogram_force = 9.80665;                   // N
constexpr double pound_force = 0.45359237 * kilogram_force;  // N
constexpr double inch = 25.4;                                // mm
constexpr double foot = 12 * inch;

struct Symbol {
  std::string_view spellings;  ///< in lower case, separated by spaces
  Unit unit;
};

// "ton" is left out: it is metric in Japan and 2000 lb in the United States.
constexpr Symbol symbols[] = {
    {"mm millimetre millimetres millimeter millimeters", {1, 0, 1}},
    {"cm", {10, 0, 1}},
    {"m metre metres meter meters", {1e3, 0, 1}},
    {"um μm", {1e-3, 0, 1}},
    {"in inch inches \"", {inch, 0, 1}},
    {"ft foot feet", {foot, 0, 1}},
    {"n newton newtons", {1, 1}},
    {"dan", {10, 1}},
    {"kn", {1e3, 1}},
    {"mn", {1e6, 1}},
    {"kgf kg", {kilogram_force, 1}},
    {"tf tonf t", {1e3 * kilogram_force, 1}},
    {"lbf lb lbs", {pound_force, 1}},
    {"kip kips", {1e3 * pound_force, 1}},
    {"pa", {1e-6, 1, -2}},
    {"kpa", {1e-3, 1, -2}},
    {"mpa", {1, 1, -2}},
    {"gpa", {1e3, 1, -2}},
    {"psi", {pound_force / (inch * inch), 1, -2}},
    {"ksi", {1e3 * pound_force / (inch * inch), 1, -2}},
    {"rad radian radians", {1, 0, 0, 1}},
    {"mrad", {1e-3, 0, 0, 1}},
    {"deg degree degrees ° 度", {std::numbers::pi / 180, 0, 0, 1}},
    {"% percent %rad", {1e-2}},
    {"‰", {1e-3}},
    {"μ με microstrain", {1e-6}},
};

struct DimensionFacts {
  std::string_view name;
  int force, length, angle;
  std::array<std::string_view, 6> units;
};

/// In the order of the enumeration.
constexpr DimensionFacts dimensions[] = {
    {"a number", 0, 0, 0, {""}},
    {"a ratio", 0, 0, 0, {"", "%"}},
    {"an angle", 0, 0, 1, {"rad", "deg"}},
    {"a length", 0, 1, 0, {"mm", "m", "cm", "in", "ft"}},
    {"an area", 0, 2, 0, {"mm2", "cm2", "m2", "in2"}},
    {"a volume", 0, 3, 0, {"mm3", "cm3", "m3", "in3"}},
    {"a second moment of area", 0, 4, 0, {"mm4", "cm4", "m4", "in4"}},
    {"a curvature", 0, -1, 0, {"1/mm", "1/m", "1/in"}},
    {"a force", 1, 0, 0, {"N", "kN", "tf", "kgf", "kip"}},
    {"a moment", 1, 1, 0, {"N*mm", "kN*m", "tf*m", "kip*in"}},
    {"a stress", 1, -2, 0, {"MPa", "kgf/cm2", "GPa", "psi", "ksi", "Pa"}},
    {"a force per length", 1, -1, 0, {"N/mm", "kN/mm", "tf/cm", "kip/in"}},
    {"a stress per length", 1, -3, 0, {"MPa/mm", "kgf/cm3", "ksi/in"}},
    {"a rotational stiffness", 1, 1, -1, {"N*mm/rad", "kN*m/rad", "tf*m/rad"}},
    {"a flexural rigidity", 1, 2, 0, {"N*mm2", "kN*m2", "tf*m2"}},
};

const DimensionFacts& facts(Dimension dimension) {
  return dimensions[static_cast<int>(dimension)];
}

void multiply(Unit& product, const Unit& unit, int power) {
  const double factor = std::pow(unit.factor, std::abs(power));
  product.factor = power < 0 ? product.factor / factor : product.factor * factor;
  product.force += power * unit.force;
  product.length += power * unit.length;
  product.angle += power * unit.angle;
}

/// Case is forgiven ("KN", "Mpa") except where it tells milli from mega.
std::optional<Unit> find_symbol(std::string_view word) {
  if (word.empty() || word == "mN" || word == "mn" || word == "mPa") return std::nullopt;
  const std::string lower = lower_case(word);
  for (const Symbol& symbol : symbols) {
    const std::string_view all = symbol.spellings;
    for (std::size_t at = all.find(lower); at != all.npos; at = all.find(lower, at + 1)) {
      const std::size_t end = at + lower.size();
      if ((at == 0 || all[at - 1] == ' ') && (end == all.size() || all[end] == ' ')) {
        return symbol.unit;
      }
    }
  }
  return std::nullopt;
}

/// One symbol, or a force and a length run together ("kNm2"); the power is on the last symbol.
std::optional<Unit> parse_word(std::string_view word, int power) {
  Unit product;
  if (const auto unit = find_symbol(word)) {
    multiply(product, *unit, power);
    return product;
  }
  for (std::size_t cut = 1; cut < word.size() && word != "nm"; ++cut) {
    const auto force = find_symbol(word.substr(0, cut));
    const auto length = find_symbol(word.substr(cut));
    if (force && length && force->measures(Dimension::force) &&
        length->measures(Dimension::length)) {
      product = *force;
      multiply(product, *length, power);
      return product;
    }
  }
  return std::nullopt;
}

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

/// The "1e-3", "x10^-3", "10-3" or "1/1000" that leads a unit on the axis of a plot.
std::optional<double> take_scale(std::string_view& text) {
  if (!take(text, "x") && !take(text, "×")) take(text, "*");
  text = trimmed(text);
  const std::string_view start = text;
  if (take(text, "10^") || take(text, "1e") || take(text, "1E") ||
      (text.starts_with("10-") && take(text, "10"))) {
    const std::string sign = take(text, "-") ? "-" : "";
    take(text, "+");
    return parse_number("1e" + sign + std::string(take_digits(text)));
  }
  if (take(text, "1/") || take(text, "/")) {
    if (const auto divisor = parse_number(take_digits(text)); divisor > 0.0) return 1 / *divisor;
  }
  text = start;
  if (text.starts_with("1/")) text.remove_prefix(1);
  return 1.0;
}

std::string with_plain_products(std::string text) {
  for (const std::string_view dot : {"·", "⋅", "・", "･", "∙", "•"}) {
    for (std::size_t at = 0; (at = text.find(dot)) != std::string::npos;) {
      text.replace(at, dot.size(), "*");
    }
  }
  return text;
}

}  // namespace

bool Unit::measures(Dimension dimension) const {
  const DimensionFacts& wanted = facts(dimension);
  if (force != wanted.force || length != wanted.length) return false;
  if (angle == wanted.angle) return true;
  // Drifts and curvatures are often given in radians, and rotational stiffness without them.
  if (dimension == Dimension::ratio || dimension == Dimension::curvature) return angle == 1;
  return dimension == Dimension::rotational_stiffness && angle == 0;
}

std::optional<Unit> parse_unit(std::string_view text) {
  constexpr std::size_t longest_unit = 60;
  if (text.size() > longest_unit) return std::nullopt;
  const std::string plain = with_plain_products(plain_spelling(text));
  text = trimmed(plain);
  if (text.empty()) return std::nullopt;
  const std::optional<double> scale = take_scale(text);
  if (!scale) return std::nullopt;
  Unit product{*scale};
  int side = 1;  // everything after a slash divides
  while (!(text = trimmed(text)).empty()) {
    if (take(text, "/")) side = -1;
    text = trimmed(text);
    const std::string_view word = text.substr(0, text.find_first_of("0123456789^*/.- "));
    text.remove_prefix(word.size());
    const int sign = take(text, "^-") ? -1 : 1;
    take(text, "^");
    const std::string_view digits = take_digits(text);
    if (digits.size() > 1 || digits == "0") return std::nullopt;
    const auto unit = parse_word(word, digits.empty() ? sign : sign * (digits[0] - '0'));
    if (!unit) return std::nullopt;
    multiply(product, *unit, side);
    text = trimmed(text);
    if (!take(text, "*") && !take(text, ".")) take(text, "-");
  }
  return std::isnormal(product.factor) ? std::optional(product) : std::nullopt;
}

std::string_view dimension_name(Dimension dimension) {
  return facts(dimension).name;
}

std::string_view base_unit(Dimension dimension) {
  return facts(dimension).units[0];
}

std::span<const std::string_view> usual_units(Dimension dimension) {
  const auto& units = facts(dimension).units;
  return {units.begin(), std::find(units.begin() + 1, units.end(), "")};
}

}  // namespace bracewall
