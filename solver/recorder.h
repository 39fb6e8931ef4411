#pragma once

#include <array>
#include <vector>

#include "solver/analysis.h"
#include "solver/assembly/assembly.h"
#include "solver/crushed_zone.h"

namespace bracewall {

/// Builds the trace from committed states, and shows each row to the observer.
class Recorder final : private Snapshot {
public:
  struct Row {
    int stage;  ///< index; −1 for the unloaded state
    double factor;
    double displacement;
    double residual;
    double progress;
  };

  Recorder(const Structure& structure, Assembly& assembly, Observer* observer);

  /// Notes what the last commits did to members. The events belong to the next row.
  void note_changes();
  /// Notes an event of the whole structure, once for the next row.
  void note(const char* kind, const Node& place);
  void add_row(const Row& row);
  /// For a stage that ends without a row of its own.
  void hold(int stage, double factor) { factors_[stage] = factor; }

  [[nodiscard]] bool has_crushed() const { return has_crushed_; }
  [[nodiscard]] bool wants_to_stop() const;

  /// The assembly must be at the last row's state.
  Trace finish(Status status, std::string explanation, long iterations);

private:
  [[nodiscard]] std::vector<double> displacements() const override;
  [[nodiscard]] std::vector<double> reactions() const override;
  [[nodiscard]] std::vector<double> loads() const override;
  [[nodiscard]] MemberStates members(MemberKind kind) const override;
  [[nodiscard]] const Node& node_of(const MemberLayout& layout, int member, int corner) const;
  /// Adds a crushed member to its zone, and tells whether that is large enough to count.
  [[nodiscard]] bool spreads_crushing(const MemberLayout& layout, int member);
  [[nodiscard]] double sum(const Terms& terms) const;

  const Structure& structure_;
  Assembly& assembly_;
  Observer* observer_;
  Trace trace_;
  std::vector<Event> pending_;
  std::vector<double> factors_;  ///< of each stage at the last row
  std::vector<double> datum_;    ///< the displacements at which gauges read zero; empty: none
  std::vector<MemberLayout> layouts_;
  std::vector<Condition> part_conditions_;
  std::vector<std::array<CrushedZone, 2>> crushed_zones_;  ///< by part: left and right of `middle_`
  double middle_ = 0;
  bool has_crushed_ = false;
};

}  // namespace bracewall
