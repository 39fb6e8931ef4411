#pragma once

#include <vector>

#include "models/mesh/builder.h"

namespace bracewall::mesh {

/// The places of a floor that loads act on.
struct Floor {
  std::vector<int> ends;  ///< the two ends of its beam, or the one node of a rigid beam
  Terms gravity;          ///< shares of 1
  Terms lateral;          ///< the same
  Terms slip;             ///< of the joints in the storey below that all its gravity load slides on
};

/// A floor that moves as one node.
Floor rigid_floor(int node);

/// Sets the stages of loading, the curve's displacement, the storeys' monitors and the settings.
void add_stages(const wall::Wall& wall, const std::vector<Floor>& floors, Terms jacks,
                Builder& builder);

}  // namespace bracewall::mesh
