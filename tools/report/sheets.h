#pragma once

#include <string>

#include "models/mesh/mesh.h"
#include "models/strength/cross_check.h"

namespace bracewall::report {

/// The closed-form strengths beside the computed peak, with the verdict.
std::string strength_table(const strength::CrossCheck& check);

/// Every closed form with its inputs, equations and values.
std::string calculation_sheets(const strength::WallStrength& closed_forms);

/// The springs, areas and break points that the analysis worked with.
std::string derived_sheet(const std::vector<mesh::Derived>& derived);

}  // namespace bracewall::report
