#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/input/tables/table.h"

namespace bracewall {

/// Whether the bytes start as a zip archive or as Excel's older format does.
bool is_workbook(std::string_view bytes);

struct Worksheet {
  std::string name;
  std::string text;  ///< tab-separated, with each row of the sheet on the line of its number
  std::vector<std::string> notes;
};

/// The chosen sheet of an xlsx file, or else the only one that holds a table. A formula gives the
/// value that was saved with it, or `uncalculated_mark`. A cell shown as a percentage keeps its
/// sign: "0.5%".
Worksheet read_sheet(std::string_view bytes, const std::string& file, const TableOptions& options);

}  // namespace bracewall
