#pragma once

#include "models/input/yaml/field.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// Reads the `wall:` key of a model file; see docs/reference/wall-file.md. Throws InputError.
Wall read_wall(const Field& field);

}  // namespace bracewall::wall
