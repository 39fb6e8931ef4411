#pragma once

#include <filesystem>
#include <string>

#include "solver/trace.h"

namespace bracewall {

/// Displacement, load, drift and the gauges, headed as a test file would be.
std::string curve_csv(const Trace& trace);

/// Where the curve of a result goes. Ask before the result is replaced.
///
/// That is NAME.csv, unless a file of that name holds anything but the curve of the earlier
/// NAME.h5: it may be a test's only record. Then it is NAME.curve.csv, NAME.curve-2.csv and so on.
std::filesystem::path curve_file(const std::filesystem::path& result);

}  // namespace bracewall
