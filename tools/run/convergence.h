#pragma once

#include <optional>
#include <vector>

#include "solver/results/verification.h"
#include "solver/structure.h"
#include "solver/trace.h"

// The headline figures of several runs of one model, and whether they agree.
namespace bracewall {

/// The changes within which a figure counts as converged.
namespace convergence_limit {
inline constexpr double load = 0.03;
inline constexpr double drift = 0.15;
inline constexpr double slip = 0.10;
inline constexpr double small_slip = 0.05;  ///< mm: a change up to this passes, whatever its share
}  // namespace convergence_limit

/// Fills in the figures and the drift of the slips. `traces` has one for each run, and is null
/// where a run failed. The first is that of `structure`, and has a load.
void compare_runs(const Structure& structure, const std::vector<const Trace*>& traces,
                  Verification& verification);

/// The largest move of a figure from its first value.
struct Change {
  std::size_t run = 0;  ///< 0 if no other run has a value to set beside the first's
  double difference = 0;
  /// Positive if the figure grows in size. Absent if there is no first value, or it is zero.
  std::optional<double> relative;
};

Change largest_change(const Verification::Figure& figure);

}  // namespace bracewall
