#pragma once

#include "solver/structure.h"

namespace bracewall {

/// The same structure with ties and attachments in place of its interpolations, for which the Tcl
/// interpreter of OpenSees has no command. Nodes keep their numbers.
///
/// Displacements across a rigid lever vary linearly along it. So a level lever, tied in y to nodes
/// a and b at its ends, gives the y of every point between them, and an upright one gives the x.
Structure with_levers(Structure structure);

}  // namespace bracewall
