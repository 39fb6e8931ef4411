#pragma once

#include "models/mesh/builder.h"
#include "models/mesh/seams.h"

namespace bracewall::mesh {

/// Gives each point of a joint its spring pair, and a spring for the bars that cross there.
void add_joint_springs(const wall::Wall& wall, const Seam& seam, const PanelGrids& grids,
                       Builder& builder);

}  // namespace bracewall::mesh
