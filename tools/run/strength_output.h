#pragma once

#include <string>

#include "models/input/yaml_tree.h"

namespace bracewall {

enum class OutputForm { text, json };

/// The calculation sheets of a `wall:` or `strength:` model. Throws InputError.
std::string strength_output(const YamlTree& tree, OutputForm form);

/// The peak of a wall's result file beside the closed forms. Throws as read_result does.
std::string cross_check_output(const std::string& file, OutputForm form);

}  // namespace bracewall
