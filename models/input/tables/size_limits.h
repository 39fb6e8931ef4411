#pragma once

#include <filesystem>
#include <string>

#include "models/input/input_error.h"

namespace bracewall {

/// The bytes of a table. Too many lines or columns are refused before the file is held or parsed,
/// which would take seconds and the file's size in memory.
std::string read_table_file(const std::filesystem::path& path);

[[noreturn]] void refuse_too_many_columns(Place place);

}  // namespace bracewall
