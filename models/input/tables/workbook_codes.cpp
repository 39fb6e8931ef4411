#include "models/input/tables/workbook_codes.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>

namespace bracewall {
namespace {

std::optional<std::uint32_t> hexadecimal(std::string_view text, std::size_t digits) {
  if (text.size() < digits) return std::nullopt;
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + digits, number, 16);
  return error == std::errc() && end == text.data() + digits ? std::optional(number) : std::nullopt;
}

constexpr std::size_t escape_length = std::string_view("_x000D_").size();

/// The UTF-16 code unit of the escape that the text starts with.
std::optional<std::uint32_t> escaped_unit(std::string_view text) {
  if (text.size() < escape_length || !text.starts_with("_x") || text[escape_length - 1] != '_')
    return std::nullopt;
  return hexadecimal(text.substr(2), 4);
}

void append_utf8(std::string& text, std::uint32_t character) {
  const int tail = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  constexpr std::uint32_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(leads[tail] | (character >> (6 * tail)));
  for (int i = tail - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | ((character >> (6 * i)) & 0x3F));
}

}  // namespace

std::string without_cell_escapes(std::string text) {
  if (text.find("_x") == std::string::npos) return text;
  const auto is_surrogate = [](std::uint32_t unit) { return unit >= 0xD800 && unit < 0xE000; };
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    const std::optional<std::uint32_t> unit = escaped_unit(rest);
    if (!unit) {
      plain += rest[0];
      rest.remove_prefix(1);
      continue;
    }
    rest.remove_prefix(escape_length);
    std::uint32_t character = *unit;
    const std::uint32_t next = escaped_unit(rest).value_or(0);
    if (is_surrogate(character) && character < 0xDC00 && is_surrogate(next) && next >= 0xDC00) {
      character = 0x10000 + ((character - 0xD800) << 10) + (next - 0xDC00);
      rest.remove_prefix(escape_length);
    }
    append_utf8(plain, character < ' ' || is_surrogate(character) ? ' ' : character);
  }
  return plain;
}

std::string without_uri_escapes(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = text[i] == '%' ? hexadecimal(text.substr(i + 1), 2) : std::nullopt;
    plain += byte ? static_cast<char>(*byte) : text[i];
    if (byte) i += 2;
  }
  return plain;
}

bool is_percent_format(std::string_view code) {
  bool shows_digits = false;
  bool has_sign = false;
  for (std::size_t i = 0; i < code.size(); ++i) {
    const char letter = code[i];
    if (letter == '\\' || letter == '_' || letter == '*') {
      ++i;  // the next character is shown as it is, left blank, or repeated to fill the cell
    } else if (letter == '"' || letter == '[') {
      i = std::min(code.find(letter == '[' ? ']' : '"', i + 1), code.size());
    } else if (letter == ';') {
      // The first section that shows a number speaks for those of negatives, zeros and text.
      if (shows_digits) break;
      has_sign = false;
    } else {
      has_sign = has_sign || letter == '%';
      shows_digits = shows_digits || std::string_view("0#?Gg").find(letter) != std::string::npos;
    }
  }
  return has_sign && shows_digits;
}

std::string cell_address(int row, std::size_t column) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26)
    letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
  return letters + std::to_string(row);
}

}  // namespace bracewall
