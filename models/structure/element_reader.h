#pragma once

#include <vector>

#include "models/input/yaml/field.h"
#include "models/structure/names.h"
#include "solver/structure.h"

namespace bracewall {

/// One entry of `elements:`. It is a part of the structure, and its members lie side by side in the
/// list of their kind.
struct ElementGroup {
  MemberKind kind;
  int first;
  int count;
};

struct ElementGroups {
  Names names{"elements"};
  std::vector<ElementGroup> groups;
};

/// Adds the `laws:` and `elements:` of the file to a structure that has its nodes.
ElementGroups read_elements(const Field& file, const Names& nodes, Structure& structure);

}  // namespace bracewall
