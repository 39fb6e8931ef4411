#pragma once

#include <vector>

#include "solver/members.h"
#include "solver/structure.h"
#include "solver/trace.h"

namespace bracewall {

/// The state behind a row. Each call computes its answer, so rows that nobody stores cost nothing.
class Snapshot {
public:
  virtual ~Snapshot() = default;

  /// x, y and rotation of each node in turn.
  [[nodiscard]] virtual std::vector<double> displacements() const = 0;
  /// What the supports exert, and the applied loads, laid out as the displacements.
  [[nodiscard]] virtual std::vector<double> reactions() const = 0;
  [[nodiscard]] virtual std::vector<double> loads() const = 0;
  [[nodiscard]] virtual MemberStates members(MemberKind kind) const = 0;
};

class Observer {
public:
  virtual ~Observer() = default;

  /// Called for each new row, which is in equilibrium. `progress` runs from 0 to 1.
  virtual void row_added(const Trace& trace, const Snapshot& state, double progress) = 0;
  /// Called once after the last row, with the final status and the state of that row.
  virtual void finished(const Trace& /*trace*/, const Snapshot& /*state*/) {}
  /// Asked between steps: true ends the run as incomplete.
  [[nodiscard]] virtual bool wants_to_stop() { return false; }
};

/// Returns the number of degrees of freedom. Throws Refusal, naming a node and a direction, if the
/// unloaded structure can move freely.
int check_structure(const Structure& structure);

/// Follows the stages. It throws as check_structure does, before any row; after that a run that
/// fails is a result, not an exception. Analyses share nothing, so they can run on several threads.
Trace analyse(const Structure& structure, Observer* observer = nullptr);

}  // namespace bracewall
