#pragma once

#include <vector>

#include "models/input/yaml/field.h"
#include "models/structure/names.h"
#include "solver/structure.h"

namespace bracewall {

/// Reads the `stages:` of a `structure:` file, given a structure that has its members and its
/// drift height.
std::vector<Stage> read_stages(const Field& stages, const Names& nodes, const Structure& structure);

}  // namespace bracewall
