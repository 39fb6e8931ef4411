#pragma once

#include "tools/compare/record_columns.h"

namespace bracewall {

/// Fills the record's `readings` and `lines` with the usable rows, in the order of loading, and
/// notes what was left out. Without a column of load, the displacement stands in for it. Throws
/// InputError for a mistyped number, or a second test below the first.
void read_rows(const DataTable& table, const RecordColumns& columns, const RecordOptions& options,
               TestRecord& record);

}  // namespace bracewall
