#include "models/input/tables/header.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <span>

#include "models/input/tables/column_units.h"
#include "models/input/tables/dialect.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using Texts = std::vector<std::string>;

std::string_view without_comment_sign(std::string_view text) {
  const bool is_percent_unit = trimmed(text) == "%";
  const std::size_t signs = is_percent_unit ? 0 : text.find_first_not_of("#%/!");
  return text.substr(std::min(signs, text.size()));
}

/// Each word of a line goes to the nearest column of numbers below it.
Texts split_by_position(const ParsedRow& row, const std::vector<CellSpan>& spans) {
  Texts cells(spans.size());
  for (const std::string_view word : row.cells) {
    if (without_comment_sign(word).empty()) continue;
    // Wide letters take three bytes and two places.
    const auto place = [&](const char* at) {
      const auto is_wide = [](unsigned char byte) { return byte >= 0xE3; };
      return at - row.text.data() - std::count_if(row.text.data(), at, is_wide);
    };
    const std::ptrdiff_t start = place(word.data());
    const std::ptrdiff_t end = place(word.data() + word.size());
    const auto gap = [&](CellSpan span) {
      return std::max<std::ptrdiff_t>(span.start, start) - std::min<std::ptrdiff_t>(span.end, end);
    };
    std::string& cell = cells[std::ranges::min_element(spans, {}, gap) - spans.begin()];
    cell += (cell.empty() ? "" : " ") + std::string(word);
  }
  return cells;
}

/// Names may hold spaces themselves, so the split that gives one name to each column is taken.
Texts split_among_spaces(const ParsedRow& row, const TableLayout& layout, bool is_header) {
  enum class Break { after_wide_gap, before_word, after_unit, everywhere };
  Texts cells;
  for (const Break rule :
       {Break::after_wide_gap, Break::before_word, Break::after_unit, Break::everywhere}) {
    cells.clear();
    std::string_view before;
    for (std::string_view word : row.cells) {
      if (cells.empty() && word != "%") word = without_comment_sign(word);
      if (word.ends_with(',')) word.remove_suffix(1);
      if (word.empty()) continue;
      bool breaks = cells.empty() || rule == Break::everywhere;
      if (!breaks) {
        const std::string_view gap(before.data() + before.size(), word.data());
        const std::string last = plain_spelling(cells.back());
        const bool in_brackets = last.find_last_of("[(") + 1 > last.find_last_of("])") + 1;
        const bool is_unit = plain_spelling(word).find_first_of("[(") == 0 ||
                             split_heading("x " + std::string(word)).unit == word;
        breaks = rule == Break::after_wide_gap ? gap != " "
                 : rule == Break::before_word
                     ? !in_brackets && !is_unit
                     : !is_unit && (last.ends_with(']') || last.ends_with(')'));
      }
      if (breaks) cells.emplace_back();
      cells.back() += (breaks ? "" : " ") + std::string(word);
      before = word;
    }
    if (cells.size() >= layout.width && cells.size() <= layout.numeric.size()) return cells;
  }
  const bool is_spread =
      trimmed(without_comment_sign(row.text)).find("  ") != std::string_view::npos;
  if (is_header && !layout.alignment.empty() && (is_spread || row.text.starts_with("  "))) {
    return split_by_position(row, layout.alignment);
  }
  return {};
}

/// The cells of a row of the preamble, each above its column.
Texts cells_above_columns(const ParsedRow& row, const TableLayout& layout, const DataTable& table) {
  if (std::string plain(row.text); row.cells.size() < layout.width && respell_separators(plain)) {
    ParsedRow respelt;
    std::string_view rest = plain;
    int line = row.line;
    respelt.take(rest, line, table);
    return respelt.cells.empty() ? Texts{} : cells_above_columns(respelt, layout, table);
  }
  constexpr std::size_t longest_spaced_header = 20'000;
  if (table.format.delimiter == ' ') {
    if (row.text.size() > longest_spaced_header) return {};
    return split_among_spaces(row, layout, row.line + 3 >= layout.body_line);
  }
  Texts cells;
  for (const std::string_view cell : row.cells) cells.push_back(unescaped(cell));
  if (cells[0].starts_with('#') && cells[0].size() > 1) {
    cells[0] = std::string(trimmed(without_comment_sign(cells[0])));
  }
  // Tabs are often doubled to line names up with their numbers.
  Texts filled = cells;
  std::erase(filled, "");
  const auto numeric = static_cast<std::size_t>(std::ranges::count(layout.numeric, true));
  if (table.format.delimiter == '\t' && table.sheet.empty() && filled.size() == numeric &&
      numeric == layout.width) {
    return filled;
  }
  return cells;
}

std::vector<std::string_view> views(const Texts& cells) {
  return {cells.begin(), cells.end()};
}

struct HeaderRow {
  int line;
  Texts cells;
  std::size_t words = 0;     ///< above columns of numbers
  std::size_t channels = 0;  ///< those that only number a channel: "CH-01"
  bool has_numbers = false;
  bool is_units = false;
  bool is_title = false;  ///< or a setting: "Height:, 2000"
};

