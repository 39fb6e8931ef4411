#pragma once

#include <string_view>
#include <vector>

#include "models/input/tables/table.h"

// Which lines of a table are its readings.
namespace bracewall {

/// The rows of text above the readings that are searched for their header.
constexpr std::size_t deepest_header = 200;

/// One row of the text, split and read.
struct ParsedRow {
  std::string_view text;
  int line = 0;
  std::vector<std::string_view> cells;
  std::vector<TableCell> values;

  /// Removes a row from `rest`, and counts its lines onto `next_line`.
  void take(std::string_view& rest, int& next_line, const DataTable& table);
  /// The number of cells up to the last that holds a number.
  [[nodiscard]] std::size_t numeric_width() const;
  [[nodiscard]] std::size_t count(TableCell::Kind kind) const;
  [[nodiscard]] bool is_blank() const;
  /// Whether a cell ends in a colon, as in a title: "Time:".
  [[nodiscard]] bool has_label() const;
  /// Whether text stands in the same columns of both rows, as far as both hold numbers.
  [[nodiscard]] bool has_same_texts(const ParsedRow& other) const;
  /// Whether it is led by a word such as "Max" or "Mean".
  [[nodiscard]] bool is_summary() const;
};

struct TableLayout {
  std::vector<ParsedRow> preamble;  ///< the titles and headers
  std::size_t body_offset = 0;      ///< of the first reading
  int body_line = 1;
  std::vector<bool> numeric;  ///< for each column, whether it holds numbers
  std::size_t width = 0;      ///< the numeric_width of a whole row
  std::size_t cells = 0;      ///< that every such row has, with the empty ones at its end
  /// Every second cell looks like the decimals of the one before: "0,50,12,05".
  bool may_split_decimals = false;
  std::vector<CellSpan> alignment;

  [[nodiscard]] bool is_numeric(std::size_t column) const {
    return column < numeric.size() && numeric[column];
  }
  /// False for titles, headers, notes, a logger's settings and a spreadsheet's summaries.
  [[nodiscard]] bool is_reading(const ParsedRow& row) const;
  /// Whether the row would be a reading but for a word in its first cell.
  [[nodiscard]] bool is_labelled_reading(const ParsedRow& row) const;
};

/// Throws InputError if the text has no rows of numbers.
TableLayout find_layout_of_readings(const DataTable& table);

/// The preamble ends with the row of names, or with a row of units below it.
TableLayout find_layout_of_list(const DataTable& table);

}  // namespace bracewall
