#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"
#include "models/mesh/designer_models.h"
#include "models/model/member_list.h"
#include "models/model/model.h"
#include "models/strength/sheet.h"
#include "solver/analysis.h"
#include "tools/cli/command.h"
#include "tools/common/json.h"
#include "tools/common/wording.h"

namespace bracewall::cli {
namespace {

using strength::in_words;

std::string in_everyday_units(double value, const std::string& unit) {
  if (unit.empty() && value == std::round(value)) return fmt::format("{:.0f}", value);  // a count
  const EverydayUnit shown = everyday_unit(unit);
  return rounded(shown.factor * value) + (shown.name.empty() ? "" : " " + shown.name);
}

/// Members of one part and kind. A property in which they differ is given as a range.
std::string member_lines(const std::vector<LikeMembers>& groups) {
  constexpr std::size_t width = 100;
  int count = 0;
  for (const LikeMembers& group : groups) count += group.count;
  const std::vector<MemberProperty>& properties = groups.front().properties;
  std::string text;
  std::string line = fmt::format("  {} x {}:", count, groups.front().kind);
  for (std::size_t at = 0; at < properties.size(); ++at) {
    const auto value = [&](const LikeMembers& group) { return group.properties[at].value; };
    const auto [least, most] = std::ranges::minmax_element(groups, {}, value);
    const std::string from = in_everyday_units(value(*least), properties[at].unit);
    const std::string to = in_everyday_units(value(*most), properties[at].unit);
    const std::string item =
        fmt::format(" {} {}{}", in_words(properties[at].name),
                    from == to ? to : fmt::format("{} to {}", from.substr(0, from.find(' ')), to),
                    at + 1 == properties.size() ? "" : ",");
    if (line.size() + item.size() > width) text += std::exchange(line, "     ") + '\n';
    line += item;
  }
  return text + line + '\n';
}

/// A wall's graded mesh has members of many sizes, which share their lines. The JSON lists each.
std::string part_members(const std::string& part, const std::vector<LikeMembers>& members,
                         bool in_ranges) {
  std::vector<std::vector<LikeMembers>> sorted;
  for (const LikeMembers& group : members) {
    if (group.part != part) continue;
    const auto same = std::ranges::find_if(sorted, [&](const std::vector<LikeMembers>& groups) {
      return in_ranges && groups.front().kind == group.kind &&
             groups.front().properties.size() == group.properties.size();
    });
    (same == sorted.end() ? sorted.emplace_back() : *same).push_back(group);
  }
  std::string text;
  for (const std::vector<LikeMembers>& groups : sorted) text += member_lines(groups);
  return text;
}

void print_text(const Model& model, int freedoms, const std::vector<LikeMembers>& members) {
  fmt::print("{} is valid: {} nodes, {} degrees of freedom.\n", model.name,
             model.structure.nodes.size(), freedoms);
  std::vector<std::string> parts = model.structure.parts;
  for (const mesh::Derived& value : model.derived) {
    if (std::ranges::count(parts, value.part) == 0) parts.insert(parts.begin(), value.part);
  }
  for (const std::string& part : parts) {
    std::string text;
    for (const mesh::Derived& value : model.derived) {
      if (value.part != part) continue;
      text += fmt::format("  {:<26}{}\n", in_words(value.name),
                          in_everyday_units(value.value, value.unit));
    }
    text += part_members(part, members, model.wall && !mesh::is_designer_model(model.wall->method));
    if (!text.empty()) fmt::print("\n{}\n{}", part, text);
  }
}

void print_json(const Model& model, int freedoms, const std::vector<LikeMembers>& members) {
  Json derived = Json::array();
  for (const auto& [part, name, value, unit] : model.derived) {
    derived.push_back({{"part", part}, {"name", name}, {"value", value}, {"unit", unit}});
  }
  Json groups = Json::array();
  for (const LikeMembers& group : members) {
    Json properties = Json::object();
    for (const auto& [name, value, unit] : group.properties) {
      properties[name] = {{"value", value}, {"unit", unit}};
    }
    groups.push_back({{"part", group.part},
                      {"kind", group.kind},
                      {"count", group.count},
                      {"properties", properties}});
  }
  const Json all{{"name", model.name},
                 {"nodes", model.structure.nodes.size()},
                 {"degrees_of_freedom", freedoms},
                 {"warnings", model.warnings},
                 {"notes", model.notes},
                 {"derived", derived},
                 {"members", groups}};
  fmt::print("{}", json_text(all));
}

Exit check_file(const Arguments& arguments) {
  const Model model = load_model(arguments.get("MODEL"), arguments.all("--set"));
  int freedoms = 0;
  try {
    freedoms = check_structure(model.structure);
  } catch (const Refusal& error) {
    throw InputError({arguments.get("MODEL")}, error.what());
  }
  for (const std::string& note : model.notes) fmt::print(stderr, "note: {}\n", note);
  for (const std::string& warning : model.warnings) fmt::print(stderr, "warning: {}\n", warning);
  (arguments.has("--json") ? print_json : print_text)(model, freedoms,
                                                      list_members(model.structure));
  return Exit::success;
}

}  // namespace

Command check_command() {
  using Kind = Option::Kind;
  return {"check",
          "Validate a model, and print every derived area, spring and break point.",
          {{Kind::argument, "MODEL", "A model file", "MODEL.yaml"}, set_option(), json_option()},
          {"bracewall check wall.yaml"},
          check_file};
}

}  // namespace bracewall::cli
