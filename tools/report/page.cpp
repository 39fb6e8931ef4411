#include "tools/report/page.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/text.h"
#include "tools/report/assets.h"

namespace bracewall::report {
namespace {

bool is_allowed_in_xml(char32_t character) {
  if (character < ' ') return character == '\n' || character == '\t';
  return character != invalid_character && character != 0xFFFE && character != 0xFFFF;
}

bool starts_with_number(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  return text.empty() || (text.front() >= '0' && text.front() <= '9');
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t character = take_character(text);
    if (character == '\r') continue;
    if (character == '&' || character == '<' || character == '>' || character == '"' ||
        character == '\'') {
      safe += fmt::format("&#{};", static_cast<int>(character));
    } else {
      safe +=
          is_allowed_in_xml(character) ? before.substr(0, before.size() - text.size()) : "\uFFFD";
    }
  }
  return safe;
}

std::string paragraph(std::string_view text) {
  return fmt::format("<p>{}</p>\n", escaped(text));
}

std::string warning(std::string_view text) {
  return fmt::format("<p class='warning'>{}</p>\n", escaped(text));
}

std::string listing(std::string_view text) {
  return fmt::format("<pre>{}</pre>\n", escaped(text));
}

std::string table(const std::vector<std::string>& headings, const Rows& rows) {
  std::vector<const char*> classes;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    const bool numeric = std::ranges::all_of(
        rows, [&](const auto& row) { return starts_with_number(row.at(column)); });
    classes.push_back(numeric ? " class='number'" : "");
  }
  const auto line = [&](const char* tag, const std::vector<std::string>& cells) {
    std::string html = "<tr>";
    for (std::size_t column = 0; column < cells.size(); ++column) {
      html += fmt::format("<{0}{1}>{2}</{0}>", tag, classes.at(column), escaped(cells[column]));
    }
    return html + "</tr>\n";
  };
  std::string html = "<div class='table'><table><thead>" + line("th", headings) + "</thead><tbody>";
  for (const std::vector<std::string>& row : rows) html += line("td", row);
  return html + "</tbody></table></div>\n";
}

std::string key_figures(const std::vector<KeyFigure>& figures) {
  std::string html = "<dl class='key-figures'>";
  for (const KeyFigure& item : figures) {
    html += fmt::format("<div><dt>{}</dt><dd>{}<small>{}</small></dd></div>", escaped(item.label),
                        escaped(item.value), escaped(item.note));
  }
  return html + "</dl>\n";
}

std::string figure(std::string_view title, std::string_view svg, std::string_view caption) {
  return fmt::format(
      "<figure><header><h3>{}</h3><button type='button' class='save'>Save SVG</button></header>\n"
      "{}{}</figure>\n",
      escaped(title), svg,
      caption.empty() ? "" : fmt::format("<figcaption>{}</figcaption>", escaped(caption)));
}

std::string side_by_side(std::string_view html) {
  return html.empty() ? "" : fmt::format("<div class='side-by-side'>\n{}</div>\n", html);
}

std::string titled(std::string_view title, std::string_view html) {
  return fmt::format("<div><h3>{}</h3>\n{}</div>\n", escaped(title), html);
}

std::string folded(std::string_view title, std::string_view html) {
  return fmt::format("<details><summary>{}</summary>\n{}</details>\n", escaped(title), html);
}

std::string section(std::string_view heading, std::string_view html) {
  if (html.empty()) return "";
  return fmt::format("<section><h2>{}</h2>\n{}</section>\n", escaped(heading), html);
}

std::string page(Output kind, std::string_view title, std::string_view subtitle,
                 std::string_view html) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
{5}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{0}</title>
<style>
{1}</style>
</head>
<body>
<main>
<h1>{0}</h1>
<p class="subtitle">{2}</p>
{3}</main>
<script>
{4}</script>
</body>
</html>
)",
                     escaped(title), page_css, escaped(subtitle), html, page_js, page_mark(kind));
}

}  // namespace bracewall::report
