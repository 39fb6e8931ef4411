#include <functional>

#include "solver/results/hdf5.h"
#include "solver/results/result.h"
#include "solver/results/seal.h"

namespace bracewall {
namespace {

using hdf5::Group;
using States = std::vector<MeshState>;

template <class Item, class Pick>
auto column(const std::vector<Item>& items, Pick pick) {
  std::vector<std::decay_t<std::invoke_result_t<Pick, const Item&>>> values;
  values.reserve(items.size());
  for (const Item& item : items) values.push_back(std::invoke(pick, item));
  return values;
}

void write_summary(const Group& root, const Result& result) {
  const Trace& trace = result.trace;
  root.add_attribute("format", std::string(result_format));
  root.add_attribute("format_version", result_format_version);
  root.add_attribute("program_version", std::string(BRACEWALL_VERSION));
  root.add_attribute("name", result.source.name);
  root.add_attribute("status", std::string(status_name(trace.status)));
  root.add_attribute("complete", static_cast<int>(is_complete(trace.status)));
  root.add_attribute("explanation", trace.explanation);
  root.add_attribute("failure_mode", result.failure_mode);
  root.add_attribute("peak_row", static_cast<int>(trace.peak_row()));
  root.add_attribute("iterations", trace.iterations);
  root.add_attribute("degrees_of_freedom", trace.degrees_of_freedom);
  root.add_attribute("worst_residual", trace.worst_residual);

  const Group model = root.add_group("model");
  model.add("file", std::vector{result.source.file}, "text", {});
  model.add("text", std::vector{result.source.text}, "text", {});
  model.add("overrides", result.source.overrides, "text");
  model.add("warnings", result.source.warnings, "text");
}

void write_series(const Group& root, const Trace& trace) {
  const Group curve = root.add_group("curve");
  curve.add("load", trace.load, "N");
  curve.add("displacement", trace.displacement, "mm");
  curve.add("drift", trace.drift, "1");

  const Group steps = root.add_group("steps");
  steps.add("stage", trace.stage, "1");
  steps.add("load_factor", trace.load_factor, "1");
  steps.add("residual", trace.residual, "1");

  const Group monitors = root.add_group("monitors");
  for (const Series& monitor : trace.monitors) {
    monitors.add(monitor.name, monitor.values, monitor.unit);
  }
  const Group gauges = root.add_group("gauges");
  for (const GaugeSeries& series : trace.gauges) {
    const Group gauge = gauges.add_group(series.name);
    gauge.add("slip", series.slip, "mm");
    gauge.add("opening", series.opening, "mm");
  }

  const Group events = root.add_group("events");
  events.add("kind", column(trace.events, &Event::kind), "text");
  events.add("part", column(trace.events, &Event::part), "text");
  events.add("row", column(trace.events, &Event::row), "index");
  events.add("x", column(trace.events, &Event::x), "mm");
  events.add("y", column(trace.events, &Event::y), "mm");
}

void write_mesh(const Group& group, const ResultMesh& mesh) {
  std::vector<double> coordinates;
  for (const Node& node : mesh.nodes) coordinates.insert(coordinates.end(), {node.x, node.y});
  group.add("coordinates", coordinates, "mm", {mesh.nodes.size(), 2});
  group.add("node_names", column(mesh.nodes, &Node::name), "text");
  group.add("parts", mesh.parts, "text");
  group.add("supported_nodes", mesh.supported_nodes, "index");
  group.add("loaded_nodes", mesh.loaded_nodes, "index");
  group.add("attachments", mesh.attachments, "index", {mesh.attachments.size() / 2, 2});
  for (const MeshGroup& members : mesh.groups) {
    const Group kind = group.add_group(members.kind);
    kind.add("nodes", members.layout.nodes, "index",
             {members.size(), static_cast<std::size_t>(members.layout.nodes_per_member)});
    kind.add("part", members.layout.parts, "index");
    for (const Series& property : members.properties) {
      kind.add(property.name, property.values, property.unit);
    }
  }
}

/// x and y go into one dataset and the rotation or moment into another, so each has one unit.
void write_node_field(const Group& fields, const States& states,
                      std::vector<double> MeshState::*field, std::size_t nodes,
                      const MeshGroup::Quantity& along, const MeshGroup::Quantity& about) {
  std::vector<double> pairs;
  std::vector<double> thirds;
  pairs.reserve(2 * states.size() * nodes);
  thirds.reserve(states.size() * nodes);
  for (const MeshState& state : states) {
    const std::vector<double>& values = state.*field;
    for (std::size_t at = 0; at < values.size(); ++at) {
      (at % 3 < 2 ? pairs : thirds).push_back(values[at]);
    }
  }
  fields.add(along.name, pairs, along.unit, {states.size(), nodes, 2});
  fields.add(about.name, thirds, about.unit, {states.size(), nodes});
}

void write_member_fields(const Group& kind, const States& states, const MeshGroup& members,
                         std::size_t group) {
  const hdf5::Shape shape{states.size(), members.size()};
  const std::size_t stride = members.quantities.size();
  std::vector<double> values;
  values.reserve(states.size() * members.size());
  for (std::size_t quantity = 0; quantity < stride; ++quantity) {
    values.clear();
    for (const MeshState& state : states) {
      const std::vector<double>& all = state.members[group].values;
      for (std::size_t at = quantity; at < all.size(); at += stride) values.push_back(all[at]);
    }
    kind.add(members.quantities[quantity].name, values, members.quantities[quantity].unit, shape);
  }
  std::vector<std::uint16_t> conditions;
  for (const MeshState& state : states) {
    for (const Condition condition : state.members[group].conditions) {
      conditions.push_back(static_cast<std::uint16_t>(condition));
    }
  }
  kind.add("condition", conditions, "flags", shape);
}

void write_fields(const Group& fields, const ResultMesh& mesh, const States& states) {
  fields.add("row", column(states, &MeshState::row), "index");
  write_node_field(fields, states, &MeshState::displacements, mesh.nodes.size(),
                   {"displacement", "mm"}, {"rotation", "rad"});
  write_node_field(fields, states, &MeshState::reactions, mesh.supported_nodes.size(),
                   {"reaction_force", "N"}, {"reaction_moment", "N*mm"});
  write_node_field(fields, states, &MeshState::loads, mesh.loaded_nodes.size(),
                   {"applied_force", "N"}, {"applied_moment", "N*mm"});
  for (std::size_t group = 0; group < mesh.groups.size(); ++group) {
    const MeshGroup& members = mesh.groups[group];
    write_member_fields(fields.add_group(members.kind), states, members, group);
  }
}

void write_verification(const Group& group, const Verification& verification) {
  using Run = Verification::Run;
  using Figure = Verification::Figure;
  group.add("converged", std::vector<int>{static_cast<int>(verification.converged)}, "1", {});
  group.add("verdict", std::vector{verification.verdict}, "text", {});
  group.add("slip_drift", std::vector{verification.slip_drift}, "1", {});

  const std::vector<Run>& all = verification.runs;
  const Group runs = group.add_group("runs");
  runs.add("name", column(all, &Run::name), "text");
  runs.add("divisions", column(all, &Run::divisions), "1");
  runs.add("step_factor", column(all, &Run::step_factor), "1");
  runs.add("degrees_of_freedom", column(all, &Run::degrees_of_freedom), "1");
  runs.add("failure", column(all, &Run::failure), "text");
  const Group curves = group.add_group("curves");
  for (std::size_t run = 0; run < all.size(); ++run) {
    const Group curve = curves.add_group(std::to_string(run));
    curve.add("drift", all[run].drift, "1");
    curve.add("load", all[run].load, "N");
  }

  std::vector<int> converged;
  std::vector<double> values;
  std::vector<int> has_value;
  for (const Figure& figure : verification.figures) {
    converged.push_back(static_cast<int>(figure.converged));
    for (const std::optional<double>& value : figure.values) {
      values.push_back(value.value_or(0));
      has_value.push_back(static_cast<int>(value.has_value()));
    }
  }
  const Group figures = group.add_group("figures");
  figures.add("name", column(verification.figures, &Figure::name), "text");
  figures.add("gauge", column(verification.figures, &Figure::gauge), "text");
  figures.add("converged", converged, "1");
  figures.add("values", values, "N, 1 or mm", {converged.size(), all.size()});
  figures.add("has_value", has_value, "1", {converged.size(), all.size()});
}

}  // namespace

std::string encode_result(const Result& result) {
  // Pages that are never written cost no memory, and growing would need the file twice over.
  constexpr std::size_t usual_most = 64'000'000;
  std::string bytes;
  bytes.reserve(usual_most);
  {
    const auto lock = hdf5::lock_library();
    const Group root = hdf5::create_file_in(bytes);
    write_summary(root, result);
    write_series(root, result.trace);
    write_mesh(root.add_group("mesh"), result.mesh);
    write_fields(root.add_group("fields"), result.mesh, result.states);
    if (result.verification) {
      write_verification(root.add_group("verification"), *result.verification);
    }
  }
  append_seal(bytes);
  return bytes;
}

}  // namespace bracewall
