#include "models/structure/structure_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/text.h"
#include "models/input/yaml/output_name.h"
#include "models/structure/element_reader.h"
#include "models/structure/names.h"
#include "models/structure/stage_reader.h"
#include "solver/assembly/constraints.h"
#include "solver/geometry.h"
#include "solver/members.h"

namespace bracewall {
namespace {

Names read_nodes(const Field& map, Structure& structure) {
  Names names("nodes");
  for (const Field& node : map.named_items()) {
    if (!node.is_list() || node.item_count() != 2) node.refuse("expected two coordinates, [x, y]");
    structure.nodes.push_back({node.item(0).quantity(Dimension::length),
                               node.item(1).quantity(Dimension::length), node.name()});
    names.add(node.name());
  }
  if (structure.nodes.empty()) map.refuse_value("the nodes, each written NAME: [x, y]");
  return names;
}

std::vector<Direction> read_directions(const Field& list) {
  std::vector<Direction> directions;
  for (const Field& item : list.one_or_more("some of x, y and rotation")) {
    const Direction direction = read_direction(item);
    if (std::ranges::count(directions, direction) > 0) item.refuse("this is in the list twice");
    directions.push_back(direction);
  }
  return directions;
}

void read_constraints(const Field& file, const Names& nodes, Structure& structure) {
  for (const Field& support : file["supports"].items()) {
    support.keys({"nodes", "directions"});
    const std::vector<Direction> directions = read_directions(support["directions"]);
    for (const int node : nodes.find_all(support["nodes"])) {
      for (const Direction direction : directions) structure.supports.push_back({node, direction});
    }
  }
  for (const Field& tie : file["ties"].items()) {
    tie.keys({"nodes", "directions"});
    const std::vector<int> tied = nodes.find_all(tie["nodes"]);
    if (tied.size() < 2) tie["nodes"].refuse("a tie needs at least two nodes");
    for (const Direction direction : read_directions(tie["directions"])) {
      for (std::size_t i = 1; i < tied.size(); ++i) {
        structure.ties.push_back({tied[0], tied[i], direction});
      }
    }
  }
  for (const Field& attachment : file["attachments"].items()) {
    attachment.keys({"leader", "followers"});
    const int leader = nodes.find(attachment["leader"]);
    for (const int follower : nodes.find_all(attachment["followers"])) {
      if (follower == leader) attachment["followers"].refuse("the leader cannot follow itself");
      structure.attachments.push_back({leader, follower});
    }
  }
  try {
    check_attachments(structure);
  } catch (const BrokenRule& error) {
    file["attachments"].refuse(error.what());
  }
}

Monitor read_node_monitor(const Field& field, const Names& nodes, const Structure& structure) {
  field.keys({"node", "displacement", "reaction"});
  const bool reacts = field["reaction"].given();
  if (reacts == field["displacement"].given()) {
    field.refuse("expected one of displacement and reaction, with x, y or rotation");
  }
  const Field direction = field[reacts ? "reaction" : "displacement"];
  const Freedom freedom{nodes.find(field["node"]), read_direction(direction)};
  const bool turns = freedom.direction == Direction::rotation;
  if (!reacts) return {output_name(field), turns ? "rad" : "mm", Terms{{freedom, 1}}};

  const bool supported = std::ranges::any_of(structure.supports, [&](const Freedom& support) {
    return support.node == freedom.node && support.direction == freedom.direction;
  });
  if (!supported) direction.refuse("this node has no support in this direction");
  return {output_name(field), turns ? "N*mm" : "N", Reaction{freedom}};
}

Monitor read_element_monitor(const Field& field, const ElementGroups& elements,
                             const Structure& structure) {
  field.keys({"element", "member", "quantity"});
  const ElementGroup& group = elements.groups[elements.names.find(field["element"])];
  const bool implied = group.count == 1 && !field["member"].given();
  const int member = group.first + (implied ? 0 : field["member"].integer(1, group.count) - 1);

  std::vector<std::string_view> names;
  for (const ReportedQuantity& quantity : quantities(group.kind)) names.push_back(quantity.name);
  const int quantity = static_cast<int>(field["quantity"].choice_index(names));
  std::string unit(quantities(group.kind)[quantity].unit);
  if (group.kind == MemberKind::spring) {
    const bool turns = structure.springs[member].rotational;
    unit = names[quantity] == "force" ? (turns ? "N*mm" : "N") : (turns ? "rad" : "mm");
  }
  return {output_name(field), unit, MemberQuantity{group.kind, member, quantity}};
}

Gauge read_gauge(const Field& field, const Names& nodes) {
  field.keys({"nodes", "normal"});
  const std::vector<int> faces = nodes.find_all(field["nodes"]);
  if (faces.size() != 2) field["nodes"].refuse("expected two nodes, [a, b]");
  const auto [x, y] = read_axis(field["normal"]);
  return {output_name(field), relative_movement(faces[0], faces[1], y, -x),
          relative_movement(faces[0], faces[1], x, y)};
}

/// The height that the nodes span; for a level structure its width; for a point 1 mm.
double overall_height(const std::vector<Node>& nodes) {
  for (const auto coordinate : {&Node::y, &Node::x}) {
    const auto [low, high] = std::ranges::minmax_element(nodes, {}, coordinate);
    const double span = (*high).*coordinate - (*low).*coordinate;
    if (span > 0) return span;
  }
  return 1;
}

Settings read_settings(const Field& field) {
  field.keys({"tolerance", "unbalance_limit", "stop_below"});
  Settings settings;
  settings.unbalance_limit =
      field["unbalance_limit"].optional_quantity(Dimension::force, Range::positive());
  if (settings.unbalance_limit && field["tolerance"].given()) {
    field["tolerance"].refuse("give either tolerance or unbalance_limit, not both");
  }
  settings.tolerance = field["tolerance"].quantity(Dimension::ratio, Range::between(1e-14, 1e-2),
                                                   settings.tolerance);
  settings.stop_below =
      field["stop_below"].quantity(Dimension::ratio, Range::between(0, 1), settings.stop_below);
  return settings;
}

}  // namespace

Structure read_structure(const Field& field) {
  field.keys({"name", "nodes", "laws", "elements", "supports", "ties", "attachments", "stages",
              "monitors", "gauges", "drift_height", "solver"});
  Structure structure;
  const Names nodes = read_nodes(field["nodes"], structure);
  const ElementGroups elements = read_elements(field, nodes, structure);
  read_constraints(field, nodes, structure);
  constexpr double least_height = 0.001;  // mm: it keeps the drift finite
  structure.drift_height = field["drift_height"].quantity(
      Dimension::length, Range::at_least(least_height), overall_height(structure.nodes));
  structure.stages = read_stages(field["stages"], nodes, structure);
  for (const Field& monitor : field["monitors"].named_items()) {
    monitor.keys({"node", "displacement", "reaction", "element", "member", "quantity"});
    structure.monitors.push_back(monitor["element"].given()
                                     ? read_element_monitor(monitor, elements, structure)
                                     : read_node_monitor(monitor, nodes, structure));
  }
  for (const Field& gauge : field["gauges"].named_items()) {
    structure.gauges.push_back(read_gauge(gauge, nodes));
  }
  structure.settings = read_settings(field["solver"]);
  if (structure.settings.stop_below > 0 && structure.stages.back().control == Control::load) {
    field["solver"]["stop_below"].refuse(
        "this has no effect: the last stage is under load control");
  }
  return structure;
}

}  // namespace bracewall
