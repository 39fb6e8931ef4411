#pragma once

#include "tools/calibrate/trials.h"

namespace bracewall::calibration {

/// How far a trial is from the readings, in units of their scatter. Dividing by the scatter is what
/// lets newtons and millimetres, and good and poor gauges, be fitted together.
class Misfit {
public:
  /// Before any fit: each channel is taken to scatter by 3 % of its peak.
  explicit Misfit(const Study& study);
  /// The scatter that is left about a fit: each channel's own noise, and a misfit that all channels
  /// of its quantity share. To allow for errors that neighbouring readings share is right at the
  /// end of a search; earlier it would excuse the very quantity that fits worst.
  enum class Errors { independent, shared };
  Misfit(const Study& study, const Trial& fit, Errors errors_are);

  [[nodiscard]] std::size_t size() const { return measured_.size(); }
  /// One for each reading. Far ones count for less than their square, so that a
  /// spike, or a sudden drop that comes a step early, does not steer the fit.
  [[nodiscard]] std::vector<double> residuals(const Trial& trial) const;
  /// The rate of each residual with its computed value. It is damped where the trial's curve jumps:
  /// a slope there holds for a tiny move only, and would drown all the others.
  [[nodiscard]] std::vector<double> rates(const Trial& trial) const;
  /// The sum of the squared residuals; infinite for a failed trial.
  [[nodiscard]] double chi_square(const Trial& trial) const;
  /// The number of independent readings that the correlated ones are worth.
  [[nodiscard]] double independent_readings() const { return independent_readings_; }
  /// The standard deviation that each residual would have from its record's noise alone.
  [[nodiscard]] const std::vector<double>& noise() const { return noise_; }

private:
  std::vector<const Channel*> channels_;
  std::vector<double> measured_;
  std::vector<double> scatter_;  ///< one standard deviation
  std::vector<double> weight_;   ///< below 1 where neighbouring readings share their error
  std::vector<double> noise_;
  double independent_readings_ = 0;
};

}  // namespace bracewall::calibration
