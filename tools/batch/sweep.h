#pragma once

#include "tools/batch/batch.h"

namespace bracewall {

/// The cases of a `sweep:` file. `fixed` changes the model for all of them. Throws InputError.
Batch read_sweep(const std::filesystem::path& file, const std::vector<Override>& fixed);

}  // namespace bracewall
