#pragma once

#include <string>
#include <vector>

#include "models/input/tables/layout.h"

namespace bracewall {

struct TableHeader {
  std::vector<TableColumn> columns;  ///< with their names and units only
  std::string doubt;                 ///< why a header was set aside, if one was
};

/// Finds the rows of names and units among the titles and settings above the readings.
TableHeader read_header(const TableLayout& layout, const DataTable& table);

}  // namespace bracewall
