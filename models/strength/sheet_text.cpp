#include <fmt/core.h>

#include <set>

#include "models/strength/layout.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {
namespace {

std::string inputs_text(const Sheet& sheet) {
  Rows rows{{"Inputs"}};
  for (const Value& input : sheet.inputs) {
    const Shown value = shown(input);
    rows.push_back({input.name, input.symbol, value.number, value.unit, input.equation});
  }
  return columns(rows, "<<><<");
}

/// The names in a table of inputs are keys that the user types, and are shown as they are.
std::string table_text(const Table& table, bool is_input) {
  const auto named = [&](const std::string& name) { return is_input ? name : in_words(name); };
  Rows rows(2);
  for (const Table::Column& column : table.columns) {
    const std::string unit = shown(0, column.unit).unit;
    rows[0].push_back(named(column.name));
    rows[1].push_back(unit.empty() ? column.symbol : fmt::format("{} [{}]", column.symbol, unit));
  }
  for (const auto& cells : table.rows) {
    std::vector<std::string>& row = rows.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::optional<double>& cell = cells[i];
      row.push_back(cell ? shown(*cell, table.columns[i].unit).number : "-");
    }
  }
  return fmt::format("\n{}\n{}", named(table.name),
                     columns(rows, std::string(table.columns.size(), '>')));
}

/// A step's heading carries the basis of its first value; a value with another names its own.
std::string steps_text(const Sheet& sheet) {
  Rows rows;
  for (const Step& step : sheet.steps) {
    if (step.values.empty()) continue;
    const Basis usual = step.values.front().basis;
    rows.push_back({fmt::format("{} [{}]", step.title, basis_name(usual))});
    for (const Value& value : step.values) {
      const Shown text = shown(value);
      const bool is_number = std::holds_alternative<double>(value.value);
      std::string equation = is_number ? "= " + value.equation : value.equation;
      if (value.basis != usual) equation += fmt::format("  [{}]", basis_name(value.basis));
      rows.push_back({in_words(value.name), value.symbol, text.number, text.unit, equation});
    }
  }
  return columns(rows, "<<><<");
}

std::string results_text(const Sheet& sheet) {
  Rows results{{"Result"}};
  for (const Step& step : sheet.steps) {
    for (const Value& value : step.values) {
      if (!value.is_result) continue;
      const Shown text = shown(value);
      results.push_back({in_words(value.name), value.symbol, text.number, text.unit});
    }
  }
  for (std::size_t i = 0; i < sheet.limits.size() && i < 2; ++i) {
    const Limit& limit = sheet.limits[i];
    const Shown text = shown(limit.strength, "N");
    results.push_back({(i == 0 ? "governing mode: " : "runner-up: ") + in_words(limit.mode),
                       limit.symbol, text.number, text.unit});
  }
  return columns(results, "<<><");
}

std::string legend(const Sheet& sheet) {
  constexpr std::string_view meanings[] = {"stated in the source, with misprints corrected",
                                           "agrees with an independent public implementation",
                                           "from memory and unconfirmed",
                                           "bracewall's own derivation or decision"};
  std::set<Basis> used;
  for (const Step& step : sheet.steps) {
    for (const Value& value : step.values) used.insert(value.basis);
  }
  std::string text;
  for (const Basis basis : used) {
    text += fmt::format("{}[{}] {}", text.empty() ? "" : "; ", basis_name(basis),
                        meanings[static_cast<int>(basis)]);
  }
  return paragraph("Labels: ", text + ".");
}

}  // namespace

std::string sheet_text(const Sheet& sheet) {
  std::string text = sheet.title + "\n";
  text += paragraph("Source: ", sheet.source) + paragraph("Scope:  ", sheet.scope) + legend(sheet);
  text += inputs_text(sheet);
  for (const Table& table : sheet.input_tables) text += table_text(table, true);
  text += steps_text(sheet);
  for (const Table& table : sheet.tables) text += table_text(table, false);
  text += results_text(sheet);
  const std::string remarks =
      paragraphs("Note: ", sheet.notes) + paragraphs("Warning: ", sheet.warnings);
  return remarks.empty() ? text : text + "\n" + remarks;
}

}  // namespace bracewall::strength
