#include "models/input/text.h"
#include "models/input/yaml_storage.h"

namespace bracewall {
namespace {

/// Follows just enough of YAML's syntax to know whether a sign is punctuation or part of a value.
class PunctuationMender {
public:
  void mend_line(std::string_view line) {
    if (belongs_to_block_text(line)) {
      mended_ += line;
      return;
    }
    const std::size_t line_start = mended_.size();
    at_value_start_ = true;
    has_key_ = false;
    while (!line.empty()) {
      const std::string_view start = line;
      const char32_t character = take_character(line);
      const std::string_view written = start.substr(0, start.size() - line.size());
      if (quote_ != 0) {
        if (character == quote_) quote_ = 0;
        mended_ += written;
        if (character == '\\' && quote_ == '"' && line.find_first_of("\"\\") == 0) {
          mended_ += line.front();
          line.remove_prefix(1);
        }
        continue;
      }
      const std::string plain = character == U'、' ? "," : plain_spelling(written);
      const bool after_space = mended_.size() == line_start || mended_.back() == ' ';
      if (plain == "#" && after_space) {
        mended_.append("#").append(line);
        return;
      }
      if (character == U'\u3000' && mended_.find_first_not_of(' ', line_start) == mended_.npos) {
        mended_ += "  ";  // as wide as it looks
      } else if (plain.size() != 1 || !mend_sign(plain[0], written, line)) {
        mended_ += written;
        at_value_start_ = false;
      }
    }
  }

  void end_line() { mended_ += '\n'; }
  std::string take() { return std::move(mended_); }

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
    const bool before_space =
        rest.empty() || trimmed(rest).data() != rest.data() || trimmed(rest).empty();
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
    mended_ += sign;
    if (sign == ':' && !before_space) mended_ += ' ';
    return true;
  }

  std::string mended_;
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
  PunctuationMender mender;
  std::string_view rest = text;
  for (std::size_t end = 0; (end = rest.find('\n')) != std::string_view::npos;) {
    mender.mend_line(rest.substr(0, end));
    mender.end_line();
    rest.remove_prefix(end + 1);
  }
  mender.mend_line(rest);
  return mender.take();
}

}  // namespace bracewall
