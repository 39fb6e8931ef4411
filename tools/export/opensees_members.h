#pragma once

#include <string>

#include "solver/structure.h"
#include "tools/export/opensees_nodes.h"

namespace bracewall {

/// The commands that make the materials and elements. Throws Refusal, naming each part that
/// OpenSees cannot match.
std::string opensees_members(const Structure& structure, const OpenSeesNodes& nodes);

/// A Tcl expression for what a member reports.
std::string opensees_quantity(const Structure& structure, const OpenSeesNodes& nodes,
                              const MemberQuantity& wanted);

}  // namespace bracewall
