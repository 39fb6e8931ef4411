#include "tools/cli/jobs.h"

#include <fmt/core.h>

#include <cmath>

#include "models/input/input_error.h"
#include "models/input/text/quantity.h"
#include "tools/common/parallel.h"

namespace bracewall::cli {

Option jobs_option() {
  return {Option::Kind::value, "-j,--jobs",
          "Analyses to run at once; one for each core unless given", "N"};
}

int jobs(const Arguments& arguments) {
  const std::optional<std::string> typed = arguments.find("--jobs");
  if (!typed) return available_cores();
  const double count = parse_number(*typed).value_or(0);
  if (count < 1 || count > job_limit || count != std::floor(count)) {
    throw InputError({"--jobs"}, *typed, fmt::format("a whole number from 1 to {}", job_limit));
  }
  return static_cast<int>(count);
}

}  // namespace bracewall::cli
