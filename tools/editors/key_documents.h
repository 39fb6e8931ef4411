#pragma once

#include <string>
#include <string_view>

#include "models/input/yaml/key.h"

// The two documents that follow from the declarations of a file's keys. Each function takes the
// document's present text, and keeps the parts of it that are written by hand.
namespace bracewall {

/// The page, with a table for each map in place of all that stands between its two markers.
std::string with_key_tables(std::string_view page, const KeyMap& top);

/// The JSON Schema, with a new definition for each named map.
std::string with_key_definitions(std::string_view schema, const KeyMap& top);

}  // namespace bracewall
