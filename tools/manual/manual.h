#pragma once

#include <string>
#include <vector>

#include "tools/cli/command.h"

namespace bracewall::cli {

/// bracewall(1), in roff.
std::string man_page(const std::vector<Command>& commands);

/// A Bash script that completes commands, options, the words of a placeholder such as
/// "point|comma", and otherwise file names.
std::string bash_completion(const std::vector<Command>& commands);

}  // namespace bracewall::cli
