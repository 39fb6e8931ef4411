#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tools/common/output_file.h"

// The pieces of a page that needs no network. A parameter named `html` or `svg` is markup; every
// other is text, and is escaped here.
namespace bracewall::report {

/// Text as it must be written in HTML or SVG, inside an element or a quoted attribute.
std::string escaped(std::string_view text);

std::string paragraph(std::string_view text);

/// A paragraph that must not be missed.
std::string warning(std::string_view text);

/// Text in fixed width, with its line breaks.
std::string listing(std::string_view text);

using Rows = std::vector<std::vector<std::string>>;

/// A column whose cells all start with a number is set to the right.
std::string table(const std::vector<std::string>& headings, const Rows& rows);

struct KeyFigure {
  std::string label;
  std::string value;
  std::string note;
};

/// A row of large figures, for the top of a page.
std::string key_figures(const std::vector<KeyFigure>& figures);

/// A picture with its title and a button that saves it as SVG.
std::string figure(std::string_view title, std::string_view svg, std::string_view caption = "");

/// Figures or tables in two columns where there is room.
std::string side_by_side(std::string_view html);

/// A subheading with what belongs under it.
std::string titled(std::string_view title, std::string_view html);

/// The same, shown on a click and in print.
std::string folded(std::string_view title, std::string_view html);

/// Nothing if `html` is empty.
std::string section(std::string_view heading, std::string_view html);

std::string page(Output kind, std::string_view title, std::string_view subtitle,
                 std::string_view html);

}  // namespace bracewall::report
