#include "models/input/text/text.h"

#include <algorithm>

#include "models/input/text/quantity.h"
#include "models/input/text/typing_slips.h"

namespace bracewall {
namespace {

constexpr std::pair<char32_t, std::string_view> plain_spellings[] = {
    {0x0085, " "},  {0x2028, " "},  {0x2029, " "},  {0x00A0, " "},  {0x2002, " "},  {0x2003, " "},
    {0x2007, " "},  {0x2009, " "},  {0x202F, " "},  {0x3000, " "},  {0x200B, ""},   {0x200E, ""},
    {0xFEFF, ""},   {0x2010, "-"},  {0x2011, "-"},  {0x2012, "-"},  {0x2013, "-"},  {0x2212, "-"},
    {0x2044, "/"},  {0x2215, "/"},  {0x00B5, "μ"},  {U'″', "\""},   {U'”', "\""},   {U'【', "["},
    {U'】', "]"},   {U'〔', "["},   {U'〕', "]"},   {U'㎛', "μm"},  {U'㎜', "mm"},  {U'㎝', "cm"},
    {U'㎟', "mm2"}, {U'㎠', "cm2"}, {U'㎡', "m2"},  {U'㎣', "mm3"}, {U'㎤', "cm3"}, {U'㎏', "kg"},
    {U'㎩', "Pa"},  {U'㎪', "kPa"}, {U'㎫', "MPa"}, {U'㎬', "GPa"}, {U'㎭', "rad"}};

}  // namespace

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < following) return invalid_character;
  char32_t character = lead & (0x3FU >> following);
  for (const unsigned char byte : text.substr(0, following)) {
    if ((byte & 0xC0) != 0x80) return invalid_character;
    character = character << 6 | (byte & 0x3FU);
  }
  constexpr char32_t smallest[] = {0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < smallest[following] || character > 0x10FFFF || surrogate) {
    return invalid_character;
  }
  text.remove_prefix(following);
  return character;
}

std::string_view trimmed(std::string_view text) {
  const auto is_visible_ascii = [](char byte) { return byte > ' ' && byte <= '~'; };
  std::size_t before = 0;
  while (text.size() != before && !text.empty() &&
         !(is_visible_ascii(text.front()) && is_visible_ascii(text.back()))) {
    before = text.size();
    for (const std::string_view space : {" ", "\t", "\n", "\r", "\u00A0", "\u3000"}) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string plain_spelling(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  constexpr char32_t full_width_shift = U'！' - U'!';
  std::string plain;
  bool raised = false;
  while (!text.empty()) {
    const std::string_view start = text;
    const char32_t character = take_character(text);
    const std::size_t superscript = superscripts.find(character);
    const auto* known = std::ranges::find(plain_spellings, character,
                                          &std::pair<char32_t, std::string_view>::first);
    if (superscript != std::u32string_view::npos) {
      if (!raised) plain += '^';
      plain += "0123456789-"[superscript];
    } else if (character >= U'！' && character <= U'～') {
      plain += static_cast<char>(character - full_width_shift);
    } else {
      plain += known != std::end(plain_spellings) ? known->second
                                                  : start.substr(0, start.size() - text.size());
    }
    raised = superscript != std::u32string_view::npos;
  }
  return plain;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string printable(std::string_view text, std::size_t length) {
  std::string shown;
  for (; !text.empty() && length > 0; --length) {
    const std::string_view start = text;
    const char32_t character = take_character(text);
    if (character == invalid_character) {
      shown += '?';
    } else if (character < ' ' || (character >= 0x7F && character < 0xA0)) {
      shown += ' ';
    } else {
      shown += start.substr(0, start.size() - text.size());
    }
  }
  return text.empty() ? shown : shown + "...";
}

std::string in_quotes(std::string_view text) {
  return '"' + printable(text) + '"';
}

std::string listed(std::span<const std::string_view> words, std::string_view last) {
  std::string list;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) list += i + 1 < words.size() ? ", " : ' ' + std::string(last) + ' ';
    list += words[i];
  }
  return list;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

std::string did_you_mean(std::string_view typed, std::span<const std::string_view> words) {
  const std::string lower = lower_case(typed.substr(0, 100));
  const std::size_t tolerated = std::max<std::size_t>(1, lower.size() / 3);
  std::string_view best;
  std::size_t fewest = tolerated + 2;
  for (const std::string_view word : words) {
    const std::string candidate = lower_case(word.substr(0, 100));
    const bool is_part =
        std::min(lower.size(), candidate.size()) >= 3 &&
        (candidate.find(lower) != std::string::npos || lower.find(candidate) != std::string::npos);
    const std::size_t slips = typing_slips(lower, candidate);
    if (slips > tolerated && !is_part) continue;
    if (std::min(slips, tolerated + 1) < fewest) {
      fewest = std::min(slips, tolerated + 1);
      best = word;
    }
  }
  return best.empty() ? "" : " (did you mean " + in_quotes(best) + "?)";
}

std::string csv_cell(std::string_view text) {
  const std::string plain = plain_spelling(trimmed(text));
  const bool is_formula = plain.find_first_of("=+-@") == 0 && !parse_number(plain);
  std::string cell = is_formula ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  const bool needs_quotes = text.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  return needs_quotes || trimmed(text) != text ? '"' + cell + '"' : cell;
}

}  // namespace bracewall
