#include "tools/run/history.h"

#include <fmt/core.h>

#include "models/input/yaml/tree.h"

namespace bracewall {
namespace {

bool has_loading_key(const YamlTree& tree, std::string_view key) {
  YamlNode node = tree.root();
  for (const std::string_view name : {std::string_view("wall"), std::string_view("loading"), key}) {
    const std::optional<std::size_t> position = node.find(name);
    if (!position) return false;
    node = node.value(*position);
  }
  return true;
}

}  // namespace

int history_sign(const Model& model, const TestRecord& record) {
  if (!model.wall) return record.sign_for(1);
  for (const double target : model.wall->loading.targets) {
    if (target != 0) return record.sign_for(target > 0 ? 1 : -1);
  }
  return record.sign_for(1);
}

Model following_history(const Model& model, const std::string& file_name,
                        const TestRecord& record) {
  if (!model.wall) throw InputError({file_name}, "only a wall: model can follow a test's history");
  const YamlTree tree =
      YamlTree::parse(model.text, file_name).with(parse_overrides(model.overrides));
  std::vector<std::string_view> replaced{"drift", "cycles"};
  if (model.wall->loading.control == wall::Control::load) replaced = {"load", "control", "step"};
  std::vector<std::string> overrides = model.overrides;
  for (const std::string_view key : replaced) {
    if (has_loading_key(tree, key)) overrides.push_back(fmt::format("wall.loading.{}=null", key));
  }

  if (record.is_listed_envelope) {
    throw InputError({record.file}, "the rows are an envelope, and no history to follow");
  }
  const int sign = history_sign(model, record);
  std::string list;
  for (const double point : record.path_for(model.structure.drift_height, sign).targets()) {
    list += fmt::format("{}{:.10g}", list.empty() ? "" : ", ", point == 0 ? 0 : point);
  }
  overrides.push_back("wall.loading.displacements=[" + list + "]");
  try {
    return parse_model(model.text, file_name, overrides);
  } catch (const InputError& error) {
    throw InputError({record.file}, "the wall cannot follow this history: " + error.problem());
  }
}

}  // namespace bracewall
