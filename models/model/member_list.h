#pragma once

#include <string>
#include <vector>

#include "solver/structure.h"

namespace bracewall {

struct MemberProperty {
  std::string name;
  double value;
  std::string unit;
};

/// Members of one part that are alike to six digits.
struct LikeMembers {
  std::string part;
  std::string kind;  ///< "concrete truss", "bilinear spring", "frame"
  int count;
  std::vector<MemberProperty> properties;
};

/// Every area, spring and break point of a structure, part by part.
std::vector<LikeMembers> list_members(const Structure& structure);

}  // namespace bracewall
