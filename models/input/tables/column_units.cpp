#include "models/input/tables/column_units.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "models/input/tables/cells.h"
#include "models/input/tables/heading_scale.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

bool is_among(std::string_view word, std::string_view words) {
  const std::vector<std::string_view> all = split(words, ' ');
  return std::ranges::find(all, word) != all.end();
}

bool is_unit(std::string_view text) {
  if (text.size() > 40) return false;
  return parse_column_unit(text) || is_unit_of_time(text) ||
         is_among(lower_case(plain_spelling(text)),
                  "hz v mv volt volts mv/v °c ℃ degc ue ust μst με "
                  "strain mm/s mm/min count counts cycles segments ton tons tonne tonnes トン 吨");
}

/// A trailing word is a unit only if it is spelt as one: the "n" of "Fv_n" is not newtons.
bool is_unit_suffix(std::string_view word) {
  return is_among(word,
                  "mm cm m in inch N kN KN kn MN tf tonf kgf kip kips lbf ton % ‰ rad mrad "
                  "percent pct MPa sec mm2 μm um daN");
}

/// Whether a unit that follows tells where a gauge is, and not what it reads: "disp at 1.5 m".
bool ends_in_position(std::string_view name) {
  const std::string_view lead = name.substr(0, name.find_last_not_of("0123456789. _") + 1);
  return has_digit(name.substr(lead.size())) && leads_to_position(lead);
}

std::string unit_at_end(std::string_view name) {
  for (const std::string_view separator : {" in ", "/", ",", " ", "_"}) {
    const std::size_t at = name.find(separator);
    if (at == name.npos) continue;
    const std::string_view rest = trimmed(name.substr(at + separator.size()));
    // "stress N/mm2" and "M/kN*m" have a unit of several parts, which must be taken whole.
    const bool has_parts = rest.find_first_of("/*") != rest.npos && !rest.starts_with('/');
    if (has_parts && parse_unit(rest)) return std::string(rest);
  }
  std::size_t start = name.size();
  const auto is_part = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0;
  };
  while (start > 0 && is_part(name[start - 1])) --start;
  for (const std::string_view sign : {"%", "‰", "μ"}) {
    if (name.substr(0, start).ends_with(sign)) start -= sign.size();
  }
  const std::string_view word = name.substr(start);
  if (start == 0 || !(is_unit_suffix(word) || word == "%rad")) return "";
  if (ends_in_position(name.substr(0, start))) return "";
  return word == "pct" ? "%" : std::string(word);
}

void add_word(std::string& words, std::string_view word) {
  word = trimmed(word);
  if (!words.empty() && !word.empty()) words += ' ';
  words += word;
}

/// In "disp (1/100) mm" the brackets hold the scale alone, and its unit stands outside them.
void complete_scale(NameAndUnit& parts) {
  if (!starts_with_scale(parts.unit) || !has_digit(parts.unit.substr(parts.unit.size() - 1)))
    return;
  const std::string unit = unit_at_end(parts.name);
  add_word(parts.unit, unit);
  if (parts.name.ends_with(' ' + unit)) parts.name.resize(parts.name.size() - unit.size() - 1);
}

/// Moves a scale from the name to the unit. parse_unit reads the powers of ten, and any other scale
/// leaves a unit that is asked about.
void move_scale(NameAndUnit& parts) {
  const std::optional<HeadingScale> scale = find_scale(parts.name, !parts.unit.empty());
  if (!scale) return;
  const std::string name(scale->before);
  std::string unit(scale->factor);
  add_word(unit, scale->after);
  add_word(unit, parts.unit);
  if (scale->after.empty() && parts.unit.empty()) add_word(unit, unit_at_end(name));
  // "disp (mm)/10^2" does not say whether the readings or the unit are divided.
  if (scale->follows_slash && scale->after.empty()) {
    unit = (parts.unit.empty() ? unit_at_end(name) : parts.unit) + " / (" +
           std::string(scale->factor) + ')';
  }
  parts = {name, unit};
}

}  // namespace

std::optional<Unit> parse_column_unit(std::string_view text) {
  const std::string plain = lower_case(plain_spelling(text));
  if (is_among(plain, "- -- 1 ratio 無次元")) return Unit{};
  if (plain == "rad." || plain == "in.") return parse_unit(plain.substr(0, plain.size() - 1));
  if (plain == "毫米") return parse_unit("mm");
  if (plain == "千牛") return parse_unit("kN");
  return parse_unit(text);
}

std::string without_brackets(std::string_view cell) {
  const std::string plain = plain_spelling(cell);
  std::string_view text = trimmed(plain);
  if (text.size() >= 2 && text.find_first_of("[(<{") == 0 &&
      text.find_first_of("])>}") == text.size() - 1) {
    text = trimmed(text.substr(1, text.size() - 2));
  }
  return std::string(text);
}

