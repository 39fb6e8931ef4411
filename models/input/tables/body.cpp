#include "models/input/tables/body.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "models/input/tables/blocks.h"
#include "models/input/tables/column_units.h"
#include "models/input/tables/header.h"
#include "models/input/text/text.h"

namespace bracewall {
namespace {

using After = TableSection::After;

/// More rows in a run than this, each led by a word, are text rather than readings with remarks.
constexpr std::size_t most_labelled_rows = 100;

/// Units written in the cells of a column.
struct CellUnit {
  std::string unit;
  bool has_bare_numbers = false;
};

class BodyReader {
public:
  BodyReader(DataTable& table, const TableLayout& layout, const BlockSurvey& blocks, bool is_list)
      : table_(table),
        layout_(layout),
        blocks_(blocks),
        is_list_(is_list),
        widest_(std::max(layout.width, table.columns.size())) {
    for (const ParsedRow& row : layout.preamble) preamble_.insert(trimmed(row.text));
  }

  /// Reads the rows that start before `end`, an offset in the text.
  void read(std::size_t end) {
    const std::string_view text = std::string_view(table_.text).substr(0, end);
    std::string_view rest = text.substr(layout_.body_offset);
    table_.rows.reserve(std::min<std::size_t>(std::ranges::count(rest, '\n') + 1, rest.size() / 8));
    ParsedRow row;
    for (int line = layout_.body_line; !rest.empty();) {
      row.take(rest, line, table_);
      if (row.is_blank()) continue;
      if (std::ranges::binary_search(blocks_.changes_of_header, row.line) && !table_.rows.empty()) {
        settle_labelled_rows(false);
        if (!interruption_) interruption_ = {After::note, row.line, table_.rows.size()};
        interruption_->after = After::other_header;
      }
      if (is_list_ ? row.text.starts_with("# ") : !layout_.is_reading(row)) {
        if (!is_list_ && !interruption_ && labelled_.size() < most_labelled_rows &&
            layout_.is_labelled_reading(row)) {
          labelled_.push_back(row);
        } else {
          settle_labelled_rows(false);
          skip(row);
        }
      } else if (!is_list_ && table_.format.delimiter == ' ' && row.cells.size() < layout_.width) {
        if (short_rows_++ == 0) first_short_line_ = row.line;
      } else {
        settle_labelled_rows(true);
        add(row);
      }
    }
    settle_labelled_rows(false);
    finish();
  }

private:
  /// Between readings, a row led by "crack" or "max" is a reading with a remark. At the end, or as
  /// one of "Max" and "Min", it is a summary.
  void settle_labelled_rows(bool readings_follow) {
    if (labelled_.empty()) return;
    const bool are_readings =
        readings_follow && std::ranges::count_if(labelled_, &ParsedRow::is_summary) < 2;
    for (const ParsedRow& row : labelled_) are_readings ? add(row) : skip(row);
    labelled_.clear();
  }

  void skip(const ParsedRow& row) {
    if (table_.skipped_lines++ == 0) first_skipped_line_ = row.line;
    if (!interruption_) interruption_ = {After::note, row.line, table_.rows.size()};
    if (preamble_.contains(trimmed(row.text))) {
      interruption_->after = std::max(interruption_->after, After::same_header);
    }
  }

  void add(const ParsedRow& row) {
    if (interruption_) table_.sections.push_back(*interruption_);
    interruption_.reset();
    if (!table_.sections.empty() && table_.sections.back().after == After::other_header) {
      widest_ = column_limit;
    }
    const char delimiter = table_.format.delimiter;
    if (row.numeric_width() > widest_ && (delimiter == ',' || is_list_)) {
      throw InputError(
          {table_.file, row.line},
          fmt::format("found {} cells where the table has {} columns; a number that holds "
                      "a comma must stand in quotes",
                      row.numeric_width(), widest_));
    }
    table_.rows.push_back(
        {static_cast<std::uint32_t>(row.text.data() - table_.text.data()), row.line});
    if (row.cells.size() > table_.columns.size()) table_.columns.resize(row.cells.size());
    if (row.cells.size() > cell_units_.size()) cell_units_.resize(row.cells.size());
    for (std::size_t i = 0; i < row.cells.size(); ++i) tally(row, i);
  }

