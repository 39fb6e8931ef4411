#pragma once

#include <vector>

#include "tools/compare/loading_path.h"

namespace bracewall {

/// The load at each point of a path, from the longest straight line through its neighbours that the
/// noise allows. So a plateau is averaged over its length, a corner is kept, and a record without
/// noise is left as it is. `counts` has the number of rows in each point.
std::vector<double> smoothed_load(const LoadingPath& path, const std::vector<double>& counts);

}  // namespace bracewall
