#include <algorithm>

#include "models/input/tables/cells.h"
#include "models/input/text/text.h"
#include "models/input/text/units.h"
#include "models/input/yaml/storage.h"

namespace bracewall {
namespace {

constexpr std::string_view digits = "0123456789";

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of(digits) == text.npos;
}

/// Written as it reads: without quotes, and not by an alias.
bool is_plain(const StoredNode& node) {
  return static_cast<YamlNode::Kind>(node.kind) == YamlNode::Kind::scalar &&
         node.first == node.position;
}

/// Whether "before,after" can be one number, and something speaks against two: a unit on the second
/// alone, a leading zero, a fraction's divisor, or a comma that is typed unlike the list's others.
/// So [0,1200] is two values, while [1,200 kN], [0,5 %], [1,000] and [0,5, 1,5] are refused.
bool may_be_one_number(std::string_view before, std::string_view after, bool comma_stands_out) {
  if (before.starts_with('-') || before.starts_with('+')) before.remove_prefix(1);
  const std::string_view group = after.substr(0, after.find_first_not_of(digits));
  std::string_view rest = after.substr(group.size());
  if (before.starts_with("1/")) {
    return is_digits(before.substr(2)) && before.size() <= 4 && group.size() == 3 && rest.empty();
  }
  const bool has_point_for_thousands = is_grouped(before, '.');
  if (group.empty() || !(is_digits(before) || has_point_for_thousands)) return false;
  if (group.size() > 1 && group[0] == '0') return true;
  if (rest.starts_with('.') && (group.size() != 3 || before == "0")) return false;
  if (rest.starts_with('/')) return false;
  rest.remove_prefix(std::min(rest.find_first_not_of("0123456789.eE+-"), rest.size()));
  return rest.empty() ? comma_stands_out : parse_unit(rest).has_value();
}

}  // namespace

std::string_view find_split_number(std::span<const StoredNode> items, std::string_view text) {
  const auto joins_next = [&](std::size_t i) {
    return i + 1 < items.size() && is_plain(items[i]) && is_plain(items[i + 1]) &&
           items[i].first + items[i].size + 1 == items[i + 1].first;
  };
  const auto written = [&](std::size_t first, std::size_t last) {
    return text.substr(items[first].first,
                       items[last].first + items[last].size - items[first].first);
  };
  const bool has_spaced_commas = std::ranges::any_of(
      items, [&](const StoredNode& item) { return text.substr(0, item.position).ends_with(", "); });
  for (std::size_t first = 0, last = 0; first < items.size(); first = ++last) {
    while (joins_next(last)) ++last;
    if (last == first) continue;
    const std::string_view run = written(first, last);
    const bool stands_out =
        has_spaced_commas && (last == first + 1 || is_grouped(run.substr(0, run.find('.')), ','));
    for (std::size_t i = first; i < last; ++i) {
      if (may_be_one_number(plain_spelling(written(i, i)), plain_spelling(written(i + 1, i + 1)),
                            stands_out)) {
        return run;
      }
    }
  }
  return {};
}

}  // namespace bracewall
