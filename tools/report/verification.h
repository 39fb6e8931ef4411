#pragma once

#include <string>

#include "solver/results/verification.h"
#include "tools/report/page.h"

namespace bracewall::report {

KeyFigure convergence_figure(const Verification& verification);

/// The verdict, the figures of each run, and their curves in one chart.
std::string verification_section(const Verification& verification);

}  // namespace bracewall::report
