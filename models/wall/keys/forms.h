#pragma once

#include "models/input/yaml/key.h"
#include "models/wall/wall.h"

// Short names for the declarations of this folder. Their ranges are wide enough for any real wall,
// and narrow enough to catch a number that was typed in other units without them.

namespace bracewall::wall::keys {

using namespace form;

inline constexpr Required required;
inline constexpr Rule none{"none"};
inline constexpr Rule by_format{"[by the format](#formats)"};
inline constexpr double unbounded = Range::unbounded;
inline constexpr double smallest_wall = 50;      // mm
inline constexpr double largest_wall = 100'000;  // mm

inline Forms number(Bound low, Bound high) {
  return quantity(Dimension::number, low, high);
}
inline Forms ratio(Bound low, Bound high) {
  return quantity(Dimension::ratio, low, high);
}
inline Forms angle_in_degrees(double low, double high) {
  return quantity(Dimension::angle, low * degree, high * degree);
}
inline Forms mm(Bound low, Bound high) {
  return quantity(Dimension::length, low, high);
}
inline Forms mm2(Bound low, Bound high) {
  return quantity(Dimension::area, low, high);
}
inline Forms mpa(Bound low, Bound high) {
  return quantity(Dimension::stress, low, high);
}
inline Forms newtons(Bound low, Bound high) {
  return quantity(Dimension::force, low, high);
}

inline Forms member_size() {
  return mm(5, 10'000);
}
inline Forms wall_size() {
  return mm(smallest_wall, largest_wall);
}
inline Forms concrete_strength() {
  return mpa(2, 250);
}

}  // namespace bracewall::wall::keys
