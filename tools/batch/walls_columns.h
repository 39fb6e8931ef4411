#pragma once

#include "models/input/tables/table.h"

namespace bracewall {

/// Throws InputError if a column of a table of walls is missing, repeated, misspelt or in another
/// unit. Adds a note for a column that seems meant to be read, and is not.
void check_wall_columns(DataTable& table);

/// Empty, or what people and programs write for "none". An error such as #REF!, a "?" or the "###"
/// of a narrow column stands where a number should be, and is not blank.
bool is_blank_cell(std::string_view cell);

/// A cell in the unit of its column's name: 1500 for "1500" or "1.5 m" under `wall_length_mm`.
/// Empty if it is no number, or if its unit measures something else.
std::optional<double> wall_number(const DataTable& table, std::string_view column,
                                  std::string_view cell);

/// What `wall_number` accepts in a column, for messages.
std::string allowed_units(std::string_view column);

}  // namespace bracewall
