#include "models/input/text/quantity.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <numbers>

#include "models/input/input_error.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

std::optional<double> take_number(std::string_view& text) {
  const bool plus = text.starts_with('+') && !text.starts_with("+-");
  double number = 0.0;
  const auto [end, error] = std::from_chars(text.data() + plus, text.data() + text.size(), number);
  if (error != std::errc() || !std::isfinite(number)) return std::nullopt;
  text.remove_prefix(end - text.data());
  return number;
}

struct Written {
  double number;
  bool is_fraction = false;
  std::optional<Unit> unit;
  std::string advice;  ///< why the text cannot be read, if it cannot
  bool readable = false;
};

Written take_apart(std::string_view original) {
  const std::string plain = plain_spelling(original);
  std::string_view text = trimmed(plain);
  const std::optional<double> number = take_number(text);
  if (!number) return {};
  Written written{*number};
  text = trimmed(text);
  if (text.starts_with('/')) {
    std::string_view rest = trimmed(text.substr(1));
    if (const std::optional<double> divisor = take_number(rest)) {
      if (*divisor == 0.0) return {};
      written = {*number / *divisor, true};
      text = trimmed(rest);
    }
  }
  const bool more_digits = text.find_first_of("0123456789") == 0;
  const bool is_inverse = text.starts_with("1/") && text.find_first_of("0123456789", 2) != 2;
  if (text.starts_with(',') || (more_digits && !is_inverse)) {
    written.advice = "write one number, with a point for decimals and no thousands separator";
  } else if (!text.empty() && !(written.unit = parse_unit(text))) {
    written.advice = lower_case(text).starts_with("ton")
                         ? "a ton is ambiguous: write tf for 1000 kgf, or use kip"
                         : "the unit " + in_quotes(text) + " is unknown";
  } else {
    written.readable = std::isfinite(written.number * written.unit.value_or(Unit{}).factor);
  }
  return written;
}

std::string unit_advice(Dimension dimension) {
  if (dimension == Dimension::number) return "";
  if (dimension == Dimension::ratio) return ", such as 0.005, 0.5 % or 1/200";
  return ", in " + listed(usual_units(dimension));
}

std::string with_unit(double value, Dimension dimension) {
  if (value == 0.0) return "0";
  if (dimension == Dimension::angle) return fmt::format("{:g} deg", value * 180 / std::numbers::pi);
  if (dimension == Dimension::ratio) return fmt::format("{:g} %", value * 100);
  return std::string(trimmed(fmt::format("{:g} {}", value, base_unit(dimension))));
}

/// Names the usual units in which a bare number would be allowed.
std::string missing_unit_advice(double number, Dimension dimension, Range range) {
  std::string advice;
  for (const std::string_view name : usual_units(dimension).subspan(1)) {
    if (!range.contains(number * parse_unit(name).value_or(Unit{}).factor)) continue;
    advice += fmt::format("{}\"{:g} {}\"", advice.empty() ? "" : " or ", number, name);
  }
  if (advice.empty()) return advice;
  const std::string meaning =
      dimension == Dimension::ratio ? "a fraction" : "in " + std::string(base_unit(dimension));
  return fmt::format(" (a bare number is {}: did you mean {}?)", meaning, advice);
}

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  const std::optional<double> number = take_number(text);
  return text.empty() ? number : std::nullopt;
}

Quantity parse_quantity_among(std::string_view text, std::initializer_list<Dimension> dimensions) {
  if (const auto number = parse_number(text)) return {*number, *dimensions.begin(), true};
  const Written written = take_apart(text);
  if (written.readable) {
    const Unit unit = written.unit.value_or(Unit{});
    for (const Dimension dimension : dimensions) {
      if (written.unit ? unit.measures(dimension)
                       : written.is_fraction && dimension == Dimension::ratio) {
        return {written.number * unit.factor, dimension, false};
      }
    }
    if (!written.unit) return {written.number, *dimensions.begin(), !written.is_fraction};
  }
  std::string allowed;
  for (const Dimension dimension : dimensions) {
    if (!allowed.empty()) allowed += "; or ";
    allowed += std::string(dimension_name(dimension)) + unit_advice(dimension);
  }
  if (!written.advice.empty()) allowed += " (" + written.advice + ")";
  throw InputError({}, std::string(text), allowed);
}

double parse_quantity(std::string_view text, Dimension dimension, Range range) {
  const Quantity quantity = parse_quantity_among(text, {dimension});
  if (range.contains(quantity.value)) return quantity.value;
  // A limit written in another unit, such as "90 deg", may miss by the rounding of its conversion.
  for (const double limit : {range.low, range.high}) {
    const bool rounds_to_limit = std::abs(quantity.value / limit - 1) < 1e-14;
    if (rounds_to_limit && range.contains(limit)) return limit;
  }
  const std::string advice =
      quantity.bare ? missing_unit_advice(quantity.value, dimension, range) : "";
  throw InputError({}, std::string(text), describe_allowed(dimension, range) + advice);
}

std::string describe_allowed(Dimension dimension, Range range) {
  std::string name(dimension_name(dimension));
  const std::string low = with_unit(range.low, dimension);
  const std::string high = with_unit(range.high, dimension);
  if (std::isinf(range.low)) return std::isinf(range.high) ? name : name + " of at most " + high;
  if (std::isinf(range.high))
    return name + (range.includes_low ? " of at least " : " above ") + low;
  return range.includes_low ? fmt::format("{} from {} to {}", name, low, high)
                            : fmt::format("{} above {} and at most {}", name, low, high);
}

}  // namespace bracewall
