#include "models/strength/layout.h"

#include <algorithm>

#include "models/input/text/text.h"

namespace bracewall::strength {
namespace {

constexpr std::size_t page_width = 100;

std::size_t width(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace

std::string columns(const Rows& rows, std::string_view alignment) {
  std::vector<std::size_t> widths(alignment.size());
  const auto is_heading = [&](const auto& row) { return row.size() == 1 && widths.size() > 1; };
  for (const auto& row : rows) {
    for (std::size_t i = 0; !is_heading(row) && i < row.size(); ++i) {
      widths[i] = std::max(widths[i], width(row[i]));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    if (is_heading(row)) {
      text += "\n" + row.front() + "\n";
      continue;
    }
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - width(row[i]), ' ');
      text += "  " + (alignment[i] == '>' ? padding + row[i] : row[i] + padding);
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string paragraph(std::string_view lead, std::string_view text) {
  std::string lines(lead);
  const std::size_t indent = width(lead);
  std::size_t used = indent;
  for (const std::string_view word : split(text, ' ')) {
    if (used > indent) {
      const bool fits = used + 1 + width(word) <= page_width;
      lines += fits ? " " : "\n" + std::string(indent, ' ');
      used = fits ? used + 1 : indent;
    }
    lines += word;
    used += width(word);
  }
  return lines + '\n';
}

std::string paragraphs(std::string_view lead, const std::vector<std::string>& texts) {
  std::string lines;
  for (const std::string& text : texts) lines += paragraph(lead, text);
  return lines;
}

}  // namespace bracewall::strength
