#include "models/input/tables/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>

#include "models/input/text/quantity.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

constexpr std::size_t longest_number = 64;

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool is_space(char letter) {
  return letter == ' ' || letter == '\t';
}

bool ends_cell(char letter, char delimiter) {
  return letter == delimiter || letter == '\n' || (delimiter == ' ' && letter == '\t');
}

/// The closing quote of the cell that `text` starts with. A stray quote, such as a ditto mark,
/// has none, and so cannot swallow the rows below it.
std::optional<std::size_t> closing_quote(std::string_view text, char delimiter) {
  constexpr std::size_t longest_cell = 32'768;
  const std::string_view reach = text.substr(0, longest_cell);
  std::size_t at = reach.find('"', 1);
  while (at != reach.npos && reach.substr(at, 2) == "\"\"") at = reach.find('"', at + 2);
  if (at == reach.npos || text[1] == '\n') return std::nullopt;
  std::size_t next = at + 1;
  while (next < text.size() && text[next] == ' ' && delimiter != ' ') ++next;
  return next == text.size() || ends_cell(text[next], delimiter) ? std::optional(at) : std::nullopt;
}

/// Moves the cells of a short row to the columns that they stand in, if each stands in just one.
void align(const char* line, const std::vector<CellSpan>& columns,
           std::vector<std::string_view>& cells) {
  std::vector<std::string_view> aligned(columns.size());
  std::size_t column = 0;
  for (const std::string_view cell : cells) {
    if (cell.empty()) return;
    const auto start = static_cast<std::size_t>(cell.data() - line);
    const std::size_t end = start + cell.size();
    while (column < columns.size() && columns[column].end <= start) ++column;
    if (column == columns.size() || columns[column].start >= end) return;
    aligned[column++] = cell;
    if (column < columns.size() && columns[column].start < end) return;
  }
  cells = std::move(aligned);
}

bool is_missing_mark(std::string_view text) {
  if (text.find_first_not_of("-+*?.#_= ") == text.npos) return true;
  if (text.size() > 12) return false;
  // A spreadsheet's errors, and the C library of Windows: "#N/A", "#DIV/0!", "-1.#IND".
  if (text.starts_with('#') && (text.ends_with('!') || text.ends_with('?'))) return true;
  if (text.find("1.#") <= 1) return true;
  if (text.starts_with('+') || text.starts_with('-')) text.remove_prefix(1);
  constexpr std::string_view marks[] = {
      "nan",   "na",       "n/a",      "#n/a", "n.a.",    "null", "none", "inf", "over", "err",
      "error", "infinity", "overflow", "open", "burnout", "欠測", "―",    "—",   "ー"};
  return std::ranges::find(marks, lower_case(text)) != std::end(marks);
}

/// The usual cell of a record: "-12.345". Up to 15 digits and their power of ten are exact as
/// doubles, so one division rounds as a full parser does, in a fraction of its time.
std::optional<double> parse_short_decimal(std::string_view text, char decimal) {
  constexpr std::size_t most_digits = 15;
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  if (text.empty() || text.size() > most_digits || !is_digit(text[0]) || !is_digit(text.back()))
    return std::nullopt;
  std::int64_t digits = 0;
  std::int64_t divisor = 0;  // until the decimal mark
  for (const char letter : text) {
    if (is_digit(letter)) {
      digits = 10 * digits + (letter - '0');
      divisor *= 10;
    } else if (letter == decimal && divisor == 0) {
      divisor = 1;
    } else {
      return std::nullopt;
    }
  }
  const double size =
      static_cast<double>(digits) / static_cast<double>(std::max<std::int64_t>(divisor, 1));
  return is_negative ? -size : size;
}

std::optional<double> parse_with_mark(std::string_view text, char decimal) {
  if (const auto number = parse_short_decimal(text, decimal)) return number;
  if (decimal == '.') return parse_number(text);
  if (text.size() > longest_number || text.starts_with(',') || text.ends_with(',')) {
    return std::nullopt;
  }
  std::array<char, longest_number> copy{};
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '.') return std::nullopt;
    copy[i] = text[i] == ',' ? '.' : text[i];
  }
  return parse_number({copy.data(), text.size()});
}

/// "+ 1.5", "1,234.5", "1 234,5" or "1.5D+02".
std::optional<double> parse_decorated(std::string text, char decimal) {
  if (text.starts_with("+ ") || text.starts_with("- ")) {
    text.erase(1, text.find_first_not_of(' ', 1) - 1);
  }
  for (const char mark : {decimal == '.' ? ',' : '.', ' ', '\''}) {
    if (is_grouped(std::string_view(text).substr(0, text.find(decimal)), mark)) {
      const auto end = text.begin() + std::min(text.find(decimal), text.size());
      text.erase(std::remove(text.begin(), end, mark), end);
    }
  }
  const std::size_t exponent = text.find_first_of("dD");
  if (exponent != text.npos && text.find_first_of("+-", exponent) == exponent + 1 &&
      text.find(decimal) < exponent) {
    text[exponent] = 'e';
  }
  return parse_with_mark(text, decimal);
}

