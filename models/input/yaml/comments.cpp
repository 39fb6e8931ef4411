#include "models/input/yaml/comments.h"

#include <algorithm>

#include "models/input/text/bar_notation.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// The "#6" that stands at this offset, or "". It may be a size that is then refused, such as #13.
std::string bar_size_at(std::string_view text, std::size_t hash) {
  if (hash >= text.size() || text[hash] != '#') return "";
  constexpr std::size_t longest = 10;  // bytes, with full-width digits
  const std::string plain = plain_spelling(text.substr(hash, longest));
  const std::string name = plain.substr(0, plain.find_first_not_of("0123456789", 1));
  return name.size() == 2 || name.size() == 3 ? name : "";
}

std::size_t line_start(std::string_view text, std::size_t at) {
  return at == 0 ? 0 : text.rfind('\n', at - 1) + 1;
}

/// The offset of the "#" that starts a line's comment.
std::size_t comment_start(std::string_view line) {
  char quote = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char before = at == 0 ? ' ' : line[at - 1];
    const bool after_space = before == ' ' || before == '\t';
    if (quote != 0) {
      if (line[at] == quote && before != '\\') quote = 0;
    } else if (line[at] == '"' || line[at] == '\'') {
      if (after_space || before == '[' || before == '{' || before == ',') quote = line[at];
    } else if (line[at] == '#' && (after_space || before == '[' || before == ',')) {
      return at;
    }
  }
  return nowhere;
}

}  // namespace

std::optional<std::size_t> bar_size_lost_after(std::string_view text, std::size_t end,
                                               std::string_view key, std::string_view value) {
  const std::size_t hash = text.find_first_not_of(" \t", end);
  if (bar_size_at(text, hash).empty()) return std::nullopt;
  const std::string name = plain_spelling(key);
  if (!name.ends_with("bars") && !name.ends_with("area")) return std::nullopt;
  // In "area: 1200 #6 bars" the comment is one.
  constexpr double most_bars = 200;
  if (name.ends_with("area") && parse_number(plain_spelling(value)).value_or(0) > most_bars) {
    return std::nullopt;
  }
  const bool lacks_a_size = reads_as_bars(std::string(value) + "#6");
  return lacks_a_size ? std::optional(hash) : std::nullopt;
}

std::optional<std::size_t> bar_size_lost_before(std::string_view text, std::size_t next) {
  // A comment runs to the end of its line. Returning here also keeps one long line of nulls quick.
  const std::string_view before = text.substr(0, text.substr(0, next).find_last_not_of(' ') + 1);
  if (next < text.size() && !before.ends_with('\n')) return std::nullopt;
  for (std::size_t end = next;; --end) {
    const std::size_t start = line_start(text, end);
    const std::string_view line = text.substr(start, end - start);
    const std::size_t comment = comment_start(line);
    const std::string_view content = trimmed(line.substr(0, comment));
    if (!content.empty()) {
      const bool is_blank = content.ends_with(':') || content == "-";
      if (!is_blank || comment == nowhere || bar_size_at(line, comment).empty()) break;
      return start + comment;
    }
    if ((end = start) == 0) break;
  }
  return std::nullopt;
}

std::optional<std::size_t> bar_size_lost_in_brackets(std::string_view text, std::size_t start,
                                                     std::size_t error) {
  for (std::size_t end = 0; start <= error && start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    const std::string_view line = text.substr(start, end - start);
    const std::size_t comment = comment_start(line);
    if (bar_size_at(line, comment).empty()) continue;
    const auto opened = [](std::string_view part) {
      return std::ranges::count(part, '{') + std::ranges::count(part, '[') -
             std::ranges::count(part, '}') - std::ranges::count(part, ']');
    };
    if (opened(line.substr(0, comment)) > 0 || opened(line.substr(comment)) < 0) {
      return start + comment;
    }
  }
  return std::nullopt;
}

std::string lost_bar_size_advice(std::string_view text, std::size_t hash) {
  const std::string size = bar_size_at(text, hash);
  return "YAML takes " + in_quotes(size) +
         " and the rest of its line for a comment. Put the bars in quotes, as in \"(8) " + size +
         "\", or write 8-" + size + "; if it is a comment, put a space after the #";
}

}  // namespace bracewall