bool is_channel(std::string_view cell) {
  const std::string lower = lower_case(plain_spelling(cell));
  return lower.starts_with("ch") && has_digit(lower) &&
         lower.find_first_not_of("chanelo0123456789 -_.") == std::string::npos;
}

HeaderRow describe(const ParsedRow& source, bool is_below_names, const TableLayout& layout,
                   const DataTable& table) {
  HeaderRow row{source.line, cells_above_columns(source, layout, table)};
  row.is_units = is_row_of_units(views(row.cells), is_below_names);
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const std::string plain = plain_spelling(row.cells[i]);
    const TableCell::Kind kind = read_cell(plain, table.format.decimal).kind;
    row.is_title = row.is_title || (i == 0 && (plain.ends_with(':') || plain.ends_with('=')));
    row.has_numbers = row.has_numbers || kind == TableCell::Kind::number;
    if (kind != TableCell::Kind::text || !layout.is_numeric(i)) continue;
    ++row.words;
    row.channels += is_channel(plain);
  }
  // Among spaces, "Test of wall 3" can have as many words as the table has columns.
  row.is_title = row.is_title || (table.format.delimiter == ' ' && row.has_numbers);
  return row;
}

bool is_labelled_as_names(const HeaderRow& row) {
  const std::string label = row.cells.empty() ? "" : lower_case(plain_spelling(row.cells[0]));
  constexpr std::string_view labels[] = {"ch名称",       "名称",         "信号名",   "ch名",
                                         "測点名",       "チャンネル名", "通道名称", "ch name",
                                         "channel name", "signal name",  "long name"};
  return std::ranges::find(labels, label) != std::end(labels);
}

bool may_be_names(const HeaderRow& row, std::size_t numeric_columns) {
  return !row.is_units && !row.is_title && row.words >= std::min<std::size_t>(2, numeric_columns);
}

/// The row nearest to the readings that has words above at least half of their columns. Mere
/// channel numbers give way to names just above them.
const HeaderRow* find_full_names(const std::vector<HeaderRow>& rows, std::size_t numeric_columns) {
  const HeaderRow* names = nullptr;
  for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
    if (!may_be_names(*row, numeric_columns) || 2 * row->words < numeric_columns) continue;
    if (is_labelled_as_names(*row)) return &*row;
    const bool replaces_channels = names != nullptr && 2 * names->channels >= names->words &&
                                   names->line - row->line <= 2 && row->words >= names->channels &&
                                   !row->has_numbers;
    if (names == nullptr || replaces_channels) names = &*row;
  }
  return names;
}

/// Beside a spreadsheet's unnamed helper columns, the names may be few. Such a row is taken if no
/// fuller one is found, or if it lies below that one and only it has units.
const HeaderRow* find_names(const std::vector<HeaderRow>& rows, std::size_t numeric_columns) {
  const auto has_units = [&](const HeaderRow& row) {
    const auto states_unit = [](const auto& cell) { return !split_heading(cell).unit.empty(); };
    return (&row != &rows.back() && (&row)[1].is_units) ||
           std::ranges::count_if(row.cells, states_unit) >= 2;
  };
  const HeaderRow* full = find_full_names(rows, numeric_columns);
  if (full != nullptr && (has_units(*full) || is_labelled_as_names(*full))) return full;
  for (auto row = rows.rbegin(); row != rows.rend() && &*row != full; ++row) {
    if (!may_be_names(*row, numeric_columns) || 2 * row->words >= numeric_columns) continue;
    if (full == nullptr || has_units(*row)) return &*row;
  }
  return full;
}

/// A logger may list each channel's settings between its units and its readings. They would pass
/// for names, or for more units, so the header ends with the row of units.
void drop_settings_below_units(std::vector<HeaderRow>& rows, const TableLayout& layout) {
  const auto is_measure = [](const std::string& cell) {
    return parse_unit(without_brackets(cell)).has_value();
  };
  std::size_t units = 0;
  std::ptrdiff_t most_measures = 0;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    const HeaderRow& names = rows[i - 1];
    if (!rows[i].is_units || names.words < 2 || names.is_units || names.is_title ||
        names.cells.size() < layout.width || is_repetitive(views(names.cells)))
      continue;
    const std::ptrdiff_t measures = std::ranges::count_if(rows[i].cells, is_measure);
    if (measures > most_measures || (measures == most_measures && i + 1 == rows.size())) {
      units = i;
      most_measures = measures;
    }
  }
  if (units == 0) return;
  const std::span below = std::span(rows).subspan(units + 1);
  const auto is_settings = [](const HeaderRow& row) {
    Texts unnumbered = row.cells;  // "Serial No. 17" repeats "Serial No. 18"
    for (std::string& cell : unnumbered)
      std::erase_if(cell, [](char letter) { return letter >= '0' && letter <= '9'; });
    return is_repetitive(views(unnumbered)) || is_row_of_settings(views(row.cells));
  };
  // One or two rows of plain words may be the names themselves, under the gauges and their units.
  const bool may_be_names_below = below.size() <= 2 && std::ranges::none_of(below, is_settings);
  if (!may_be_names_below && std::ranges::none_of(below, is_labelled_as_names))
    rows.resize(units + 1);
}

