#pragma once

#include <optional>

#include "solver/results/result.h"
#include "tools/api/bracewall.h"

// What the Python module shares with the library. It is not installed.
namespace bracewall {

api::Result published(const Result& full);

/// The model is `text`, which `file` then only names, or else what the file holds.
Result run_source(const std::filesystem::path& file, const std::optional<std::string>& text,
                  const api::Options& options, bool verifies = false);

}  // namespace bracewall
