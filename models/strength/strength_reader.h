#pragma once

#include <string>

#include "models/input/yaml/field.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

struct NamedSheet {
  std::string name;  ///< empty if the file gives none
  Sheet sheet;
};

/// Reads the `strength:` key of a model file and evaluates its method. Throws InputError, which
/// for inadmissible inputs names the cause and the line of the key most to blame.
NamedSheet evaluate_strength(const Field& strength);

}  // namespace bracewall::strength
