#pragma once

#include "tools/calibrate/calibration.h"
#include "tools/calibrate/uncertainty.h"

namespace bracewall::calibration {

/// Each parameter in its own unit, and whether the readings determine it.
std::vector<Estimate> judge(const Study& study, const Trial& fit, const Uncertainty& uncertainty);

}  // namespace bracewall::calibration
