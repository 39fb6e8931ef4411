#include "models/model/model.h"

#include "materials/errors.h"
#include "models/input/yaml/doubts.h"
#include "models/structure/structure_reader.h"
#include "models/wall/defaults.h"
#include "models/wall/wall_reader.h"

namespace bracewall {
namespace {

Model with_source(const YamlTree& tree, const std::vector<std::string>& overrides) {
  Model model = read_model(tree.with(parse_overrides(overrides)));
  model.text = tree.text();
  model.overrides = overrides;
  return model;
}

}  // namespace

Model read_model(const YamlTree& tree, std::vector<NumericKey>* numbers) {
  const Field top = open_model(tree, {"wall", "structure"}, numbers);
  Model model;
  model.name = top["name"].text(std::filesystem::path(tree.name()).stem().string());
  if (top.name() == "structure") {
    model.structure = read_structure(top);
    return model;
  }
  model.wall = wall::read_wall(top);
  model.warnings = doubts_about(top);
  if (std::string note = wall::newer_format_note(top); !note.empty()) {
    model.notes.push_back(std::move(note));
  }
  try {
    mesh::Mesh mesh = mesh::make_mesh(*model.wall);
    model.structure = std::move(mesh.structure);
    model.derived = std::move(mesh.derived);
    model.warnings.insert(model.warnings.end(), mesh.warnings.begin(), mesh.warnings.end());
  } catch (const Refusal& error) {
    top.refuse(error.what());
  }
  return model;
}

Model load_model(const std::filesystem::path& file, const std::vector<std::string>& overrides) {
  return with_source(YamlTree::load(file), overrides);
}

Model parse_model(std::string text, const std::string& file_name,
                  const std::vector<std::string>& overrides) {
  return with_source(YamlTree::parse(std::move(text), file_name), overrides);
}

}  // namespace bracewall
