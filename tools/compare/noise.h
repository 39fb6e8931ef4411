#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tools/compare/curve.h"

// Telling a signal from the noise of its instrument.
namespace bracewall {

/// The largest magnitude; NaN is passed over.
double extent(const std::vector<double>& series);

/// How far a displacement must go back to count as a reversal: 0.5 % of its extent, or more if it
/// jitters by more.
double reversal_threshold(const std::vector<double>& displacement);

/// The size of the number, such as 9999, that a logger has written where it had no reading.
std::optional<double> fault_code(const std::vector<double>& series);

/// The rows at which a single reading jumps far out of a smooth series and straight back.
std::vector<std::size_t> spike_rows(const std::vector<double>& series);

/// The standard deviation of white noise over the extent; 0 for a series that does not jitter.
double relative_noise(const std::vector<double>& series);

/// Averages blocks of rows between the reversals until the noise is about 0.2 % of the extent, but
/// keeps at least 25 points on each leg.
Curve averaged(const Curve& history, double noise);

}  // namespace bracewall