  void tally(const ParsedRow& row, std::size_t index) {
    const TableCell& cell = row.values[index];
    TableColumn& column = table_.columns[index];
    if (cell.kind == TableCell::Kind::missing) {
      // Alone in its row, a formula is a total or a maximum and not a reading.
      if (column.first_uncalculated_line == 0 && row.cells[index] == uncalculated_mark &&
          std::ssize(row.cells) - std::ranges::count(row.cells, "") > 1)
        column.first_uncalculated_line = row.line;
      return;
    }
    CellUnit& known = cell_units_[index];
    if (known.unit.empty() && !cell.unit.empty()) known.unit = cell.unit;
    if (cell.kind == TableCell::Kind::number && (cell.unit.empty() || cell.unit == known.unit)) {
      known.has_bare_numbers = known.has_bare_numbers || (cell.unit.empty() && cell.value != 0);
      ++column.numbers;
      column.min = std::min(column.min, cell.value);
      column.max = std::max(column.max, cell.value);
    } else {
      ++column.texts;
      if (column.first_garbled_line == 0 && has_digit(plain_spelling(row.cells[index]))) {
        column.first_garbled_line = row.line;
      }
    }
  }

  void finish() {
    std::vector<TableColumn>& columns = table_.columns;
    cell_units_.resize(columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i) {
      columns[i].missing = table_.rows.size() - columns[i].numbers - columns[i].texts;
      const CellUnit& known = cell_units_[i];
      if (is_list_ || known.unit.empty()) continue;
      const bool is_unstated = columns[i].unit.empty() && known.has_bare_numbers;
      columns[i].unit = agreed_unit(is_unstated ? "none" : columns[i].unit, known.unit);
    }
    while (!columns.empty() && columns.back().name.empty() &&
           columns.back().missing == table_.rows.size()) {
      columns.pop_back();
    }
    if (table_.skipped_lines > 0) {
      table_.notes.push_back(fmt::format("skipped {} of text, starting at line {}",
                                         counted(table_.skipped_lines, "line"),
                                         first_skipped_line_));
    }
    if (short_rows_ > 0) {
      table_.notes.push_back(
          fmt::format("skipped {} with fewer than {} numbers, starting at line {}: "
                      "spaces do not show which column is blank",
                      counted(short_rows_, "row"), layout_.width, first_short_line_));
      table_.skipped_lines += short_rows_;
    }
  }

  DataTable& table_;
  const TableLayout& layout_;
  const BlockSurvey& blocks_;
  bool is_list_;
  std::size_t widest_;
  std::set<std::string_view> preamble_;
  std::vector<CellUnit> cell_units_;
  std::vector<ParsedRow> labelled_;
  std::optional<TableSection> interruption_;
  int first_skipped_line_ = 0;
  std::size_t short_rows_ = 0;
  int first_short_line_ = 0;
};

/// The first of the sections at the end that are too short to be readings: results below a note.
const TableSection* find_appendix(const DataTable& table) {
  constexpr std::size_t most_rows = 2;
  constexpr std::size_t readings_per_row = 5;  // at the least
  const TableSection* appendix = nullptr;
  for (auto section = table.sections.rbegin(); section != table.sections.rend(); ++section) {
    const std::size_t rows = table.rows.size() - section->first_row;
    const bool is_short = rows <= most_rows && readings_per_row * rows <= section->first_row;
    if (section->after == After::same_header || !is_short) break;
    appendix = &*section;
  }
  return appendix;
}

}  // namespace

void read_body(DataTable& table, const TableOptions& options) {
  const BlockSurvey blocks = options.is_list ? BlockSurvey{} : leave_out_side_blocks(table);
  const TableLayout layout =
      options.is_list ? find_layout_of_list(table) : find_layout_of_readings(table);
  table.format.alignment = layout.alignment;
  const TableHeader header = read_header(layout, table);
  std::vector<std::string> notes = table.notes;
  if (!header.doubt.empty()) notes.push_back(header.doubt);
  notes.insert(notes.end(), blocks.notes.begin(), blocks.notes.end());
  const auto read_until = [&](std::size_t end) {
    table.columns = header.columns;
    table.rows.clear();
    table.sections.clear();
    table.notes = notes;
    table.skipped_lines = 0;
    BodyReader(table, layout, blocks, options.is_list).read(end);
    table.skipped_lines += blocks.lines_left_out;
  };
  read_until(table.text.size());
  if (options.is_list) return;
  if (table.rows.empty()) throw InputError({table.file}, "found no rows of numbers");
  if (const TableSection* appendix = find_appendix(table)) {
    const int line = table.rows[appendix->first_row].line;
    const std::size_t rows = table.rows.size() - appendix->first_row;
    read_until(table.rows[appendix->first_row].offset);
    table.skipped_lines += rows;
    table.notes.push_back(
        fmt::format("skipped {} of numbers from line {}, as part of the notes below the table",
                    counted(rows, "row"), line));
  }
}

}  // namespace bracewall
