#pragma once

#include <string>
#include <vector>

#include "models/input/tables/table.h"

namespace bracewall {

struct BlockHeader {
  std::vector<std::string> names;  ///< empty if the header has no row of names
  std::vector<std::string> units;  ///< one for each column; empty if it states none

  /// A page may repeat only the names, or only the units.
  [[nodiscard]] bool repeats(const BlockHeader& other) const;
};

/// A header and the rows below it, as far as the next header.
struct TableBlock {
  BlockHeader header;
  int line = 0;           ///< where the header starts
  std::size_t start = 0;  ///< the same, as an offset in the text
  std::size_t body = 0;   ///< the offset of the first row
  int body_line = 0;
  std::size_t end = 0;       ///< the offset past the last row
  std::size_t rows = 0;      ///< the lines that hold a number, which may include a few titles
  bool is_detached = false;  ///< other text stands between the header and the rows
};

/// Splits a table's text at its headers. It parses only the lines that hold no number.
std::vector<TableBlock> scan_blocks(const DataTable& table);

}  // namespace bracewall
