#include "models/input/tables/heading_scale.h"

#include <algorithm>
#include <cctype>

#include "models/input/text/quantity.h"
#include "models/input/text/text.h"
#include "models/input/text/units.h"

namespace bracewall {
namespace {

/// How surely a number is a scale, weakest first.
enum class Form {
  none,
  round,  ///< "100", "E3" or "5e-3": also a channel or a gauge's range, so only before a bare unit
  decimal,  ///< "0.01"
  marked,   ///< "x0.1" or "1/100"
  power,    ///< "10^-3" or "x10-3", which is one even when it is run together with a name
};

struct Factor {
  Form form = Form::none;
  std::size_t size = 0;
};

Factor leading_factor(std::string_view text) {
  constexpr std::size_t longest_factor = 20;
  text = text.substr(0, longest_factor);
  const std::size_t sign = text.starts_with("×") ? 2 : text.find_first_of("xX*") == 0 ? 1 : 0;
  const std::size_t start =
      sign == 0 ? 0 : std::min(text.find_first_not_of(' ', sign), text.size());
  std::string_view number = text.substr(start);
  number = number.substr(0, number.find_first_not_of("0123456789.,^/eE+-"));
  number = number.substr(0, number.find_last_of("0123456789") + 1);
  const auto starts = [&](std::string_view list) {
    return std::ranges::any_of(split(list, ' '),
                               [&](std::string_view lead) { return number.starts_with(lead); });
  };
  if (number.empty()) return {};
  const std::size_t size = start + number.size();
  if (starts("10^") || (sign > 0 && starts("10- 1e 1E"))) return {Form::power, size};
  // "x1" and "x2" name axes and gauges.
  const bool multiplies = sign > 0 && (number.size() > 1 || text.find_first_of("xX") != 0);
  if (multiplies || starts("10- 1e 1E 1/10")) return {Form::marked, size};
  const bool has_exponent = number.find_first_of("eE") != number.npos && parse_number(number);
  if (has_exponent && number.find_first_of("+-") != 0) return {Form::round, size};
  if (starts("0. 0,")) return {Form::decimal, size};
  const bool is_round = starts("10") && number.find_first_not_of("0,", 1) == number.npos;
  return {is_round || starts("E3 E6 E- E+ e3 e6 e- e+") ? Form::round : Form::none, size};
}

std::string_view without_last(std::string_view text, std::string_view signs) {
  return text.substr(0, text.find_last_not_of(signs) + 1);
}

}  // namespace

std::optional<HeadingScale> find_scale(std::string_view name, bool has_unit) {
  constexpr std::size_t reach = 80;  // from the end of the name
  for (std::size_t at = std::max(name.size(), reach + 1) - reach; at < name.size(); ++at) {
    const auto [form, size] = leading_factor(name.substr(at));
    if (form == Form::none) continue;
    const auto last = static_cast<unsigned char>(name[at - 1]);
    const bool is_times = name[at] == '*' || name.substr(at).starts_with("×");
    const bool is_in_number = std::isdigit(last) != 0 || last == '.';
    const bool is_in_word = std::isalpha(last) != 0 || last == '(' || last == '#' ||
                            (last == '-' && form != Form::decimal);
    if (is_in_number || (is_in_word && !is_times && form != Form::power)) continue;

    const std::string_view lead = without_last(name.substr(0, at), " _");
    const std::string_view rest = name.substr(at + size);
    const HeadingScale scale{without_last(lead, " _/,"), name.substr(at, size),
                             rest.substr(std::min(rest.find_first_not_of(" _"), rest.size())),
                             lead.ends_with('/')};
    if (form >= Form::marked) return scale;
    if (leads_to_position(lead)) continue;
    const bool is_before_unit = !has_unit && parse_unit(scale.after);
    const bool is_channel = form == Form::round && last == '_' && rest.starts_with('_');
    if (is_before_unit ? !is_channel
                       : scale.after.empty() && (form == Form::decimal || scale.follows_slash)) {
      return scale;
    }
  }
  return std::nullopt;
}

bool starts_with_scale(std::string_view text) {
  return leading_factor(text).form >= Form::decimal;
}

bool leads_to_position(std::string_view text) {
  const std::string lower = lower_case(text);
  return lower.ends_with(" at") || lower.ends_with("_at") || lower.ends_with('@') ||
         lower.ends_with('=');
}

}  // namespace bracewall
