#pragma once

#include "models/input/yaml/field.h"
#include "solver/structure.h"

namespace bracewall {

/// Reads the `structure:` key of a model file; see docs/reference/structure-file.md. Throws
/// InputError. The key `name` is allowed, and left to the caller.
Structure read_structure(const Field& field);

}  // namespace bracewall
