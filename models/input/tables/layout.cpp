#include "models/input/tables/layout.h"

#include <algorithm>
#include <map>
#include <span>

#include "models/input/tables/column_units.h"
#include "models/input/tables/dialect.h"
#include "models/input/tables/size_limits.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using Rows = std::span<const ParsedRow>;

std::size_t filled_cells(const ParsedRow& row) {
  return row.cells.size() - std::ranges::count(row.cells, "");
}

bool is_summary_label(std::string_view cell) {
  if (cell.size() > 20 || (cell[0] >= '0' && cell[0] <= '9')) return false;
  constexpr std::string_view labels[] = {
      "max",  "min",  "maximum", "minimum", "mean",     "average", "avg",
      "ave",  "sum",  "total",   "std",     "stdev",    "count",   "最大",
      "最小", "平均", "合計",    "合计",    "標準偏差", "summe",   "mittelwert"};
  const std::string plain = lower_case(plain_spelling(cell));
  return std::ranges::any_of(labels, [&](std::string_view label) {
    if (!plain.starts_with(label)) return false;
    const std::string_view rest = std::string_view(plain).substr(label.size());
    return rest.empty() || rest == "." || rest == ":" || rest == "値" || rest == "值" ||
           rest == " value";
  });
}

/// "1O.5" or "~12.5", but not "W1".
bool is_mistyped_number(std::string_view cell) {
  const auto digits =
      std::ranges::count_if(cell, [](char letter) { return letter >= '0' && letter <= '9'; });
  return 2 * static_cast<std::size_t>(digits) > cell.size() ||
         (has_digit(cell.substr(0, 2)) && cell.find_first_of("+-.0123456789") == 0);
}

std::vector<ParsedRow> sample_rows(const DataTable& table) {
  std::vector<ParsedRow> rows;
  std::string_view rest = table.text;
  const std::size_t unsampled = rest.size() - sample_of(rest).size();
  ParsedRow row;
  for (int line = 1; rest.size() > unsampled;) {
    row.take(rest, line, table);
    if (!row.is_blank()) rows.push_back(row);
  }
  return rows;
}

/// The run of like rows that holds the most numbers, and so surely holds readings.
Rows find_core(Rows rows) {
  Rows core;
  std::size_t most = 0;
  for (std::size_t start = 0, end = 0; start < rows.size(); start = std::max(end, start + 1)) {
    std::size_t weight = 0;
    for (end = start; end < rows.size() && rows[end].numeric_width() > 0 &&
                      rows[start].has_same_texts(rows[end]);
         ++end) {
      // A logger's settings are a label and a number; they must not outweigh a short record.
      const std::size_t numbers = rows[end].count(TableCell::Kind::number);
      weight +=
          numbers == 1 ? 1 : numbers * (rows[end].values[0].kind == TableCell::Kind::text ? 2 : 8);
    }
    if (weight >= most && weight > 0) {
      most = weight;
      core = rows.subspan(start, end - start);
    }
  }
  return core;
}

std::vector<bool> numeric_columns(Rows core) {
  std::vector<int> balance;
  for (const ParsedRow& row : core) {
    balance.resize(std::max(balance.size(), row.values.size()));
    for (std::size_t i = 0; i < row.values.size(); ++i) {
      balance[i] += row.values[i].kind == TableCell::Kind::number;
      balance[i] -= row.values[i].kind == TableCell::Kind::text;
    }
  }
  std::vector<bool> numeric(balance.size());
  for (std::size_t i = 0; i < balance.size(); ++i) numeric[i] = balance[i] > 0;
  return numeric;
}

std::size_t usual_width(Rows core, char delimiter) {
  std::map<std::size_t, int> rows_of_width;
  for (const ParsedRow& row : core) ++rows_of_width[row.numeric_width()];
  // Among spaces a blank leaves no trace, so the longest rows are the whole ones.
  if (delimiter == ' ') return rows_of_width.rbegin()->first;
  const auto by_rows = [](const auto& a, const auto& b) { return a.second < b.second; };
  return std::max(core[0].numeric_width(), std::ranges::max_element(rows_of_width, by_rows)->first);
}

/// Decimals have no sign, and either a fixed number of digits or, now and then, a leading zero.
bool may_split_decimals(Rows core, std::size_t width) {
  bool has_fixed_digits = width % 2 == 0;
  bool has_leading_zero = false;
  bool has_minus_zero = false;
  for (const ParsedRow& row : core) {
    if (row.text.find_first_of(".\"") != row.text.npos) return false;
    for (std::size_t i = 0; i < row.numeric_width(); ++i) {
      const std::string_view cell = row.cells[i];
      if (row.values[i].kind != TableCell::Kind::number) continue;
      has_minus_zero = has_minus_zero || cell == "-0";
      has_leading_zero = has_leading_zero || (i > 0 && cell.size() > 1 && cell[0] == '0');
      if (i % 2 == 1 &&
          (i >= core[0].cells.size() || cell.size() != core[0].cells[i].size() || cell[0] == '-'))
        has_fixed_digits = false;
    }
  }
  return has_fixed_digits || has_leading_zero || has_minus_zero;
}

