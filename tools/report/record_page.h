#pragma once

#include <string>

#include "tools/compare/record.h"

namespace bracewall::report {

/// A test's readings and what was made of them, as one HTML page.
std::string record_page(const TestRecord& record);

}  // namespace bracewall::report
