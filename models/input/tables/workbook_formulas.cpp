#include "models/input/tables/workbook_formulas.h"

#include <fmt/core.h>

#include "models/input/tables/workbook_codes.h"
#include "models/input/text/text.h"

namespace bracewall {

void FormulaLedger::settle(Worksheet& sheet) const {
  std::string text;
  std::size_t copied = 0;
  std::size_t zeros = 0;
  std::string first_zero;
  for (const Cell& cell : doubtful_) {
    if (!calculated_columns_.contains(cell.column)) {
      text.append(sheet.text, copied, cell.span.start - copied).append(uncalculated_mark);
      copied = cell.span.end;
    } else if (cell.span.end > cell.span.start && zeros++ == 0) {
      first_zero = cell_address(cell.row, cell.column);
    }
  }
  if (!text.empty()) sheet.text = std::move(text.append(sheet.text, copied));
  if (zeros == 0) return;
  sheet.notes.push_back(fmt::format(
      "the workbook asks to be recalculated, but the saved 0 of {} (from cell {}) is believed, as "
      "other formulas in the same column have values",
      counted(zeros, "formula"), first_zero));
}

}  // namespace bracewall
