#pragma once

#include <string>

#include "solver/results/result.h"
#include "tools/compare/record.h"

namespace bracewall::report {

/// The whole report as one HTML page. `test` may be null.
std::string result_report(const Result& result, const TestRecord* test);

}  // namespace bracewall::report
