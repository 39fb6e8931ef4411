#pragma once

#include <string>
#include <vector>

#include "models/model/model.h"

namespace bracewall {

struct FinerMesh {
  int divisions;
  Structure structure;
  std::string refusal;  ///< the limit that stops this mesh; empty if it was made
};

/// The same wall with this `mesh.divisions`.
YamlTree with_divisions(const YamlTree& tree, int divisions);

/// The wall of `tree` with about 1.5 and 2 times its divisions: an odd number, then an even one.
/// None for a `structure:` or a designers' model, which have no mesh to refine. `model` is what
/// `tree` reads as.
std::vector<FinerMesh> finer_meshes(const YamlTree& tree, const Model& model);

}  // namespace bracewall
