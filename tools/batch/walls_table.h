#pragma once

#include "models/input/tables/table.h"
#include "tools/batch/batch.h"

// A table of walls, one to a row, with the columns that docs/reference/walls-table.md lists.
namespace bracewall {

/// Whether `batch` takes the file for a table of walls, and not for a sweep.
bool is_walls_table(const std::filesystem::path& file);

/// Throws InputError if a column is missing or in doubt, or if an id is blank or repeated.
DataTable read_walls_table(const std::filesystem::path& file, TableOptions options = {});

/// One `wall:` model for each row, from its sizes, materials and loading alone. A row that cannot
/// be turned into one is a case with a refusal.
Batch walls_batch(const DataTable& walls, const std::vector<Override>& overrides);

}  // namespace bracewall
