#pragma once

#include "tools/calibrate/misfit.h"

namespace bracewall::calibration {

struct MeshError {
  /// How far each fitted position may be from that of an exact mesh. Empty if no test has a mesh,
  /// or if no finer one could be analysed.
  std::vector<double> half_widths;
  std::vector<std::string> notes;  ///< on finer meshes that failed
};

/// Runs the walls of the study on two finer meshes, with the fitted values, and finds how far the
/// fit would move on each.
MeshError measure_mesh_error(const Study& study, Trials& trials, const Misfit& misfit,
                             const Trial& fit);

}  // namespace bracewall::calibration
