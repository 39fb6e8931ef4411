#pragma once

#include <span>

#include "models/mesh/builder.h"
#include "models/mesh/panel_grid.h"

// Hoshi and Mochizuki's brace replacement: concrete braces at a fixed crack angle, and steel braces
// on the grid lines.

namespace bracewall::mesh {

/// From the horizontal, in rad: the panel's own, or one from its shape and its horizontal bars.
double crack_angle(const wall::Wall& wall);

/// The law of a concrete brace. Its falling branch is stretched so that crushing takes the same
/// energy whatever the length.
Concrete brace_concrete(const wall::Concrete& concrete, const wall::BraceRules& rules,
                        double length);

void add_braces(const wall::Wall& wall, std::span<const PanelCell> cells, Builder& builder);

}  // namespace bracewall::mesh
