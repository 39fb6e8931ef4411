#include <algorithm>

#include "models/input/text/text.h"
#include "models/input/yaml/storage.h"

namespace bracewall {
namespace {

bool starts_with_space(std::string_view text) {
  return text.starts_with(' ') || text.starts_with('\t') || text.starts_with("\u00A0") ||
         text.starts_with("\u3000");
}

/// The ASCII sign that a character stands for, or 0.
char plain_sign(char32_t character, std::string_view written) {
  if (written.size() == 1) return written[0];
  const std::string plain = character == U'、' ? "," : plain_spelling(written);
  return plain.size() == 1 ? plain[0] : '\0';
}

/// Follows just enough of YAML's syntax to know whether a sign is punctuation or part of a value.
/// No sign grows by being mended, so it writes over the text that it has read.
class PunctuationMender {
public:
  explicit PunctuationMender(char* text) : end_(text) {}

  [[nodiscard]] const char* end() const { return end_; }

  void write(std::string_view text) {
    for (const char byte : text) *end_++ = byte;
  }

  void mend_line(std::string_view line) {
    if (belongs_to_block_text(line)) {
      write(line);
      return;
    }
    const char* const line_start = end_;
    bool in_indent = true;
    at_value_start_ = true;
    has_key_ = false;
    while (!line.empty()) {
      const std::string_view start = line;
      const char32_t character = take_character(line);
      const std::string_view written = start.substr(0, start.size() - line.size());
      const char sign = plain_sign(character, written);
      if (quote_ != 0) {
        if (character == quote_) quote_ = 0;
        write(written);
        if (character == '\\' && quote_ == '"' &&
            (line.starts_with('"') || line.starts_with('\\'))) {
          write(line.substr(0, 1));
          line.remove_prefix(1);
        }
      } else if (sign == '#' && (end_ == line_start || end_[-1] == ' ')) {
        write("#");
        write(line);
        return;
      } else if (character == U'\u3000' && in_indent) {
        write("  ");  // as wide as it looks
      } else if (!mend_sign(sign, written, line)) {
        write(written);
        at_value_start_ = false;
      }
      in_indent = in_indent && end_[-1] == ' ';
    }
  }

private:
  bool belongs_to_block_text(std::string_view line) {
    const std::size_t indent = line.find_first_not_of(' ');
    if (in_block_text_ && indent > indent_) return true;
    in_block_text_ = false;
    indent_ = indent;
    return false;
  }

  /// Appends the sign and returns true if it is punctuation at this point.
  bool mend_sign(char sign, std::string_view written, std::string_view rest) {
    const bool is_wide = written.size() > 1;
    const bool before_space = rest.empty() || starts_with_space(rest);
    const bool in_brackets = brackets_ > 0;
    if (sign == ' ') {
      const bool ends_value = before_space || rest.starts_with('#') || rest.starts_with("＃");
      if (is_wide && !at_value_start_ && !ends_value) return false;
    } else if (sign == ':' && (!has_key_ || in_brackets) && (is_wide || before_space)) {
      has_key_ = at_value_start_ = true;
    } else if (sign == ',' && in_brackets) {
      at_value_start_ = true;
    } else if ((sign == '[' || sign == '{') && at_value_start_ && written != "【") {
      ++brackets_;
    } else if ((sign == ']' || sign == '}') && in_brackets && written != "】") {
      --brackets_;
    } else if ((sign == '"' || sign == '\'') && at_value_start_ && !is_wide) {
      quote_ = static_cast<char32_t>(sign);
    } else if ((sign == '|' || sign == '>') && at_value_start_ && !is_wide) {
      in_block_text_ = true;
    } else if (sign != '-' || !at_value_start_ || !before_space || has_key_) {
      return false;
    }
    const bool needs_space = sign == ':' || written == "、";  // which is never part of a number
    *end_++ = sign;
    if (needs_space && !before_space) *end_++ = ' ';
    return true;
  }

  char* end_;  ///< of the mended text
  char32_t quote_ = 0;
  int brackets_ = 0;
  std::size_t indent_ = 0;
  bool in_block_text_ = false;
  bool at_value_start_ = true;
  bool has_key_ = false;
};

}  // namespace

std::string with_plain_punctuation(std::string text) {
  // The first bytes of the full-width forms, the ideographic space and comma, the no-break space.
  const auto has = [&](std::string_view start) { return text.find(start) != std::string::npos; };
  if (!has("\xEF\xBC") && !has("\xEF\xBD") && !has("\xE3\x80") && !has("\u00A0")) return text;
  PunctuationMender mender(text.data());
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t line_size = std::min(rest.find('\n'), rest.size());
    mender.mend_line(rest.substr(0, line_size));
    rest.remove_prefix(line_size);
    const std::size_t line_ends = std::min(rest.find_first_not_of('\n'), rest.size());
    mender.write(rest.substr(0, line_ends));
    rest.remove_prefix(line_ends);
  }
  text.resize(mender.end() - text.data());
  return text;
}

}  // namespace bracewall
