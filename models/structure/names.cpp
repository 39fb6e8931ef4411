#include "models/structure/names.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "models/input/text/text.h"

namespace bracewall {

void Names::add(const std::string& name) {
  numbers_.emplace(plain_spelling(name), static_cast<int>(numbers_.size()));
}

int Names::find(const Field& field) const {
  std::string advice;
  if (field.is_scalar()) {
    const std::string name = plain_spelling(field.text());
    const auto found = numbers_.find(name);
    if (found != numbers_.end()) return found->second;

    constexpr std::size_t most_to_search = 200;
    if (numbers_.size() <= most_to_search && !parse_number(name)) {
      std::vector<std::string_view> known(numbers_.size());
      for (const auto& [other, number] : numbers_) known[number] = other;
      advice = did_you_mean(name, known);
    }
  }
  field.refuse_value("a name defined under \"" + section_ + "\"" + advice);
}

std::vector<int> Names::find_all(const Field& field) const {
  std::vector<int> numbers;
  std::unordered_set<int> seen;
  for (const Field& item : field.one_or_more("names defined under \"" + section_ + "\"")) {
    numbers.push_back(find(item));
    if (!seen.insert(numbers.back()).second) {
      item.refuse(in_quotes(item.text()) + " is in this list twice");
    }
  }
  return numbers;
}

Direction read_direction(const Field& field) {
  return field.choice<Direction>(
      {{"x", Direction::x}, {"y", Direction::y}, {"rotation", Direction::rotation}});
}

UnitVector read_axis(const Field& field) {
  const std::string text = field.is_scalar() ? plain_spelling(field.text()) : "";
  if (text == "x") return {1, 0};
  if (text == "y") return {0, 1};
  if (text == "-x") return {-1, 0};
  if (text == "-y") return {0, -1};
  // A bare 45 could be meant in degrees or in radians.
  if (text.find_first_of("0123456789") == std::string::npos ||
      parse_number(text).value_or(0) != 0) {
    field.refuse_value("x, y, -x, -y, or an angle from x with its unit, such as 30 deg");
  }
  const double angle = field.quantity(Dimension::angle);
  return {std::cos(angle), std::sin(angle)};
}

bool lists_members(const Field& nodes) {
  return nodes.is_list() && nodes.item_count() > 0 && nodes.item(0).is_list();
}

}  // namespace bracewall
