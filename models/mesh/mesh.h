#pragma once

#include <string>
#include <vector>

#include "models/wall/wall.h"
#include "solver/structure.h"

namespace bracewall::mesh {

/// A value that was worked out on the way from the drawing to the structure.
struct Derived {
  std::string part;
  std::string name;
  double value;
  std::string unit;
};

struct Mesh {
  Structure structure;
  std::vector<Derived> derived;
  std::vector<std::string> warnings;
};

/// Throws Refusal, naming the part, if the wall cannot be modelled.
Mesh make_mesh(const wall::Wall& wall);

}  // namespace bracewall::mesh
