#pragma once

#include <string>
#include <string_view>
#include <vector>

// Plain text for a terminal 100 characters wide. Every line ends in a newline.

namespace bracewall::strength {

using Rows = std::vector<std::vector<std::string>>;

/// Indented columns. `alignment` has '<' or '>' for each. A row of one cell is a heading.
std::string columns(const Rows& rows, std::string_view alignment);

/// Text broken at spaces, with later lines indented as far as `lead` is long.
std::string paragraph(std::string_view lead, std::string_view text);

/// One paragraph for each text.
std::string paragraphs(std::string_view lead, const std::vector<std::string>& texts);

}  // namespace bracewall::strength
