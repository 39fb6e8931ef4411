#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "solver/trace.h"

namespace bracewall {

/// Displacement, load, drift and the gauges, headed as a test file would be.
std::string curve_csv(const Trace& trace);

/// Whether the file is exactly the curve_csv of that result, and so holds nothing of its own.
bool holds_curve_of(const std::filesystem::path& file, const std::filesystem::path& result);

/// Where the curve of a result goes. Ask before the result is replaced.
///
/// That is NAME.csv, unless a file of that name is an input, or holds anything but the curve of the
/// earlier NAME.h5: it may be a test's only record. Then it is NAME.curve.csv, NAME.curve-2.csv and
/// so on.
std::filesystem::path curve_file(const std::filesystem::path& result,
                                 const std::vector<std::filesystem::path>& inputs);

}  // namespace bracewall
