#pragma once

#include "models/mesh/mesh.h"

namespace bracewall::mesh {

[[nodiscard]] bool is_designer_model(wall::Method method);

/// A line member, one X-brace or a three-line wall element for each storey, between rigid floors.
Mesh make_designer_model(const wall::Wall& wall);

}  // namespace bracewall::mesh
