#pragma once

#include <string>

#include "tools/compare/comparison.h"
#include "tools/compare/record_columns.h"

// What `inspect` and `compare` print for a person.
namespace bracewall {

/// "comma", "tab" or "spaces".
std::string delimiter_name(char delimiter);

/// "load", "drift" or "base.slip"; empty for a column that the record does not use.
std::string column_use(const RecordColumns& columns, std::size_t column);

/// How the file was read, with a line for each column.
std::string table_summary(const DataTable& table, const RecordColumns& columns);

/// The record's peaks and reach on each side, in a few lines.
std::string record_summary(const TestRecord& record);

std::string comparison_summary(const Comparison& comparison);

}  // namespace bracewall
