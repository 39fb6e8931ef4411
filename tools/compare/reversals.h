#pragma once

#include <vector>

#include "tools/compare/loading_path.h"

namespace bracewall {

/// Cuts a history that starts from the origin at its reversals. There is one where the displacement
/// goes back by more than `least_return`, or by anything beyond its noise while a quarter of the
/// load comes off. A load that falls while the displacement goes on is a loss of strength.
std::vector<PathLeg> find_legs(const std::vector<double>& displacement,
                               const std::vector<double>& load, const Noise& noise,
                               double least_return);

}  // namespace bracewall
