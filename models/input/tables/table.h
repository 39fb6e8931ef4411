#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "models/input/input_error.h"
#include "models/input/tables/cells.h"

namespace bracewall {

/// Whatever is left empty is found from the file.
struct TableOptions {
  std::string encoding;
  std::string decimal;  ///< "point" or "comma"
  std::string sheet;    ///< of a workbook: a name, or a number from 1
  std::string lines;    ///< "12-500", "12-" or "-500": the rest of the file is ignored
  /// A list has one row of names, perhaps a row of units, and then items, which may be all text.
  /// Otherwise the table is a series of readings, and titles and notes around it are set aside.
  bool is_list = false;
  bool as_keys = false;  ///< messages spell an option as a YAML key

  /// "--sheet 2" or "sheet: 2", for messages.
  [[nodiscard]] std::string spelt(std::string option, const std::string& value) const;
};

struct TableColumn {
  std::string name;     ///< without a unit in brackets; empty if the file gives none
  std::string unit;     ///< as the file gives it; empty if it does not
  std::string heading;  ///< the name with the words of the other header rows

  std::size_t numbers = 0;
  std::size_t missing = 0;     ///< blank cells, and marks such as NaN
  std::size_t texts = 0;       ///< other cells that are not numbers
  int first_garbled_line = 0;  ///< of a text that holds digits, and so may be a mistyped number
  int first_uncalculated_line = 0;  ///< of a formula that was saved without its value
  double min = std::numeric_limits<double>::infinity();
  double max = -std::numeric_limits<double>::infinity();

  [[nodiscard]] bool is_numeric() const { return numbers > texts; }
};

/// Rows that follow text in the middle of the file: a logger's next page, or another test.
struct TableSection {
  enum class After { note, same_header, other_header };
  After after;
  int line;  ///< where the text starts
  std::size_t first_row;
};

/// A table from CSV, TSV, space-aligned text or xlsx. Cells are parsed from the text on demand, so
/// a table takes little more memory than its file.
struct DataTable {
  static constexpr std::size_t size_limit = 1'000'000'000;  ///< bytes
  static constexpr std::size_t row_limit = 20'000'000;

  std::string file;
  std::string encoding;
  std::string sheet;  ///< empty for a text file
  CellFormat format;
  std::vector<TableColumn> columns;
  std::vector<TableSection> sections;  ///< after the first
  std::size_t skipped_lines = 0;       ///< notes and summaries among or below the rows
  std::vector<std::string> notes;      ///< what a user should know of how the file was read

  struct Row {
    std::uint32_t offset;  ///< in `text`
    int line;              ///< from 1
  };
  std::string text;
  std::vector<Row> rows;

  /// One trimmed and unquoted cell for each column.
  [[nodiscard]] std::vector<std::string> cells(std::size_t row) const;
  /// A cell of this table as a plain number, minding its decimal mark; empty for any other text.
  [[nodiscard]] std::optional<double> number(std::string_view cell) const;
  /// Whole columns in the file's units, with NaN where a cell is not a number.
  [[nodiscard]] std::vector<std::vector<double>> numbers(
      const std::vector<std::size_t>& chosen) const;
  /// The first column with this name, whatever its case and the width of its letters.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
  /// `column 3 "load"`, for messages.
  [[nodiscard]] std::string label(std::size_t column) const;
  [[nodiscard]] Place place(std::size_t row, std::size_t column) const;
};

/// Names a cell that holds `uncalculated_mark`, and says what to do.
std::string uncalculated_problem(int line, std::size_t column);

/// Throws InputError, or std::system_error if the file cannot be read.
DataTable read_table(const std::filesystem::path& path, const TableOptions& options = {});

/// The same from the bytes of a file. `file` is for messages.
DataTable parse_table(std::string bytes, const std::string& file, const TableOptions& options = {});

}  // namespace bracewall
