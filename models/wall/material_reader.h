#pragma once

#include <string_view>

#include "models/input/yaml/field.h"
#include "models/wall/wall.h"

// The ranges are wide enough for any real wall, and narrow enough to catch a number that was typed
// in other units without them.

namespace bracewall::wall {

inline constexpr Range member_sizes = Range::between(5, 10'000);     // mm
inline constexpr Range wall_sizes = Range::between(50, 100'000);     // mm
inline constexpr Range concrete_strengths = Range::between(2, 250);  // MPa

/// Refuses any key but these and those of read_bars.
Field keys_with_bars(const Field& field, Field::Words others);
/// The same without `ratio`, for steel that stands at one place: tendons, through bars and trim.
Field keys_with_lone_bars(const Field& field, Field::Words others);

/// The one of these keys that is given, or "" if none is. Refuses two.
std::string_view one_of(const Field& field, Field::Words keys);

Concrete read_concrete(const Field& field);

/// What bars may be spread over.
struct Spread {
  double length = 0;  ///< for bars with a spacing; 0 rules them out
  double area = 0;    ///< for a ratio; 0 only after keys_with_lone_bars
};

/// From the keys `bars`, `area` or `ratio`, with `diameter`, `fy`, `Es` and `hardening`.
Bars read_bars(const Field& field, Spread spread = {});
Bars read_required_bars(const Field& field, Spread spread = {});

/// From `bars` with a spacing, or `ratio`.
SpacedBars read_spaced_bars(const Field& field, double thickness);
/// The same, but "D6@50" is a closed hoop with two legs.
SpacedBars read_hoops(const Field& field, double width);

}  // namespace bracewall::wall
