#pragma once

#include <string>
#include <string_view>

#include "models/input/tables/table.h"

// How a text file separates its cells and marks its decimals.
namespace bracewall {

/// The start of a text, which is enough to show its form.
std::string_view sample_of(std::string_view text);

/// Turns full-width separators into plain ones, and tells whether there were any.
bool respell_separators(std::string& text);

/// May respell `text`, line for line: Excel's "sep=" line is blanked, and full-width separators
/// become plain ones.
char find_delimiter(std::string& text);

/// Throws InputError if every mark in the table could as well separate thousands.
char find_decimal_mark(const DataTable& table, const TableOptions& options);

}  // namespace bracewall
