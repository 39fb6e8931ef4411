#pragma once

#include <string>
#include <vector>

#include "solver/results/result.h"
#include "tools/compare/record.h"

namespace bracewall::report {

struct NamedResult {
  std::string file;
  Result result;
};

/// Each has a colour of its own.
constexpr std::size_t most_results = 7;

/// The curves of several results in the same charts, and a table of their figures. `test` may be
/// null. Throws InputError if some have a drift and others none.
std::string overlay_section(const std::vector<NamedResult>& results, const TestRecord* test);

}  // namespace bracewall::report
