#pragma once

#include <vector>

#include "models/mesh/builder.h"
#include "models/mesh/seams.h"

namespace bracewall::mesh {

/// A gauge reads between the two nearest points of its joint. Throws Refusal if the user has put
/// one in an opening; a default gauge moves to the nearest point instead.
void add_gauges(const wall::Wall& wall, const std::vector<Seam>& seams, Builder& builder);

}  // namespace bracewall::mesh
