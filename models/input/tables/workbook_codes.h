#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// The small notations inside a workbook's XML (ECMA-376).
namespace bracewall {

/// Decodes "_x000D_" and the like (ST_Xstring). Control characters become spaces.
std::string without_cell_escapes(std::string text);

/// Decodes "%20" and the like.
std::string without_uri_escapes(std::string_view text);

/// Whether a number format shows a hundred times the cell's value: "0.0%", but not "0.0_%".
bool is_percent_format(std::string_view code);

/// "B7" for row 7 and the column of index 1.
std::string cell_address(int row, std::size_t column);

}  // namespace bracewall