bool labels_units(std::string_view cell) {
  return is_among(lower_case(cell), "unit units unit: units: y_unit_label 単位 单位 einheit");
}

bool is_row_of_units(const std::vector<std::string_view>& cells, bool is_below_names) {
  int units = 0;
  int others = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const std::string text = without_brackets(cells[i]);
    const std::string lower = lower_case(text);
    if (i == 0 && labels_units(text)) return true;
    if (text.empty() || text == "-") continue;
    const TableCell cell = read_cell(text, '.');
    if (cell.kind == TableCell::Kind::number && cell.unit.empty()) return false;
    const bool is_scaled = text.starts_with("1/10") || lower.starts_with("1e-");
    if (cell.kind == TableCell::Kind::number && !is_scaled) return false;
    // "t" and "V" head columns of time and shear as often as they stand for tonnes and volts.
    if (text.size() == 1 && !is_among(text, "N m %") && cells[i].size() == 1) continue;
    ++(is_unit(text) || cells[i].starts_with('[') ? units : others);
  }
  return units > others || (units == others && units > (is_below_names ? 0 : 1));
}

bool is_repetitive(const std::vector<std::string_view>& cells) {
  std::set<std::string_view> distinct(cells.begin(), cells.end());
  distinct.erase("");
  return 2 * distinct.size() <= cells.size() - std::ranges::count(cells, "");
}

bool is_row_of_settings(const std::vector<std::string_view>& cells) {
  const auto is_setting = [](std::string_view cell) {
    const std::string_view name = without_channel_tag(cell);
    return name.substr(0, name.find_first_of("[(")).find_first_of("=:") != name.npos;
  };
  return 2 * std::ranges::count_if(cells, is_setting) >
         std::ssize(cells) - std::ranges::count(cells, "");
}

bool is_unit_of_time(std::string_view cell) {
  return is_among(lower_case(without_brackets(cell)), "s sec secs seconds ms msec min h hr 秒");
}

std::string_view without_channel_tag(std::string_view name) {
  const std::string_view lead = name.substr(0, name.find_last_not_of("0123456789 ") + 1);
  constexpr std::string_view tag = " CH=";
  return lead.ends_with(tag) ? trimmed(lead.substr(0, lead.size() - tag.size())) : name;
}

NameAndUnit split_heading(std::string_view heading) {
  std::string plain = plain_spelling(heading);
  std::ranges::replace_if(
      plain, [](char letter) { return letter == '\n' || letter == '\t'; }, ' ');
  constexpr std::string_view openers = "[(<{";
  constexpr std::string_view closers = "])>}";
  NameAndUnit parts;
  std::string_view rest = plain;
  std::size_t kept = 0;
  for (std::size_t open = 0; (open = rest.find_first_of(openers, kept)) != rest.npos;) {
    const std::size_t close = rest.find(closers[openers.find(rest[open])], open);
    kept = open + 1;
    if (close == rest.npos) continue;
    std::string_view inside = trimmed(rest.substr(open + 1, close - open - 1));
    for (const std::string_view lead : {"in ", "単位:", "单位:", "unit:"}) {
      if (inside.starts_with(lead)) inside = trimmed(inside.substr(lead.size()));
    }
    const bool is_scale = inside.starts_with("×") || starts_with_scale(inside);
    const bool is_index =
        read_cell(inside, '.').kind == TableCell::Kind::number && !is_unit(inside);
    const bool is_last_square = rest[open] == '[' && close + 1 == rest.size() && parts.unit.empty();
    if ((is_unit(inside) && (inside != "1" || is_last_square)) || is_scale ||
        (is_last_square && !is_index)) {
      add_word(parts.name, rest.substr(0, open));
      add_word(parts.unit, inside);
      rest.remove_prefix(close + 1);
      kept = 0;
    } else {
      kept = close;
    }
  }
  add_word(parts.name, rest);
  complete_scale(parts);
  move_scale(parts);
  if (parts.unit.empty()) parts.unit = unit_at_end(parts.name);
  return parts;
}

std::string agreed_unit(const std::string& first, const std::string& second) {
  if (first.empty() || second.empty() || first == second) return first.empty() ? second : first;
  const auto a = parse_column_unit(first);
  const auto b = parse_column_unit(second);
  // A dash is also what people type where they state nothing.
  if (second == "-" && !(a && a->measures(Dimension::ratio))) return first;
  const bool agree = a && b && a->force == b->force && a->length == b->length &&
                     std::abs(a->factor / b->factor - 1) < 1e-12;
  return agree ? first : first + " or " + second;
}

}  // namespace bracewall
