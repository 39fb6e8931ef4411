#pragma once

#include <span>

#include "models/input/yaml/field.h"
#include "models/structure/names.h"
#include "solver/structure.h"

namespace bracewall {

/// Adds an element of type `fibres`: one straight member, whose segments are `segments` in order.
/// Its laws come from its section, as those of a wall's column do.
void read_fibres(const Field& element, std::span<const Ends> segments, const Names& nodes,
                 Structure& structure);

}  // namespace bracewall