/// The "1.5" of a spreadsheet's other ways to show -1.5: "(1.5)", "1.5-" and "▲1.5".
std::optional<std::string_view> negated_part(std::string_view text) {
  if (text.starts_with('(') && text.ends_with(')')) return text.substr(1, text.size() - 2);
  if (text.starts_with("▲") || text.starts_with("△")) return text.substr(3);
  if (text.ends_with('-')) return text.substr(0, text.size() - 1);
  return std::nullopt;
}

/// A drift such as "-1/200", or a number with its unit.
TableCell read_compound(std::string_view text, char decimal) {
  const std::size_t end = text.find_first_not_of("+-0123456789.,eE ");
  const auto number = parse_decorated(std::string(trimmed(text.substr(0, end))), decimal);
  if (!number || end == text.npos) return {TableCell::Kind::text};
  const std::string_view rest = text.substr(end);
  if (rest.starts_with('/')) {
    const auto divisor = parse_with_mark(trimmed(rest.substr(1)), decimal);
    if (!divisor || *divisor < 1 || std::abs(*number) != 1) return {TableCell::Kind::text};
    return {TableCell::Kind::number, *number / *divisor, "ratio"};
  }
  if (!parse_unit(rest)) return {TableCell::Kind::text};
  return {TableCell::Kind::number, *number, std::string(rest)};
}

}  // namespace

int take_row(std::string_view& text, const CellFormat& format,
             std::vector<std::string_view>& cells) {
  const char delimiter = format.delimiter;
  const bool by_spaces = delimiter == ' ';
  cells.clear();
  int lines = 1;
  std::size_t at = 0;
  for (bool more = true; more; ++at) {
    while (at < text.size() && is_space(text[at]) && (by_spaces || text[at] != delimiter)) ++at;
    const std::size_t start = at;
    const bool opens_quote = at < text.size() && text[at] == '"';
    const auto quote = opens_quote ? closing_quote(text.substr(at), delimiter) : std::nullopt;
    at += quote.value_or(0);
    while (at < text.size() && !ends_cell(text[at], delimiter)) ++at;
    const std::string_view cell =
        quote ? text.substr(start + 1, *quote - 1) : text.substr(start, at - start);
    if (quote) lines += static_cast<int>(std::ranges::count(cell, '\n'));
    if ((!by_spaces || at > start) && cells.size() <= column_limit) cells.push_back(trimmed(cell));
    more = at < text.size() && text[at] != '\n';
  }
  if (!cells.empty() && cells.size() < format.alignment.size()) {
    align(text.data(), format.alignment, cells);
  }
  text.remove_prefix(std::min(at, text.size()));
  return lines;
}

std::string unescaped(std::string_view cell) {
  std::string text;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    text += cell[i];
    i += cell.substr(i, 2) == "\"\"";
  }
  return text;
}

TableCell read_cell(std::string_view text, char decimal) {
  if (text.empty()) return {};
  if (const auto number = parse_with_mark(text, decimal)) return {TableCell::Kind::number, *number};
  if (text.size() > longest_number) return {TableCell::Kind::text};
  std::string plain;
  if (!is_ascii(text)) text = trimmed(plain = plain_spelling(text));
  if (is_missing_mark(text)) return {};
  if (const auto part = negated_part(text)) {
    if (const auto number = parse_decorated('-' + std::string(trimmed(*part)), decimal))
      return {TableCell::Kind::number, *number};
  }
  const bool starts_as_number = is_digit(text[0]) || text.find_first_of("+-.") == 0;
  if (!starts_as_number || text.find(':') != text.npos) return {TableCell::Kind::text};
  if (const auto number = parse_decorated(std::string(text), decimal)) {
    return {TableCell::Kind::number, *number};
  }
  return read_compound(text, decimal);
}

bool has_digit(std::string_view text) {
  return std::ranges::any_of(text, is_digit);
}

bool is_grouped(std::string_view number, char mark) {
  if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
  const std::size_t lead = number.find(mark);
  if (lead == 0 || lead > 3 || number[0] == '0' || (number.size() - lead) % 4 != 0) return false;
  for (std::size_t i = 0; i < number.size(); ++i) {
    if (i % 4 == lead % 4 ? number[i] != mark : !is_digit(number[i])) return false;
  }
  return true;
}

}  // namespace bracewall
