#pragma once

#include <vector>

#include "tools/compare/loading_path.h"

namespace bracewall {

struct Reversals {
  Noise noise;
  double least_return;  ///< a displacement that goes back by more has reversed
  double least_fall;    ///< a smaller change of load is of no account
  /// How far a wall may creep on while its load comes off at the end. A model does not.
  double last_creep = 0;
};

/// Cuts a history that starts from the origin at its reversals. There is one where the displacement
/// goes back far enough, or by anything beyond its noise while a quarter of the load comes off. A
/// load that falls while the displacement goes on is a loss of strength.
std::vector<PathLeg> find_legs(const std::vector<double>& displacement,
                               const std::vector<double>& load, const Reversals& rule);

}  // namespace bracewall
