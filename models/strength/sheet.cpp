#include "models/strength/sheet.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace bracewall::strength {

std::string_view basis_name(Basis basis) {
  constexpr std::string_view names[] = {"source", "checked", "recalled", "ours"};
  return names[static_cast<int>(basis)];
}

double Sheet::number(std::string_view symbol) const {
  const auto among = [&](const std::vector<Value>& values) -> const double* {
    const auto found = std::ranges::find(values, symbol, &Value::symbol);
    return found == values.end() ? nullptr : std::get_if<double>(&found->value);
  };
  for (const Step& step : steps) {
    if (const double* found = among(step.values)) return *found;
  }
  if (const double* found = among(inputs)) return *found;
  throw std::out_of_range(fmt::format("the sheet of {} has no number {}", method, symbol));
}

Shown shown(double value, std::string_view unit) {
  struct Larger {
    std::string_view base, unit;
    double factor;
  };
  constexpr Larger larger[] = {
      {"N", "kN", 1e3}, {"N*mm", "kN·m", 1e6}, {"N*mm/rad", "kN·m/rad", 1e6}};
  if (const auto* found = std::ranges::find(larger, unit, &Larger::base);
      found != std::end(larger)) {
    value /= found->factor;
    unit = found->unit;
  }
  const bool is_long_whole = std::abs(value) >= 99999.5 && std::abs(value) < 1e7;
  return {is_long_whole ? fmt::format("{:.0f}", value) : fmt::format("{:.5g}", value),
          std::string(unit)};
}

Shown shown(const Value& value) {
  if (const double* number = std::get_if<double>(&value.value)) return shown(*number, value.unit);
  if (const bool* holds = std::get_if<bool>(&value.value)) return {*holds ? "yes" : "no", ""};
  return {std::get<std::string>(value.value), ""};
}

std::string with_unit(double value, std::string_view unit) {
  const Shown text = shown(value, unit);
  return text.unit.empty() ? text.number : text.number + " " + text.unit;
}

std::string in_words(std::string_view name) {
  // Keys that abbreviate a source, which spaces alone would not make readable.
  constexpr std::pair<std::string_view, std::string_view> titles[] = {
      {"hirosawa_mean", "Hirosawa's shear strength (mean)"},
      {"hirosawa_minimum", "Hirosawa's shear strength (minimum)"},
      {"notification_in_scope", "within the scope of Notification 594"},
      {"notification_stiffness", "stiffness factor of Notification 594"},
      {"notification_strength", "strength factor of Notification 594"},
      {"aij_in_scope", "within the scope of the AIJ standard"},
      {"aij_area_factor", "AIJ factor for the area"},
      {"aij_height_factor", "AIJ factor for the height"},
      {"aij_length_factor", "AIJ factor for the length"},
      {"aij_strength", "AIJ strength factor"},
      {"ono_strength", "Ono–Tokuhiro strength factor"},
      {"ono_strength_left", "Ono–Tokuhiro factor, top pushed left"},
      {"ono_strength_right", "Ono–Tokuhiro factor, top pushed right"}};
  for (const auto& [key, title] : titles) {
    if (key == name) return std::string(title);
  }
  std::string words(name);
  std::ranges::replace(words, '_', ' ');
  return words;
}

}  // namespace bracewall::strength
