#pragma once

#include "solver/analysis.h"
#include "solver/results/result.h"

namespace bracewall {

/// How many states of the mesh a result keeps. Past either limit every second one is dropped.
struct StateBudget {
  std::size_t bytes = 4'000'000;
  std::size_t states = 1000;
  std::size_t least_states = 10;  ///< however large each of them is
};

/// Builds a Result while an analysis runs, in bounded memory. The series keep every row; the states
/// of the mesh are those of evenly spaced rows, of the peak and of the last row.
class ResultCollector : public Observer {
public:
  ResultCollector(const Structure& structure, ModelSource source, const StateBudget& budget = {});

  void row_added(const Trace& trace, const Snapshot& state, double progress) override;
  void finished(const Trace& trace, const Snapshot& state) override;

  /// Whole once the analysis has finished.
  [[nodiscard]] Result& result() { return result_; }

protected:
  /// Makes result() whole up to the last row of the trace.
  void catch_up(const Trace& trace, const Snapshot& state);

private:
  void keep(int row, const Snapshot& state);

  Result result_;
  std::vector<MemberKind> kinds_;  ///< of the mesh's groups
  std::size_t most_states_;
  int stride_ = 1;
  int peak_row_ = 0;
};

}  // namespace bracewall
