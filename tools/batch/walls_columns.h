#pragma once

#include "models/input/table.h"

namespace bracewall {

/// Throws InputError if a column of a table of walls is missing, repeated, misspelt or in another
/// unit. Adds a note for a column that seems meant to be read, and is not.
void check_wall_columns(DataTable& table);

}  // namespace bracewall
