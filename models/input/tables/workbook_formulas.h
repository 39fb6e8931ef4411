#pragma once

#include <set>
#include <vector>

#include "models/input/tables/workbook.h"

namespace bracewall {

/// The formulas of a sheet in a workbook that asks to be calculated when it is opened. Some writers
/// of such workbooks save true values, and others save 0 for every formula. So a 0 is believed only
/// if another formula in its column has some other value.
class FormulaLedger {
public:
  void add_calculated(std::size_t column) { calculated_columns_.insert(column); }
  /// A formula saved as 0 or as an empty text, which stands at `span` in the sheet's text.
  void add_doubtful(int row, std::size_t column, CellSpan span) {
    doubtful_.push_back({row, column, span});
  }

  /// Puts `uncalculated_mark` for the values that are not believed, and notes the zeros that are.
  void settle(Worksheet& sheet) const;

private:
  struct Cell {
    int row;
    std::size_t column;
    CellSpan span;
  };
  std::vector<Cell> doubtful_;
  std::set<std::size_t> calculated_columns_;
};

}  // namespace bracewall
