#pragma once

#include "models/model/model.h"
#include "tools/compare/record.h"

namespace bracewall {

/// The same wall, loaded through the turning points of a measured record in place of its own path.
/// The change is made by overrides, so a result records it. `file_name` is for messages.
Model following_history(const Model& model, const std::string& file_name, const TestRecord& record);

}  // namespace bracewall
