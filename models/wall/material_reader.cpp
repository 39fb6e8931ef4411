#include "models/wall/material_reader.h"

#include <fmt/core.h>

#include <cmath>

namespace bracewall::wall {
namespace {

constexpr double largest_ratio = 0.2;

std::vector<std::string_view> with_steel_keys(Field::Words others) {
  std::vector<std::string_view> keys(others);
  keys.insert(keys.end(), {"bars", "area", "diameter", "fy", "Es", "hardening"});
  return keys;
}

Steel read_steel(const Field& field) {
  Steel steel;
  steel.yield_stress = field["fy"].quantity(Dimension::stress, Range::between(50, 2500));
  steel.modulus = field["Es"].quantity(Dimension::stress, Range::between(2e4, 3e5), steel.modulus);
  steel.hardening =
      field["hardening"].quantity(Dimension::ratio, Range::between(0, 0.2), steel.hardening);
  return steel;
}

double read_diameter(const Field& field) {
  return field["diameter"].optional_quantity(Dimension::length, Range::between(1, 100)).value_or(0);
}

SpacedBars read_spaced(const Field& field, double thickness, int legs_of_one_bar) {
  field.keys({"bars", "ratio", "diameter", "fy", "Es", "hardening"});
  if (!field.given()) return {};
  const std::string_view form = one_of(field, {"bars", "ratio"});
  if (form.empty()) field.refuse("expected bars, such as D6@100, or a ratio");
  if (form == "ratio") {
    return {field["ratio"].quantity(Dimension::ratio, Range::not_negative(largest_ratio / 2)),
            read_diameter(field), read_steel(field)};
  }
  const auto drawn = field["bars"].bars();
  if (!drawn.spacing) field["bars"].refuse_value("bars with a spacing, such as D6@100 or 2-D6@100");
  double set_area = 0;
  for (const BarGroup& group : drawn.groups) {
    set_area += (group.is_counted ? group.count : legs_of_one_bar) * group.bar_area;
  }
  const double ratio = set_area / (*drawn.spacing * thickness);
  if (ratio > largest_ratio)
    field["bars"].refuse_value("bars that fill at most 20 % of the concrete");
  return {ratio, drawn.diameter, read_steel(field), *drawn.spacing};
}

}  // namespace

Field keys_with_bars(const Field& field, Field::Words others) {
  std::vector<std::string_view> keys = with_steel_keys(others);
  keys.emplace_back("ratio");
  return field.keys(keys);
}

Field keys_with_lone_bars(const Field& field, Field::Words others) {
  if (field.is_map() && field["ratio"].given()) {
    field["ratio"].refuse("this steel is spread over no area of concrete; give bars or an area");
  }
  return field.keys(with_steel_keys(others));
}

std::string_view one_of(const Field& field, Field::Words keys) {
  std::string_view found;
  for (const std::string_view key : keys) {
    if (!field[key].given()) continue;
    if (!found.empty())
      field[key].refuse(fmt::format("give either {} or {}, not both", found, key));
    found = key;
  }
  return found;
}

Concrete read_concrete(const Field& field) {
  field.required().keys({"fc", "Ec"});
  const double strength = field["fc"].quantity(Dimension::stress, concrete_strengths);
  // The AIJ formula for a unit weight of 23 kN/m³ (recalled, unconfirmed).
  const double usual = 33500 * std::pow(23.0 / 24, 2) * std::cbrt(strength / 60);
  return {strength, field["Ec"].quantity(Dimension::stress, Range::between(3000, 1e5), usual)};
}

Bars read_bars(const Field& field, Spread spread) {
  const std::string_view form = one_of(field, {"bars", "area", "ratio"});
  if (form.empty()) return {};
  Bars bars;
  if (form == "bars") {
    const auto drawn = field["bars"].bars();
    if (drawn.spacing && spread.length == 0) {
      field["bars"].refuse_value("a number of bars with no spacing, such as 4-D19");
    }
    bars = {drawn.area * (drawn.spacing ? spread.length / *drawn.spacing : 1), drawn.diameter};
  } else if (form == "area") {
    bars = {field["area"].quantity(Dimension::area, Range::not_negative(1e7)),
            read_diameter(field)};
  } else {
    bars = {
        spread.area * field["ratio"].quantity(Dimension::ratio, Range::not_negative(largest_ratio)),
        read_diameter(field)};
  }
  if (spread.area > 0 && bars.area > largest_ratio * spread.area) {
    field[form].refuse_value("bars that fill at most 20 % of the concrete");
  }
  bars.steel = read_steel(field);
  return bars;
}

Bars read_required_bars(const Field& field, Spread spread) {
  const Bars bars = read_bars(field, spread);
  if (bars.area == 0) field.refuse("expected bars, such as 4-D19, or an area above 0");
  return bars;
}

SpacedBars read_spaced_bars(const Field& field, double thickness) {
  return read_spaced(field, thickness, 1);
}

SpacedBars read_hoops(const Field& field, double width) {
  return read_spaced(field, width, 2);
}

}  // namespace bracewall::wall
