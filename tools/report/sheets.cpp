#include "tools/report/sheets.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

#include "tools/common/wording.h"
#include "tools/report/page.h"

namespace bracewall::report {
namespace {

using strength::in_words;

std::string value_table(const std::vector<strength::Value>& values, const char* last_heading) {
  Rows rows;
  for (const strength::Value& value : values) {
    const strength::Shown shown = strength::shown(value);
    std::string equation = value.equation;
    if (value.basis != strength::Basis::source) {
      equation += fmt::format(" [{}]", strength::basis_name(value.basis));
    }
    rows.push_back(
        {in_words(value.name), value.symbol, shown.number + "\u00A0" + shown.unit, equation});
  }
  return "<div class='sheet'>" + table({"Quantity", "Symbol", "Value", last_heading}, rows) +
         "</div>";
}

std::string number_table(const strength::Table& numbers) {
  if (numbers.rows.empty()) return "";
  std::vector<std::string> headings;
  for (const strength::Table::Column& column : numbers.columns) {
    const std::string unit = strength::shown(1, column.unit).unit;
    headings.push_back(in_words(column.name) + (unit.empty() ? "" : " (" + unit + ")"));
  }
  Rows rows;
  for (const auto& values : numbers.rows) {
    std::vector<std::string>& row = rows.emplace_back();
    for (std::size_t at = 0; at < values.size(); ++at) {
      const std::optional<double>& value = values[at];
      row.push_back(value ? strength::shown(*value, numbers.columns.at(at).unit).number : "");
    }
  }
  return titled(in_words(numbers.name), table(headings, rows));
}

std::string sheet_html(const strength::Sheet& sheet) {
  std::string html = paragraph("Source: " + sheet.source) + paragraph(sheet.scope);
  for (const std::string& text : sheet.warnings) html += warning(text);
  if (!sheet.inputs.empty()) html += titled("Inputs", value_table(sheet.inputs, "From"));
  for (const strength::Table& numbers : sheet.input_tables) html += number_table(numbers);
  for (const strength::Step& step : sheet.steps) {
    html += titled(step.title, value_table(step.values, "Equation"));
  }
  for (const strength::Table& numbers : sheet.tables) html += number_table(numbers);
  for (const std::string& text : sheet.notes) html += paragraph(text);
  return html;
}

}  // namespace

std::string strength_table(const strength::CrossCheck& check) {
  Rows rows;
  for (const strength::Formula& formula : check.closed_forms.formulas) {
    const char* role = formula.is_limit ? "limit" : "second opinion";
    rows.push_back({formula.title, in_words(formula.mode),
                    &formula == check.closed_forms.governing() ? "governs" : role,
                    rounded(formula.strength / 1000),
                    formula.strength > 0
                        ? fmt::format("{:.2f}", check.computed_peak / formula.strength)
                        : ""});
  }
  std::string html = check.flagged ? warning(check.verdict) : paragraph(check.verdict);
  html += table({"Formula", "Mode", "Role", "Strength (kN)", "Analysis / formula"}, rows);
  for (const std::string& text : check.warnings) html += warning(text);
  Rows others;
  for (const strength::Inapplicable& formula : check.closed_forms.inapplicable) {
    others.push_back({formula.title, formula.reason});
  }
  if (others.empty()) return html;
  return html + folded("Formulas that do not apply", table({"Formula", "Reason"}, others));
}

std::string calculation_sheets(const strength::WallStrength& closed_forms) {
  std::string html = paragraph(
      "An equation is its source's unless it is marked: [checked] against an independent program, "
      "[recalled] from memory and unconfirmed, or [ours], derived for this program.");
  for (const strength::Formula& formula : closed_forms.formulas) {
    html += folded(fmt::format("{}: {} kN", formula.sheet.title, rounded(formula.strength / 1000)),
                   sheet_html(formula.sheet));
  }
  for (const strength::Sheet& part : closed_forms.parts) {
    html += folded(part.title, sheet_html(part));
  }
  return html;
}

std::string derived_sheet(const std::vector<mesh::Derived>& derived) {
  std::vector<std::string> parts;
  std::map<std::string, Rows> rows;
  for (const mesh::Derived& item : derived) {
    if (!rows.contains(item.part)) parts.push_back(item.part);
    const auto [factor, unit] = everyday_unit(item.unit);
    const bool is_count = unit.empty() && item.value == std::round(item.value);
    rows[item.part].push_back(
        {in_words(item.name), rounded(factor * item.value, is_count ? 1 : 4), unit});
  }
  std::string html;
  for (const std::string& part : parts) {
    html += titled(part, table({"Quantity", "Value", "Unit"}, rows[part]));
  }
  return folded("Springs and members of the analysis", side_by_side(html));
}

}  // namespace bracewall::report
