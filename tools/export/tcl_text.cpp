#include "tools/export/tcl_text.h"

#include <fmt/core.h>

namespace bracewall {
namespace {

bool is_control(unsigned char byte) {
  return byte < ' ' || byte == 127;
}

}  // namespace

std::string tcl_word(std::string_view text) {
  constexpr std::string_view special = "\"$[]{}\\";
  std::string word = "\"";
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (is_control(byte) || byte > 127 || special.find(letter) != std::string_view::npos) {
      word += fmt::format("\\{:03o}", byte);
    } else {
      word += letter;
    }
  }
  return word + '"';
}

std::string tcl_comment(std::string_view text) {
  std::string line = "# ";
  for (const char letter : text) {
    // A final backslash would join the next line, and braces count even in a comment.
    const bool harmful = is_control(letter) || letter == '\\' || letter == '{' || letter == '}';
    line += harmful ? '?' : letter;
  }
  return line + '\n';
}

}  // namespace bracewall
