#pragma once

#include <vector>

#include "tools/cli/command.h"
#include "tools/compare/record.h"

namespace bracewall::cli {

/// A command's own options, followed by those that say how to read a test file.
std::vector<Option> with_record_options(std::vector<Option> options);

RecordOptions record_options(const Arguments& arguments);

}  // namespace bracewall::cli