std::vector<CellSpan> find_alignment(Rows core, std::size_t width) {
  std::vector<CellSpan> spans(width, {std::string_view::npos, 0});
  bool is_padded = false;
  for (const ParsedRow& row : core) {
    if (row.text.find('\t') != row.text.npos) return {};
    is_padded = is_padded || row.text.find("  ") != row.text.npos;
    for (std::size_t i = 0; i < width && row.numeric_width() == width; ++i) {
      const auto start = static_cast<std::size_t>(row.cells[i].data() - row.text.data());
      spans[i] = {std::min(spans[i].start, start),
                  std::max(spans[i].end, start + row.cells[i].size())};
    }
  }
  const auto overlap = [](CellSpan left, CellSpan right) { return left.end > right.start; };
  if (!is_padded || std::ranges::adjacent_find(spans, overlap) != spans.end()) return {};
  return spans;
}

/// Goes up from the core, past notes and earlier pages. A few rows of numbers above a header are
/// a logger's settings or channel numbers.
std::size_t find_first_reading(Rows rows, std::size_t core_start, const TableLayout& layout) {
  constexpr int fewest_on_a_page = 4;
  const bool has_pairs = std::ranges::count(layout.numeric, true) > 1;
  std::size_t first = core_start;
  int needed = 1;
  int run = 0;
  for (std::size_t i = core_start; i-- > 0;) {
    const std::size_t numbers = rows[i].count(TableCell::Kind::number);
    const std::size_t texts = rows[i].count(TableCell::Kind::text);
    const bool is_sparse = has_pairs && numbers < 2;
    const bool continues_body =
        first == i + 1 && rows[i].cells.size() > 1 &&
        (numbers > 0 || rows[i].text.find_first_of("Nn") != rows[i].text.npos ||
         std::ranges::count(rows[i].cells, uncalculated_mark) > 0);
    if (layout.is_reading(rows[i]) && (!is_sparse || continues_body)) {
      if (++run >= needed) {
        first = i;
        needed = 1;
      }
    } else {
      run = 0;
      if (texts > 1 || numbers == 0) needed = fewest_on_a_page;
    }
  }
  return first;
}

/// A logger ends the settings of its channels with a blank line, and the last may be bare numbers.
std::size_t pass_numeric_settings(Rows rows, std::size_t first, const TableLayout& layout) {
  const auto is_settings = [&](const ParsedRow& row) {
    return row.cells.size() >= layout.width && row.count(TableCell::Kind::text) >= 2 &&
           is_row_of_settings(row.cells);
  };
  const auto follows_blank = [&](std::size_t i) { return rows[i].line > rows[i - 1].line + 1; };
  if (std::ranges::none_of(rows.first(first), is_settings) || follows_blank(first)) return first;
  constexpr std::size_t most_rows = 3;
  for (std::size_t i = first + 1; i <= first + most_rows && i + 1 < rows.size(); ++i) {
    if (follows_blank(i) && !follows_blank(i + 1)) return i;
  }
  return first;
}

void start_body(TableLayout& layout, const DataTable& table, std::vector<ParsedRow> rows,
                std::size_t first) {
  const bool has_body = first < rows.size();
  layout.body_offset = has_body ? rows[first].text.data() - table.text.data() : table.text.size();
  layout.body_line = has_body ? rows[first].line : 0;
  rows.resize(first);
  layout.preamble = std::move(rows);
}

}  // namespace

void ParsedRow::take(std::string_view& rest, int& next_line, const DataTable& table) {
  text = rest;
  line = next_line;
  next_line += take_row(rest, table.format, cells);
  text.remove_suffix(rest.size());
  if (cells.size() > column_limit) refuse_too_many_columns({table.file, line});
  values.clear();
  for (const std::string_view cell : cells) values.push_back(read_cell(cell, table.format.decimal));
}

std::size_t ParsedRow::numeric_width() const {
  std::size_t width = values.size();
  while (width > 0 && values[width - 1].kind != TableCell::Kind::number) --width;
  return width;
}

std::size_t ParsedRow::count(TableCell::Kind kind) const {
  return std::ranges::count(values, kind, &TableCell::kind);
}

bool ParsedRow::has_label() const {
  return std::ranges::any_of(cells, [](std::string_view cell) { return cell.ends_with(':'); });
}

