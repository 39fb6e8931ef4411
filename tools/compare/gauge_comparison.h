#pragma once

#include "tools/compare/comparison.h"

// The steps of `compare` that concern slip and opening.
namespace bracewall {

/// Gives each gauge of the test the name of the model's that it answers to, or notes that none
/// does.
void take_model_names(Comparison& comparison, const std::vector<GaugeSeries>& computed);

/// Once the sides are known.
void compare_gauges(Comparison& comparison, const TestRecord& record);

}  // namespace bracewall
