#pragma once

#include "models/input/tables/table.h"

namespace bracewall {

/// Fills in the columns, rows, sections and notes of a table whose text and format are known.
void read_body(DataTable& table, const TableOptions& options);

}  // namespace bracewall
