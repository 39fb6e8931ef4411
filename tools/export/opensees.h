#pragma once

#include <string>

#include "solver/structure.h"

namespace bracewall {

/// A Tcl script with which OpenSees follows the same steps and writes the same monitors to a CSV
/// file beside the script. Throws Refusal, naming the part, where OpenSees has no matching law.
std::string opensees_script(const Structure& original, const std::string& model_name);

}  // namespace bracewall
