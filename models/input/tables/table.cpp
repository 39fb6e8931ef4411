#include "models/input/tables/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "models/input/tables/body.h"
#include "models/input/tables/dialect.h"
#include "models/input/tables/size_limits.h"
#include "models/input/tables/workbook.h"
#include "models/input/tables/workbook_codes.h"
#include "models/input/text/encoding.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

/// Blanks the lines before the range, so that the others keep their numbers.
void keep_lines(DataTable& table, const std::string& range) {
  const std::vector<std::string_view> ends = split(range, '-');
  std::size_t lines[] = {1, std::string::npos};
  bool readable = ends.size() == 2;
  for (std::size_t i = 0; i < 2 && readable; ++i) {
    const char* last = ends[i].data() + ends[i].size();
    const auto [end, error] = std::from_chars(ends[i].data(), last, lines[i]);
    readable = ends[i].empty() || (end == last && error == std::errc());
  }
  if (!readable || lines[0] < 1 || lines[1] < lines[0]) {
    throw InputError({table.file, 0, "lines"}, range, "a range of lines such as 12-500 or 12-");
  }
  std::string& text = table.text;
  std::size_t start = text.size();
  std::size_t end = 0;
  for (std::size_t line = 1; line <= lines[1] && end < text.size(); ++line) {
    if (line == lines[0]) start = end;
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  }
  if (start == text.size()) {
    throw InputError({table.file}, fmt::format("the file ends before line {}", lines[0]));
  }
  text.resize(end);
  text.replace(0, start, lines[0] - 1, '\n');
}

/// Names are all that a wrong guess of the encoding can change.
void note_guessed_encoding(DataTable& table, const TableOptions& options) {
  const auto is_plain = [](const TableColumn& column) { return is_ascii(column.heading); };
  if (!options.is_list && std::ranges::all_of(table.columns, is_plain)) return;
  table.notes.push_back(fmt::format(
      "the file does not show its encoding, and {} is a guess; if names look wrong, give {}",
      table.encoding, options.spelt("encoding", "NAME")));
}

std::vector<std::string_view> cells_of(const DataTable& table, std::size_t row) {
  std::string_view rest = std::string_view(table.text).substr(table.rows.at(row).offset);
  std::vector<std::string_view> cells;
  take_row(rest, table.format, cells);
  return cells;
}

}  // namespace

std::string TableOptions::spelt(std::string option, const std::string& value) const {
  if (!as_keys) return "--" + option + ' ' + value;
  std::ranges::replace(option, '-', '_');
  return '`' + option + ": " + value + '`';
}

std::vector<std::string> DataTable::cells(std::size_t row) const {
  std::vector<std::string> texts;
  for (const std::string_view cell : cells_of(*this, row)) texts.push_back(unescaped(cell));
  texts.resize(columns.size());
  return texts;
}

std::optional<double> DataTable::number(std::string_view cell) const {
  const TableCell read = read_cell(trimmed(cell), format.decimal);
  const bool is_plain = read.kind == TableCell::Kind::number && read.unit.empty();
  return is_plain ? std::optional(read.value) : std::nullopt;
}

std::vector<std::vector<double>> DataTable::numbers(const std::vector<std::size_t>& chosen) const {
  constexpr std::size_t cell_limit = 200'000'000;
  if (chosen.size() * rows.size() > cell_limit) {
    throw InputError(
        {file}, fmt::format("the columns in use hold more than the limit of {} cells", cell_limit));
  }
  std::vector<std::vector<double>> series(chosen.size());
  for (auto& values : series) values.assign(rows.size(), std::numeric_limits<double>::quiet_NaN());
  std::vector<std::string_view> texts;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    std::string_view rest = std::string_view(text).substr(rows[row].offset);
    take_row(rest, format, texts);
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      if (chosen[i] >= texts.size()) continue;
      const TableCell cell = read_cell(texts[chosen[i]], format.decimal);
      if (cell.kind == TableCell::Kind::number) series[i][row] = cell.value;
    }
  }
  return series;
}

std::optional<std::size_t> DataTable::find(std::string_view name) const {
  const std::string wanted = lower_case(plain_spelling(trimmed(name)));
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (lower_case(columns[i].name) == wanted) return i;
  }
  return std::nullopt;
}

std::string DataTable::label(std::size_t column) const {
  const std::string& name = columns.at(column).name;
  return fmt::format("column {}{}", column + 1, name.empty() ? "" : ' ' + in_quotes(name));
}

Place DataTable::place(std::size_t row, std::size_t column) const {
  const std::string& name = columns.at(column).name;
  return {file, rows.at(row).line, name.empty() ? label(column) : name};
}

std::string uncalculated_problem(int line, std::size_t column) {
  return fmt::format(
      "cell {} holds an uncalculated formula ({}); open the workbook in a spreadsheet program, "
      "recalculate it and save it again",
      cell_address(line, column), uncalculated_mark);
}

DataTable read_table(const std::filesystem::path& path, const TableOptions& options) {
  return parse_table(read_table_file(path), path.string(), options);
}

DataTable parse_table(std::string bytes, const std::string& file, const TableOptions& options) {
  DataTable table;
  table.file = file;
  bool encoding_is_guessed = false;
  if (is_workbook(bytes)) {
    Worksheet sheet = read_sheet(bytes, file, options);
    table.encoding = "UTF-8";
    table.sheet = std::move(sheet.name);
    table.text = std::move(sheet.text);
    table.notes = std::move(sheet.notes);
    table.format.delimiter = '\t';
  } else {
    if (!options.sheet.empty())
      throw InputError({file}, "this is not a workbook, so it has no sheets");
    DecodedText decoded = decode_text(std::move(bytes), file, options.encoding);
    table.encoding = std::move(decoded.encoding);
    table.text = std::move(decoded.text);
    encoding_is_guessed = decoded.is_guessed;
  }
  if (!options.lines.empty()) keep_lines(table, options.lines);
  if (table.sheet.empty()) table.format.delimiter = find_delimiter(table.text);
  table.format.decimal = find_decimal_mark(table, options);
  read_body(table, options);
  if (encoding_is_guessed) note_guessed_encoding(table, options);
  return table;
}

}  // namespace bracewall
