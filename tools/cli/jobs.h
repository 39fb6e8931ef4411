#pragma once

#include "tools/cli/command.h"

// --jobs, for the commands that run many analyses.
namespace bracewall::cli {

Option jobs_option();

/// The value of --jobs, or else the number of cores.
int jobs(const Arguments& arguments);

}  // namespace bracewall::cli
