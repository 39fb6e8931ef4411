#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// Small operations on UTF-8 text.
namespace bracewall {

constexpr char32_t invalid_character = 0x110000;

bool is_ascii(std::string_view text);

/// Removes the first character of non-empty text and returns it. A byte that is not UTF-8 gives
/// `invalid_character`.
char32_t take_character(std::string_view& text);

/// Without the spaces, tabs, line breaks, no-break and ideographic spaces at both ends.
std::string_view trimmed(std::string_view text);

/// Full-width letters, digits and signs, typographic spaces and dashes, superscripts and squared
/// units in their ASCII spelling: "１２０㎜²" gives "120mm^2". Other characters are kept.
std::string plain_spelling(std::string_view text);

/// Only ASCII letters change.
std::string lower_case(std::string_view text);

std::vector<std::string_view> split(std::string_view text, char separator);

/// Users' text for a terminal: on one line, with no control characters, and cut at `length`.
std::string printable(std::string_view text, std::size_t length = 60);

/// The same in quotes, for a message.
std::string in_quotes(std::string_view text);

/// "a, b or c".
std::string listed(std::span<const std::string_view> words, std::string_view last = "or");

/// "1 row" or "3 rows".
std::string counted(std::size_t count, std::string_view noun);

/// ` (did you mean "thickness"?)` if one of the words is a likely meaning of `typed`, else "".
std::string did_you_mean(std::string_view typed, std::span<const std::string_view> words);

/// Text as one cell of a CSV file: quoted where needed, and led by an apostrophe if a spreadsheet
/// would run it as a formula. Numbers, such as "-1.5", are left alone.
std::string csv_cell(std::string_view text);

}  // namespace bracewall
