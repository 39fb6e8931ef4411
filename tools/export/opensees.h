#pragma once

#include <string>

#include "solver/structure.h"

namespace bracewall {

/// A Tcl script with which OpenSees follows the same steps and writes the same monitors to a CSV
/// file beside the script. Throws Refusal, naming the part, where OpenSees has no matching law.
std::string opensees_script(const Structure& original, const std::string& model_name);

/// What that script cannot reproduce, in sentences; empty if nothing.
std::string lost_in_opensees(const Structure& structure);

}  // namespace bracewall
