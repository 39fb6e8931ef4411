#pragma once

#include <string>

#include "models/input/yaml/field.h"

namespace bracewall {

/// The name of a monitor or a gauge. It is also a name in the result file, so some are refused.
std::string output_name(const Field& field);

}  // namespace bracewall
