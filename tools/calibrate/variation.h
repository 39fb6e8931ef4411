#pragma once

#include <Eigen/Core>

#include "tools/calibrate/uncertainty.h"

namespace bracewall::calibration {

/// Widens the intervals to hold the variation between specimens, where the tests differ by more
/// than their noise. The study has two tests or more, and `slopes` has the rate of each residual
/// with each parameter.
void widen_to_tests(std::vector<Spread>& spreads, const Study& study, const Misfit& misfit,
                    const Trial& fit, const Eigen::MatrixXd& slopes);

}  // namespace bracewall::calibration
