#pragma once

#include "tools/calibrate/search.h"

namespace bracewall::calibration {

struct MeshError {
  /// How far each fitted position may be from that of an exact mesh. Empty if no test has a mesh,
  /// or if no finer one could be analysed.
  std::vector<double> half_widths;
  std::vector<std::string> notes;
  int runs = 0;  ///< on the finer meshes
  int failed_runs = 0;
};

/// Runs the walls of the study on two finer meshes, with the fitted values, and finds how far the
/// fit moves on each. `on_run` is told the number of those analyses so far.
MeshError measure_mesh_error(const Study& study, Trials& trials, const Objective& objective,
                             const Trial& fit, const std::function<void(int)>& on_run);

}  // namespace bracewall::calibration
