#include "models/model/finer_meshes.h"

#include <algorithm>

#include "models/mesh/designer_models.h"

namespace bracewall {
namespace {

/// Openings and joints fix some grid lines, so a few more divisions may add next to nothing to a
/// coarse mesh, and agreement with that would prove nothing. The reader's limit ends the search.
FinerMesh with_at_least(const YamlTree& tree, int divisions, double least_nodes) {
  for (;; divisions += 2) {
    try {
      Model model = read_model(with_divisions(tree, divisions));
      if (model.structure.nodes.size() >= least_nodes) {
        return {divisions, std::move(model.structure)};
      }
    } catch (const InputError& error) {
      return {divisions, {}, error.problem()};
    }
  }
}

}  // namespace

YamlTree with_divisions(const YamlTree& tree, int divisions) {
  return tree.with({{"wall.mesh.divisions", std::to_string(divisions), "a finer mesh"}});
}

std::vector<FinerMesh> finer_meshes(const YamlTree& tree, const Model& model) {
  if (!model.wall || mesh::is_designer_model(model.wall->method)) return {};
  const int own = model.wall->divisions;
  const double nodes = model.structure.nodes.size();
  std::vector<FinerMesh> meshes;
  meshes.push_back(with_at_least(tree, (3 * own / 2) | 1, 1.4 * nodes));
  meshes.push_back(with_at_least(tree, std::max(2 * own, meshes[0].divisions + 1), 1.8 * nodes));
  return meshes;
}

}  // namespace bracewall
