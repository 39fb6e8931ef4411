#pragma once

#include <string>

#include "tools/report/overlay.h"

namespace bracewall::report {

/// The whole report as one HTML page. `test` may be null. If `overlay` has several results, this
/// one among them, the page starts by showing them together.
std::string result_report(const Result& result, const TestRecord* test,
                          const std::vector<NamedResult>& overlay = {});

}  // namespace bracewall::report
