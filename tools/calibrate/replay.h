#pragma once

#include <functional>
#include <set>

#include "solver/analysis.h"
#include "tools/calibrate/readings.h"

namespace bracewall::calibration {

/// Asked between the steps of every analysis, from several threads. May be empty.
using WantsToStop = std::function<bool()>;

/// Ends an analysis within a step of the request.
class Stoppable : public Observer {
public:
  explicit Stoppable(WantsToStop wants_to_stop) : wants_to_stop_(std::move(wants_to_stop)) {}

  void row_added(const Trace& /*trace*/, const Snapshot& /*state*/, double /*progress*/) override {}
  bool wants_to_stop() final { return wants_to_stop_ && wants_to_stop_(); }

  /// Throws std::runtime_error if it was stopped, since a part of a curve is of no use to a fit.
  Trace analyse(const Structure& structure);

private:
  WantsToStop wants_to_stop_;
};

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
Replay replay(Structure structure, const History& history, const WantsToStop& wants_to_stop);

}  // namespace bracewall::calibration
