#pragma once

#include <optional>
#include <string>
#include <vector>

namespace bracewall {

/// How far a result moves with finer meshes and half the step; see docs/guide/verification.md.
struct Verification {
  struct Run {
    std::string name;   ///< "24 divisions", "half the step"
    int divisions = 0;  ///< 0 if the model has no mesh to refine
    double step_factor = 1;
    int degrees_of_freedom = 0;
    std::string failure;  ///< why it gives no figures; empty if it does
    std::vector<double> drift;
    std::vector<double> load;
  };

  struct Figure {
    /// "peak_load", "drift_at_peak", "drift_near_peak", "drift_capacity" or "slip".
    std::string name;
    std::string gauge;                          ///< of a slip
    std::vector<std::optional<double>> values;  ///< one for each run, if it has this figure
    bool converged = false;                     ///< among the runs that did not fail
  };

  bool converged = false;
  std::string verdict;    ///< in plain words
  double slip_drift = 0;  ///< where the slips are read
  std::vector<Run> runs;  ///< the first is the result's own
  std::vector<Figure> figures;
};

}  // namespace bracewall
