#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// The rows of a table as cells, and cells as numbers.
namespace bracewall {

constexpr std::size_t column_limit = 16'384;

/// Stands for a workbook's formula that was saved without its value.
constexpr std::string_view uncalculated_mark = "#FORMULA?";

/// Where a cell stands in its line, in bytes.
struct CellSpan {
  std::size_t start;
  std::size_t end;
};

struct CellFormat {
  char delimiter = ',';  ///< ' ' stands for any run of spaces and tabs
  char decimal = '.';
  /// The columns of space-aligned text, which show where a row has blanks. Empty if not aligned.
  std::vector<CellSpan> alignment;
};

/// Removes the first row of `text`. Its cells are trimmed and lose their outer quotes; a quoted
/// cell may hold line breaks. Stops storing cells just past `column_limit`. Returns the number of
/// lines removed.
int take_row(std::string_view& text, const CellFormat& format,
             std::vector<std::string_view>& cells);

/// A cell from take_row with its doubled quotes made single.
std::string unescaped(std::string_view cell);

struct TableCell {
  enum class Kind { missing, number, text };
  Kind kind = Kind::missing;
  double value = 0;
  std::string unit;  ///< of "0.5 %" or "12 kN"; "ratio" for "1/200"
};

/// Reads full-width digits, thousands separators and Fortran's exponents too. Blanks and marks
/// such as NaN, #N/A and OVER are missing.
TableCell read_cell(std::string_view text, char decimal);

bool has_digit(std::string_view text);

/// Whether digits in groups of three explain the marks: "1,234" or "-12,345,678".
bool is_grouped(std::string_view number, char mark);

}  // namespace bracewall
