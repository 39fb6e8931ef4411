#pragma once

#include <set>

#include "solver/structure.h"
#include "tools/calibrate/readings.h"

namespace bracewall::calibration {

/// A model taken through a test's history.
struct Replay {
  std::string failure;         ///< why there are no values; empty if there are
  std::vector<double> values;  ///< at the readings, channel after channel
  /// The parts whose joint springs, on average, went well past their first slip.
  std::set<int> slid_parts;
};

/// Whether the structure's own loading turns back.
bool is_cyclic(const Structure& structure);

/// Follows the history in steps of the structure's own size. After a loss of strength the last
/// values stand for the rest.
Replay replay(Structure structure, const History& history);

}  // namespace bracewall::calibration