bool ParsedRow::has_same_texts(const ParsedRow& other) const {
  const auto is_text = [](const TableCell& cell) { return cell.kind == TableCell::Kind::text; };
  for (std::size_t i = std::min(numeric_width(), other.numeric_width()); i-- > 0;) {
    if (is_text(values[i]) != is_text(other.values[i])) return false;
  }
  return true;
}

bool ParsedRow::is_blank() const {
  return std::ranges::all_of(cells, [](std::string_view cell) {
    return cell.empty() || (cell.size() > 2 && cell.find_first_not_of("-=_+:") == cell.npos);
  });
}

bool ParsedRow::is_summary() const {
  return !cells.empty() && !cells[0].empty() && is_summary_label(cells[0]);
}

bool TableLayout::is_labelled_reading(const ParsedRow& row) const {
  if (row.cells.size() < width || row.text.starts_with('#')) return false;
  for (std::size_t i = 1; i < width; ++i) {
    if (is_numeric(i) && row.values[i].kind == TableCell::Kind::text) return false;
  }
  return row.count(TableCell::Kind::number) >= 2;
}

bool TableLayout::is_reading(const ParsedRow& row) const {
  // "(1), (2), (3)" numbers the columns.
  if (row.cells.size() > 1 && row.cells[0] == "(1)" && row.cells[1] == "(2)") return false;
  std::size_t numbers = 0;
  std::size_t marks = 0;
  std::size_t misplaced_texts = 0;
  bool leads = true;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const std::string_view cell = row.cells[i];
    if (cell.empty()) continue;
    const TableCell::Kind kind = row.values[i].kind;
    if (leads && kind != TableCell::Kind::number) {
      const bool is_label =
          kind == TableCell::Kind::text && is_numeric(i) && !is_mistyped_number(cell);
      const bool is_comment = cell.starts_with('#') &&
                              (kind == TableCell::Kind::text ? is_numeric(i) : cell.size() == 1);
      if (is_label || is_comment || is_summary_label(cell)) return false;
    }
    leads = false;
    numbers += kind == TableCell::Kind::number && (is_numeric(i) || row.values[i].unit.empty());
    marks += kind == TableCell::Kind::missing;
    misplaced_texts += kind == TableCell::Kind::text && is_numeric(i);
  }
  if (misplaced_texts == 0) return numbers + marks > 0;
  // "1e-3 rad" in a row of units reads as a number.
  return numbers >= misplaced_texts && !is_row_of_units(row.cells);
}

TableLayout find_layout_of_readings(const DataTable& table) {
  std::vector<ParsedRow> rows = sample_rows(table);
  Rows core = find_core(rows);
  if (core.empty()) {
    for (const ParsedRow& row : rows) {
      const auto formula = std::ranges::find(row.cells, uncalculated_mark);
      if (formula == row.cells.end()) continue;
      throw InputError({table.file, row.line},
                       uncalculated_problem(row.line, formula - row.cells.begin()));
    }
    throw InputError({table.file}, rows.empty() ? "the file is empty" : "found no rows of numbers");
  }
  TableLayout layout;
  layout.numeric = numeric_columns(core);
  while (core.size() > 1 &&
         (!layout.is_reading(core[0]) || core[0].cells.size() < core[1].numeric_width() / 2 + 1)) {
    core = core.subspan(1);
  }
  layout.width = usual_width(core, table.format.delimiter);
  layout.cells =
      std::ranges::min(core, {}, [](auto& row) { return row.cells.size(); }).cells.size();
  layout.may_split_decimals =
      table.format.delimiter == ',' && may_split_decimals(core, layout.width);
  if (table.format.delimiter == ' ') layout.alignment = find_alignment(core, layout.width);
  const std::size_t first = find_first_reading(rows, core.data() - rows.data(), layout);
  const std::size_t body = pass_numeric_settings(rows, first, layout);
  start_body(layout, table, std::move(rows), body);
  return layout;
}

TableLayout find_layout_of_list(const DataTable& table) {
  std::vector<ParsedRow> rows = sample_rows(table);
  if (rows.empty()) throw InputError({table.file}, "the file is empty");
  std::size_t most = 0;
  for (const ParsedRow& row : rows) {
    if (!row.text.starts_with('#')) most = std::max(most, filled_cells(row));
  }
  const auto is_header = [&](const ParsedRow& row) {
    return 2 * filled_cells(row) > most && !row.text.starts_with("# ");
  };
  const auto names = std::ranges::find_if(rows, is_header);
  if (names == rows.end()) throw InputError({table.file}, "found no row of column names");
  TableLayout layout;
  layout.width = names->cells.size();
  layout.numeric.assign(layout.width, true);
  const std::size_t header = names - rows.begin();
  rows.erase(rows.begin(), rows.begin() + header);
  const bool has_units = rows.size() > 1 && is_row_of_units(rows[1].cells);
  start_body(layout, table, std::move(rows), has_units ? 2 : 1);
  return layout;
}

}  // namespace bracewall
