#pragma once

#include <string>
#include <vector>

#include "models/input/yaml/tree.h"

namespace bracewall {

enum class OutputForm { text, json };

/// The calculation sheets of a `wall:` or `strength:` model. Throws InputError.
std::string strength_output(const YamlTree& tree, OutputForm form);

/// The same for a model file, with its overrides. For a wall's result file, which takes none, its
/// peak beside the closed forms. Throws as read_result does.
std::string strength_output(const std::string& file, const std::vector<std::string>& overrides,
                            OutputForm form);

}  // namespace bracewall
