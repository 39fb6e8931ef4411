#pragma once

#include "models/model/model.h"
#include "tools/compare/record.h"

namespace bracewall {

/// +1 or -1: the factor on the record's displacements when this model follows them.
int history_sign(const Model& model, const TestRecord& record);

/// The same wall, loaded through the turning points of a measured record in place of its own path.
/// The record takes the signs of the wall as `compare` gives them. The change is made by overrides,
/// so a result records it. `file_name` is for messages.
Model following_history(const Model& model, const std::string& file_name, const TestRecord& record);

}  // namespace bracewall