/// Why the names may not stand above their own columns; empty if they do.
std::string misalignment(const HeaderRow& names, const TableLayout& layout) {
  std::size_t named = names.cells.size();
  while (named > 0 && names.cells[named - 1].empty()) --named;
  // An empty cell at the end of the header stands for a column, unless every row ends with one.
  const bool is_short = names.cells.size() < layout.width ||
                        (named < layout.width && names.cells.size() < layout.cells);
  const bool is_split = layout.may_split_decimals && named < layout.width &&
                        layout.width <= 2 * named && !names.cells[0].empty();
  if (!is_short && !is_split) return "";
  return fmt::format(
      "line {} has {} names for {} columns{}, so it is not used as the header", names.line, named,
      layout.width,
      layout.may_split_decimals ? " (decimal commas may have split the numbers)" : "");
}

bool tells_columns_apart(const std::vector<TableColumn>& columns, const TableLayout& layout) {
  std::set<std::string> seen;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!layout.is_numeric(i)) continue;
    if (columns[i].name.empty() || !seen.insert(columns[i].name + columns[i].unit).second)
      return false;
  }
  return true;
}

void join(std::string& words, const std::string& more, bool in_front) {
  if (more.empty()) return;
  words = words.empty() ? more : in_front ? more + ' ' + words : words + ' ' + more;
}

/// Adds another row of the header to the headings, and to the names while these are not distinct.
/// A cell above the names spans the blank cells to its right, as a merged cell does.
void add_row(std::vector<TableColumn>& columns, const HeaderRow& row, bool is_above,
             const TableLayout& layout) {
  const bool joins_names = !tells_columns_apart(columns, layout);
  if (!joins_names && row.words < 3) return;
  NameAndUnit span;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    TableColumn& column = columns[i];
    const bool is_blank = i >= row.cells.size() || row.cells[i].empty();
    if (!is_blank) span = split_heading(row.cells[i]);
    if (is_blank && (!is_above || !joins_names || column.name.empty())) continue;
    join(column.heading, span.name, is_above);
    if (joins_names) join(column.name, span.name, is_above);
    if (column.unit.empty()) column.unit = span.unit;
  }
}

}  // namespace

TableHeader read_header(const TableLayout& layout, const DataTable& table) {
  std::vector<HeaderRow> rows;
  for (std::size_t i = std::max(layout.preamble.size(), deepest_header) - deepest_header;
       i < layout.preamble.size(); ++i) {
    const bool is_below_names = !rows.empty() && rows.back().words > 1 && !rows.back().is_title;
    rows.push_back(describe(layout.preamble[i], is_below_names, layout, table));
  }
  drop_settings_below_units(rows, layout);
  constexpr std::ptrdiff_t most_rows = 40;
  rows.erase(rows.begin(), rows.end() - std::min(std::ssize(rows), most_rows));
  const HeaderRow* names = find_names(rows, std::ranges::count(layout.numeric, true));
  TableHeader header;
  if (names != nullptr && table.sheet.empty()) header.doubt = misalignment(*names, layout);
  if (!header.doubt.empty()) return header;
  if (names == nullptr && !rows.empty() && !rows.back().is_units) {
    header.doubt = fmt::format(
        "line {} has no name for each column, so it is not used as the header", rows.back().line);
  }
  header.columns.resize(std::max(layout.width, names != nullptr ? names->cells.size() : 0));
  if (names != nullptr) {
    for (std::size_t i = 0; i < names->cells.size(); ++i) {
      const auto [name, unit] = split_heading(names->cells[i]);
      header.columns[i] = {name, unit, name};
    }
    const auto is_part = [](const HeaderRow& row) {
      return row.words >= 2 && !row.is_title && !row.is_units;
    };
    const std::size_t at = names - rows.data();
    for (std::size_t i = at; i-- > 0 && at - i <= 3 && (is_part(rows[i]) || rows[i].is_units);) {
      if (!rows[i].is_units) add_row(header.columns, rows[i], true, layout);
    }
    for (std::size_t i = at + 1; i < rows.size(); ++i) {
      if (is_part(rows[i])) add_row(header.columns, rows[i], false, layout);
    }
  }
  const bool has_own_units = names != nullptr && names != &rows.back() && names[1].is_units;
  for (const HeaderRow& row : rows) {
    if (!row.is_units || (table.format.delimiter == ' ' && row.cells.size() < layout.width))
      continue;
    // Far above the names, "Unit,mm" is a setting that belongs to no column.
    const bool is_above = names != nullptr && row.line < names->line;
    if (is_above && has_own_units && names->line - row.line > 2) continue;  // another table's
    if (is_above &&
        (row.cells.size() < layout.width || (row.words < 3 && labels_units(row.cells[0]))))
      continue;
    for (std::size_t i = 0; i < std::min(row.cells.size(), header.columns.size()); ++i) {
      const std::string unit = without_brackets(row.cells[i]);
      if (!labels_units(unit)) header.columns[i].unit = agreed_unit(header.columns[i].unit, unit);
    }
  }
  return header;
}

}  // namespace bracewall
