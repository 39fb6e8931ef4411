#pragma once

#include <string>
#include <vector>

#include "models/input/tables/xml_archive.h"

namespace bracewall {

struct SheetEntry {
  std::string name;
  std::string part;
  bool hidden;
};

/// Where a workbook keeps its contents, as names of parts in its archive.
struct WorkbookParts {
  std::vector<SheetEntry> sheets;
  std::string shared_strings;
  std::string styles;
  /// It asks the program that opens it to calculate every formula (`fullCalcOnLoad`).
  bool awaits_calculation = false;
};

/// Follows the archive's relationships (ECMA-376 Part 2), as the parts may have any names.
/// Throws InputError if it lists no sheets.
WorkbookParts find_workbook_parts(XmlArchive& archive);

}  // namespace bracewall
