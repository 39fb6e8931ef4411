#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/trace.h"

// What is read off a load-displacement history, whether measured or computed.
namespace bracewall {

/// Every series has one value a row, but a gauge's slip or opening is empty if it was not
/// measured, and NaN where a reading is missing.
struct Curve {
  std::vector<double> displacement;  ///< mm
  std::vector<double> load;          ///< N
  std::vector<GaugeSeries> gauges;
};

Curve curve_of(const Trace& trace);

/// The rows at which the displacement reverses by more than its noise, and then the last row.
std::vector<std::size_t> turning_rows(const std::vector<double>& displacement);

/// The displacements at those rows: the targets that take a model through a measured history.
std::vector<double> turning_points(const std::vector<double>& displacement);

/// The largest displacement towards `direction` (+1 or -1), as a magnitude.
double reach_towards(const std::vector<double>& displacement, int direction);

/// Whether the history is loaded towards that side, and does not only stray there: it goes a tenth
/// as far as to the other side, or it is pushed there with a quarter of its largest load.
bool goes_towards(const Curve& history, int direction);

/// +1 or -1: the side to which the history goes first at each new amplitude.
int first_direction(const Curve& history);

/// The curve of first loading towards `direction` (+1 or -1), from the origin, with displacement
/// strictly increasing. Displacement, load and slip are multiplied by `direction`. It is empty if
/// the history never goes that way.
Curve envelope(const Curve& history, int direction);

/// Linear interpolation in increasing `x`, passing over NaN in `y`. Beyond the ends it holds the
/// end value; it is NaN if `y` has no value.
double value_at(const std::vector<double>& x, const std::vector<double>& y, double at);

struct EnvelopeMeasures {
  double peak_load = 0;             ///< N
  double displacement_at_peak = 0;  ///< mm
  double initial_stiffness = 0;     ///< N/mm: the secant at 40 % of the peak
  /// Where the load falls below 80 % of the peak for good; absent if it never does.
  std::optional<double> displacement_at_80_percent;
  double last_displacement = 0;
};

EnvelopeMeasures measure_envelope(const Curve& envelope);

struct Cycle {
  double max_displacement;  ///< mm
  double min_displacement;
  double max_load;  ///< N
  double min_load;
  double energy;  ///< N mm: the integral of load over displacement
};

/// The complete cycles. Each goes out, back and out again as far as zero displacement; under
/// one-sided loading it ends with an unloading to half its load or less.
std::vector<Cycle> cycles(const Curve& history);

}  // namespace bracewall
