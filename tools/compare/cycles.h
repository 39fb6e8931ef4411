#pragma once

#include <vector>

#include "tools/compare/loading_path.h"

namespace bracewall {

struct Cycle {
  double max_displacement;  ///< mm
  double min_displacement;
  double max_load;  ///< N
  double min_load;
  double energy;  ///< N mm: the integral of load over displacement
};

/// The complete cycles. Each goes out, back and out again as far as zero displacement; under
/// one-sided loading it ends with an unloading to half its load or less.
std::vector<Cycle> cycles(const LoadingPath& path);

/// N mm: the integral of load over displacement along the whole path.
double total_energy(const LoadingPath& path);

}  // namespace bracewall
