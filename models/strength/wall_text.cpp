#include <fmt/core.h>

#include <algorithm>

#include "models/strength/cross_check.h"
#include "models/strength/layout.h"
#include "models/strength/wall_strength.h"

namespace bracewall::strength {
namespace {

std::string_view standing(const WallStrength& strength, const Formula& formula) {
  if (&formula == strength.governing()) return "governs";
  if (&formula == strength.runner_up()) return "runner-up";
  return formula.is_limit ? "" : "second opinion";
}

enum class Listed { limits, all };

std::string formula_table(const WallStrength& strength, Listed listed,
                          const CrossCheck* check = nullptr) {
  const auto kilonewtons = [](double force) { return fmt::format("{:.1f} kN", force / 1e3); };
  Rows rows{{"formula", "strength", "computed/formula", "mode", ""}};
  if (check != nullptr) {
    rows.push_back(
        {"(computed peak)", kilonewtons(check->computed_peak), "", check->computed_mode, ""});
  }
  for (const Formula& formula : strength.formulas) {
    if (listed == Listed::limits && !formula.is_limit) continue;
    const double ratio = check != nullptr ? check->computed_peak / formula.strength : 0;
    rows.push_back({formula.title, kilonewtons(formula.strength), fmt::format("{:.2f}", ratio),
                    in_words(formula.mode), std::string(standing(strength, formula))});
  }
  if (check != nullptr) return columns(rows, "<>><<");
  for (std::vector<std::string>& row : rows) row.erase(row.begin() + 2);
  return columns(rows, "<><<");
}

std::string inapplicable_text(const WallStrength& strength) {
  std::string text = "\nFormulas that do not apply\n";
  for (const Inapplicable& formula : strength.inapplicable) {
    text += paragraph(fmt::format("  {:<34}", formula.title), formula.reason);
  }
  return text;
}

/// The wall's warnings, then those of its formulas; one that several formulas share stands once.
std::string warnings_text(std::vector<std::string> warnings, const WallStrength& strength) {
  for (const Formula& formula : strength.formulas) {
    for (const std::string& warning : formula.sheet.warnings) {
      const std::string ending = ": " + warning;
      const auto shared = std::ranges::find_if(
          warnings, [&](const std::string& earlier) { return earlier.ends_with(ending); });
      if (shared == warnings.end()) {
        warnings.push_back(formula.title + ending);
      } else {
        shared->insert(shared->size() - ending.size(), ", " + formula.title);
      }
    }
  }
  return warnings.empty() ? "" : "\n" + paragraphs("Warning: ", warnings);
}

/// These inputs are derived from the wall, so nobody types their keys.
std::string derived_sheet_text(Sheet sheet) {
  for (Value& input : sheet.inputs) input.name = in_words(input.name);
  for (Table& table : sheet.input_tables) {
    table.name = in_words(table.name);
    for (Table::Column& column : table.columns) column.name = in_words(column.name);
  }
  return sheet_text(sheet);
}

}  // namespace

std::string wall_strength_text(const WallStrength& strength) {
  const std::string rule = "\n" + std::string(100, '-') + "\n";
  std::string text;
  for (const Formula& formula : strength.formulas) text += derived_sheet_text(formula.sheet) + rule;
  for (const Sheet& part : strength.parts) text += derived_sheet_text(part) + rule;
  text += "Lateral strength of the wall\n";
  text +=
      strength.formulas.empty() ? "  No formula applies.\n" : formula_table(strength, Listed::all);
  return text + inapplicable_text(strength) + warnings_text(strength.warnings, strength);
}

std::string short_text(const CrossCheck& check) {
  return "Cross-check\n" + formula_table(check.closed_forms, Listed::limits, &check) +
         paragraph("", check.verdict) + paragraphs("Warning: ", check.warnings);
}

std::string full_text(const CrossCheck& check) {
  return formula_table(check.closed_forms, Listed::all, &check) +
         inapplicable_text(check.closed_forms) + warnings_text(check.warnings, check.closed_forms) +
         "\n" + paragraph("", check.verdict);
}

}  // namespace bracewall::strength
