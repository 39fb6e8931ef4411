#pragma once

#include <functional>
#include <stdexcept>

#include "tools/calibrate/study.h"

namespace bracewall::calibration {

struct Estimate {
  double value;
  double low;  ///< the 95 % interval, within the bounds
  double high;
  std::string doubt;  ///< why the readings do not determine it; empty if they do
  /// What the mesh adds to each side of the interval; absent if that is not known.
  std::optional<double> mesh_error;

  [[nodiscard]] bool determined() const { return doubt.empty(); }
};

/// The models' values at the readings of one channel.
struct ChannelFit {
  const Test* test;
  const Channel* channel;
  std::vector<double> before;  ///< empty if the models as they were could not be analysed
  std::vector<double> after;
};

/// The root mean square of computed less measured, in N or mm; NaN if nothing was computed.
double rms_error(const Channel& channel, const std::vector<double>& computed);

struct TrialRecord {
  std::vector<double> values;
  double chi_square;
  std::string failure;
};

/// It points into its study.
struct Calibration {
  std::vector<Estimate> estimates;
  std::vector<std::vector<double>> correlations;
  std::vector<ChannelFit> channels;
  std::vector<TrialRecord> trials;  ///< the best first
  int runs;
  int failed_runs;
  std::vector<std::string> notes;
};

/// No trial of the study could be analysed.
class NoFit : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// Told what is being done and the number of analyses so far, one call at a time.
using Progress = std::function<void(std::string_view phase, int runs)>;

/// Throws NoFit, or another std::runtime_error once the study wants to stop.
Calibration calibrate(const Study& study, int jobs, const Progress& progress = {});

}  // namespace bracewall::calibration
