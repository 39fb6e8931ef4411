#pragma once

#include <vector>

#include "tools/compare/loading_path.h"

namespace bracewall {

/// The load at each point of a path, from the longest straight line through its neighbours that the
/// noise allows. So a plateau is averaged over its length, a corner is kept, and a record without
/// noise is left as it is. `counts` has the number of rows in each point.
std::vector<double> smoothed_load(const LoadingPath& path, const std::vector<double>& counts);

/// The standard deviation of one of the path's series about a smooth curve, also where a filter has
/// spread the noise over many rows. Only readings of at least `least_size` count.
double scatter_along(const LoadingPath& path, const std::vector<double>& series, double least_size);

}  // namespace bracewall
