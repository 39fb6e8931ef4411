#include "models/strength/strength_reader.h"

#include <fmt/core.h>

#include "models/input/text/bar_notation.h"
#include "models/input/text/text.h"
#include "models/input/yaml/doubts.h"
#include "models/strength/calculation.h"
#include "models/strength/methods/frame_member.h"
#include "models/strength/methods/joint.h"
#include "models/strength/methods/multistorey_wall.h"
#include "models/strength/methods/openings.h"
#include "models/strength/methods/plastic_flexure.h"
#include "models/strength/methods/prestressed_wall.h"
#include "models/strength/methods/section_analysis.h"
#include "models/strength/methods/slit_wall.h"
#include "models/strength/methods/wall_flexure.h"
#include "models/strength/methods/wall_shear.h"
#include "models/strength/methods/wall_stiffness.h"
#include "models/strength/methods/wing_walled_column.h"

namespace bracewall::strength {
namespace {

constexpr std::size_t longest_list = 1000;

class NameCollector : public Keys {
public:
  std::vector<std::string_view> names;

  void required(const Key& key, double& /*value*/) override { names.push_back(key.name); }
  void optional(const Key& key, double& /*value*/) override { names.push_back(key.name); }
  void optional(const Key& key, std::optional<double>& /*value*/) override {
    names.push_back(key.name);
  }
  void numbers(const Key& key, std::vector<double>& /*values*/) override {
    names.push_back(key.name);
  }
  void flag(std::string_view name, bool& /*value*/) override { names.push_back(name); }
  void choice(std::string_view name, std::span<const std::string_view> /*words*/,
              std::size_t& /*position*/) override {
    names.push_back(name);
  }

private:
  std::size_t list_size(std::string_view name, std::size_t /*size*/,
                        std::size_t /*fewest*/) override {
    names.push_back(name);
    return 0;
  }
  void list_item(std::string_view /*name*/, std::size_t /*index*/, Record /*item*/) override {}
};

double read_number(const Field& field, const Kind& kind) {
  if (!kind.takes_bars || !field.is_scalar() || !has_bar_sign(field.text())) {
    return field.quantity(kind.dimension, kind.range);
  }
  const Bars bars = field.bars();
  if (bars.spacing)
    field.refuse_value("an area, or a count of bars such as 4-D19, with no spacing");
  return bars.area;
}

std::size_t checked_count(const Field& list, std::size_t fewest) {
  const std::size_t count = list.item_count();
  if (!list.given() && fewest > 0) list.refuse_value("a list");
  if (count < fewest || count > longest_list) {
    list.refuse(fmt::format("found {} items; expected {} to {}", count, fewest, longest_list));
  }
  return count;
}

class Reader : public Keys {
public:
  /// Fills the inputs from a map that may also hold the keys `others`.
  static void read(const Field& map, Record inputs, std::vector<std::string_view> others = {}) {
    NameCollector allowed;
    allowed.names = std::move(others);
    inputs.describe(allowed);
    Reader reader(map.keys(allowed.names));
    inputs.describe(reader);
  }

  void required(const Key& key, double& value) override {
    value = read_number(map_[key.name], key.kind);
  }
  void optional(const Key& key, double& value) override {
    if (map_[key.name].given()) required(key, value);
  }
  void optional(const Key& key, std::optional<double>& value) override {
    if (map_[key.name].given()) required(key, value.emplace());
  }

  void numbers(const Key& key, std::vector<double>& values) override {
    const Field field = map_[key.name];
    if (!field.given()) return;
    if (field.is_scalar()) {
      values = {read_number(field, key.kind)};
      return;
    }
    values.resize(checked_count(field, 1));
    for (std::size_t i = 0; i < values.size(); ++i) {
      values[i] = read_number(field.item(i), key.kind);
    }
  }

  void flag(std::string_view name, bool& value) override { value = map_[name].boolean(value); }
  void choice(std::string_view name, std::span<const std::string_view> words,
              std::size_t& position) override {
    position = map_[name].choice_index(words);
  }

private:
  explicit Reader(Field map) : map_(std::move(map)) {}

  std::size_t list_size(std::string_view name, std::size_t /*size*/, std::size_t fewest) override {
    return checked_count(map_[name], fewest);
  }
  void list_item(std::string_view name, std::size_t index, Record item) override {
    read(map_[name].item(index), item);
  }

  Field map_;
};

template <class Inputs>
Sheet read_and_calculate(const Field& strength) {
  Inputs inputs;
  Reader::read(strength, Keys::record(inputs), {"method", "name", "note"});
  return calculate(inputs);
}

struct Method {
  std::string_view name;
  Sheet (*evaluate)(const Field&);
};

constexpr Method methods[] = {
    {"prestressed_wall", read_and_calculate<PrestressedWall>},
    {"slit_wall", read_and_calculate<SlitWall>},
    {"debonded_length", read_and_calculate<DebondedLength>},
    {"multistorey_wall", read_and_calculate<MultistoreyWall>},
    {"wall_flexure", read_and_calculate<WallFlexure>},
    {"openings", read_and_calculate<Openings>},
    {"section_analysis", read_and_calculate<SectionAnalysis>},
    {"wing_walled_column", read_and_calculate<WingWalledColumn>},
    {"wall_stiffness", read_and_calculate<WallStiffness>},
    {"frame_member", read_and_calculate<FrameMember>},
    {"joint", read_and_calculate<JointStrength>},
    {"plastic_flexure", read_and_calculate<PlasticFlexure>},
    {"hirosawa", read_and_calculate<HirosawaShear>},
    {"aci318", read_and_calculate<AciShear>},
};

const Method& chosen_method(const Field& field) {
  std::vector<std::string_view> names;
  for (const Method& method : methods) names.push_back(method.name);
  return methods[field.choice_index(names)];
}

/// Follows a path such as "bars.2.depth".
Field field_at(Field field, std::string_view path) {
  if (path.empty()) return field;
  for (const std::string_view part : split(path, '.')) {
    field = field.is_list() ? field.item(std::stoul(std::string(part))) : field[part];
  }
  return field;
}

}  // namespace

NamedSheet evaluate_strength(const Field& strength) {
  constexpr std::size_t longest_text = 2000;
  NamedSheet named;
  try {
    named.sheet = chosen_method(strength["method"]).evaluate(strength);
  } catch (const Inadmissible& error) {
    field_at(strength, error.key()).refuse(error.what());
  }
  const std::vector<std::string> doubts = doubts_about(strength);
  named.sheet.warnings.insert(named.sheet.warnings.begin(), doubts.begin(), doubts.end());
  named.name = printable(strength["name"].text(""), longest_text);
  if (strength["note"].given()) {
    named.sheet.notes.push_back(printable(trimmed(strength["note"].text()), longest_text));
  }
  for (Value& input : named.sheet.inputs) {
    if (!strength[input.name].given()) input.equation = "default";
  }
  return named;
}

}  // namespace bracewall::strength
