#pragma once

#include <string>
#include <vector>

#include "solver/results/verification.h"

// A verification in words and as JSON, the same on the terminal, in the report and in Python.
namespace bracewall {

/// One line: whether the result is converged, and if it is not, why.
std::string conclusion_of(const Verification& verification);

/// That line, then how far peak, drift and slip move, and what to do about it.
std::string verdict_of(const Verification& verification);

/// The headings, then a row for each figure. Empty if there are no figures.
std::vector<std::vector<std::string>> verification_table(const Verification& verification);

/// For a terminal: the table and the verdict.
std::string verification_text(const Verification& verification);

/// The `verification` object of `run --json`.
std::string verification_json(const Verification& verification);

}  // namespace bracewall
