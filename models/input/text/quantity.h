#pragma once

#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "models/input/text/units.h"

namespace bracewall {

/// The values that a key allows, in N, mm, MPa and rad.
struct Range {
  static constexpr double unbounded = std::numeric_limits<double>::infinity();

  double low = -unbounded;
  double high = unbounded;
  bool includes_low = true;

  static constexpr Range any() { return {}; }
  static constexpr Range between(double low, double high) { return {low, high, true}; }
  static constexpr Range at_least(double low) { return {low, unbounded, true}; }
  static constexpr Range positive(double high = unbounded) { return {0.0, high, false}; }
  static constexpr Range not_negative(double high = unbounded) { return {0.0, high, true}; }

  [[nodiscard]] constexpr bool contains(double value) const {
    return (includes_low ? value >= low : value > low) && value <= high;
  }
};

struct Quantity {
  double value;  ///< in N, mm, MPa and rad
  Dimension dimension;
  bool bare;  ///< written with no unit, and not as a fraction
};

/// A finite decimal number that fills the text: "12", "+1.5", "-3e4".
std::optional<double> parse_number(std::string_view text);

/// Reads "342 kgf/cm2", "0.53 %" or "1/200"; a bare number is in N, mm, MPa and rad. Throws an
/// InputError with no place, which says what was found and what is allowed.
double parse_quantity(std::string_view text, Dimension dimension, Range range = {});

/// A value of whichever dimension its unit shows. A bare number takes the first dimension, and a
/// fraction is a ratio if that is among them.
Quantity parse_quantity_among(std::string_view text, std::initializer_list<Dimension> dimensions);

/// "a length above 0 and at most 5000 mm", for messages.
std::string describe_allowed(Dimension dimension, Range range);

}  // namespace bracewall
