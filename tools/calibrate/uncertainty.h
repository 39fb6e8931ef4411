#pragma once

#include "tools/calibrate/search.h"

namespace bracewall::calibration {

/// A position this near to 0 or 1 has stopped there.
constexpr double at_a_bound = 1e-3;

/// A parameter's 95 % interval, as positions between its bounds.
struct Spread {
  double low;
  double high;
  double half_width;  ///< by the slopes at the fit alone, whatever the bounds
  /// The fit stays as good all the way to a bound, although the slopes say that it should not.
  bool is_open = false;
  /// The readings ask for a value clearly beyond the bound at which the fit stopped.
  bool is_pressed = false;
  /// The half-width that the variation between the tests asks for; 0 if noise explains it.
  double between_tests = 0;
  /// Some test is all but indispensable to it, so the others cannot show how specimens vary.
  bool is_unchecked = false;
};

struct Uncertainty {
  std::vector<Spread> spreads;
  std::vector<std::vector<double>> correlations;
  /// What the mesh adds to each side of each spread; empty if that is not known.
  std::vector<double> mesh_errors;
};

/// Intervals from the slopes at the fit, widened to hold every trial that fits as well, to within
/// the scatter. Trials are run at the ends of each interval, and well beyond, to look for such.
/// Where the tests disagree by more than their noise, an interval is at least as wide as that asks.
Uncertainty measure_uncertainty(const Study& study, Trials& trials, const Objective& objective,
                                const Trial& fit);

/// How far each position of the fit would move if the models gave `computed` there, in place of
/// what they do: one Gauss-Newton step, −(JᵀJ)⁻¹·Jᵀ·Δr.
std::vector<double> shifts_of_fit(Trials& trials, const Misfit& misfit, const Trial& fit,
                                  const std::vector<double>& computed);

}  // namespace bracewall::calibration
