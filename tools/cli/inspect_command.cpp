#include <fmt/core.h>

#include <utility>

#include "models/input/files.h"
#include "solver/results/result.h"
#include "tools/cli/file_options.h"
#include "tools/common/json.h"
#include "tools/compare/summaries.h"
#include "tools/report/record_page.h"

namespace bracewall::cli {
namespace {

struct Inspection {
  DataTable table;
  RecordColumns columns;
  std::optional<TestRecord> record;  ///< absent while there are questions
  std::vector<std::string> notes;
};

/// A file that cannot yet be compared is still shown, since that is how a user finds the options.
Inspection inspect(const std::string& file, const RecordOptions& options) {
  Inspection found{read_table(file, options.table)};
  found.columns = choose_columns(found.table, options);
  // The text can be large, and only the record needs it.
  std::string text = std::exchange(found.table.text, {});
  DataTable whole = found.table;
  whole.text = std::move(text);
  try {
    if (found.columns.questions.empty()) found.record = make_record(std::move(whole), options);
  } catch (const InputError& error) {
    found.columns.questions.emplace_back(error.what());
  }
  found.notes = found.record ? found.record->notes : found.table.notes;
  if (found.record && !found.record->peak_note.empty())
    found.notes.push_back(found.record->peak_note);
  return found;
}

Json record_json(const TestRecord& record) {
  const LoadingPath& path = record.path;
  const bool is_history = !record.is_listed_envelope;
  return {{"peak_load", extent(path.smooth_load)},
          {"reversals", is_history ? path.legs.size() - 1 : 0},
          {"holds", path.holds.size()},
          {"cycles", is_history ? cycles(path).size() : 0}};
}

Json as_json(const Inspection& found) {
  const DataTable& table = found.table;
  Json columns = Json::array();
  std::size_t skipped_cells = 0;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const TableColumn& column = table.columns[i];
    const std::string use = column_use(found.columns, i);
    const bool is_numeric = column.is_numeric();
    if (column.texts <= column.numbers) skipped_cells += column.missing + column.texts;
    columns.push_back({{"name", column.name},
                       {"unit", column.unit},
                       {"min", is_numeric ? Json(column.min) : Json()},
                       {"max", is_numeric ? Json(column.max) : Json()},
                       {"numbers", column.numbers},
                       {"skipped", column.missing + column.texts},
                       {"read_as", text_or_null(use)}});
  }
  const bool is_text = table.sheet.empty();
  return {{"encoding", table.encoding},
          {"sheet", text_or_null(table.sheet)},
          {"delimiter", is_text ? Json(delimiter_name(table.format.delimiter)) : Json()},
          {"decimal", table.format.decimal == ',' ? "comma" : "point"},
          {"rows", table.rows.size()},
          {"columns", columns},
          {"skipped_cells", skipped_cells},
          {"skipped_lines", table.skipped_lines},
          {"record", found.record ? record_json(*found.record) : Json()},
          {"notes", found.notes},
          {"questions", found.columns.questions}};
}

void write_page(const Inspection& found, const std::filesystem::path& page) {
  if (!found.record) {
    std::string problem = "the record cannot be drawn yet";
    for (const std::string& question : found.columns.questions) problem += "\n  " + question;
    throw InputError({found.table.file}, problem);
  }
  write_file_atomically(page, report::record_page(*found.record));
}

Exit inspect_file(const Arguments& arguments) {
  const std::string& file = arguments.get("TEST");
  if (looks_like_result(file)) {
    throw InputError({file}, "this is a result and no test record; \"bracewall report\" shows it");
  }
  std::filesystem::path page;
  if (arguments.has("--output")) page = output_file(arguments, "TEST", "", Output::record_page);
  const Inspection found = inspect(file, record_options(arguments));
  const bool is_json = arguments.has("--json");
  // The columns come first, as they help to answer the questions that can keep the page back.
  if (!is_json) fmt::print("{}\n", table_summary(found.table, found.columns));
  if (!page.empty()) write_page(found, page);
  if (is_json) {
    fmt::print("{}", json_text(as_json(found)));
    return Exit::success;
  }
  if (found.record) fmt::print("{}", record_summary(*found.record));
  for (const std::string& note : found.notes) fmt::print("Note: {}\n", note);
  if (!found.record) fmt::print("Before this file can be compared with a model:\n");
  for (const std::string& question : found.columns.questions) fmt::print("  - {}\n", question);
  if (!page.empty() && !std::filesystem::is_other(page)) fmt::print("Wrote {}\n", page.string());
  return Exit::success;
}

}  // namespace

Command inspect_command() {
  using Kind = Option::Kind;
  return {
      "inspect",
      "Show how a test file is read: its encoding, columns, units and rows.",
      with_record_options(
          {{Kind::argument, "TEST", "A test file: CSV, TSV, space-aligned text or xlsx",
            "TEST.csv"},
           {Kind::value, "-o,--output",
            "Also draw the record, with its reversals, holds, envelope and peak", "RECORD.html"},
           {Kind::flag, "--json", "Print one JSON object, in the file's own units", ""}}),
      {"bracewall inspect test.csv", "bracewall inspect test.csv -o record.html",
       "bracewall inspect raw.txt --displacement 1 --displacement-unit mm --load 2 --load-unit kN"},
      inspect_file};
}

}  // namespace bracewall::cli
