#pragma once

#include <string>
#include <vector>

#include "models/input/yaml/field.h"

namespace bracewall {

/// Warnings about values of a `wall:` or `strength:` that are allowed, but were probably meant
/// otherwise: a strength or a spacing in another unit, or strand that reads as solid bar. Each
/// names its file, line and key, and the spelling that settles it. Throws InputError where the
/// plain reading cannot be right. Call it once the model's reader has accepted the file.
std::vector<std::string> doubts_about(const Field& model);

}  // namespace bracewall
