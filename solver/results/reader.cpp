#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "materials/errors.h"
#include "solver/results/hdf5.h"
#include "solver/results/result.h"
#include "solver/results/seal.h"

namespace bracewall {
namespace {

using hdf5::Group;
using Texts = std::vector<std::string>;

constexpr std::string_view hdf5_signature = "\x89HDF\r\n\x1a\n";

std::string first_bytes(const std::filesystem::path& path) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             std::fclose);
  std::string bytes(hdf5_signature.size(), '\0');
  if (file) bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
  if (!file || std::ferror(file.get()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot read " + path.string());
  }
  return bytes;
}

hdf5::Array<int> read_indices(const Group& group, const std::string& name, std::size_t count) {
  hdf5::Array<int> indices = group.read<int>(name);
  if (std::ranges::any_of(indices.values, [&](int index) {
        return index < 0 || static_cast<std::size_t>(index) >= count;
      })) {
    throw hdf5::Error(group.path(name) + " holds an index that is out of range");
  }
  return indices;
}

Status read_status(const Group& root) {
  const auto name = root.attribute<std::string>("status");
  for (int number = 0; number <= static_cast<int>(Status::incomplete); ++number) {
    if (status_name(static_cast<Status>(number)) == name) return static_cast<Status>(number);
  }
  throw hdf5::Error("its status is not a known one");
}

ModelSource read_source(const Group& root) {
  const Group model = root.group("model");
  return {root.attribute<std::string>("name"), model.read<std::string>("file", {}).values[0],
          model.read<std::string>("text", {}).values[0],
          model.read<std::string>("overrides").values, model.read<std::string>("warnings").values};
}

std::vector<Event> read_events(const Group& group, std::size_t rows) {
  const std::vector<int> row = read_indices(group, "row", rows).values;
  const hdf5::Shape shape{row.size()};
  const Texts kind = group.read<std::string>("kind", shape).values;
  const Texts part = group.read<std::string>("part", shape).values;
  const std::vector<double> x = group.read<double>("x", shape).values;
  const std::vector<double> y = group.read<double>("y", shape).values;
  std::vector<Event> events;
  for (std::size_t at = 0; at < row.size(); ++at) {
    events.push_back({kind[at], part[at], row[at], x[at], y[at]});
  }
  return events;
}

Series read_series(const Group& group, const std::string& name, std::size_t length) {
  hdf5::Array<double> array = group.read<double>(name, {length});
  return {name, std::move(array.unit), std::move(array.values)};
}

Trace read_trace(const Group& root) {
  Trace trace;
  trace.status = read_status(root);
  trace.explanation = root.attribute<std::string>("explanation");
  trace.iterations = root.attribute<long>("iterations");
  trace.degrees_of_freedom = root.attribute<int>("degrees_of_freedom");
  trace.worst_residual = root.attribute<double>("worst_residual");

  const Group curve = root.group("curve");
  trace.load = curve.read<double>("load").values;
  const std::size_t rows = trace.load.size();
  if (rows == 0) throw hdf5::Error("its curve is empty");
  trace.displacement = read_series(curve, "displacement", rows).values;
  trace.drift = read_series(curve, "drift", rows).values;

  const Group steps = root.group("steps");
  trace.stage = steps.read<int>("stage", {rows}).values;
  trace.load_factor = read_series(steps, "load_factor", rows).values;
  trace.residual = read_series(steps, "residual", rows).values;

  const Group monitors = root.group("monitors");
  for (const std::string& name : monitors.names()) {
    trace.monitors.push_back(read_series(monitors, name, rows));
  }
  const Group gauges = root.group("gauges");
  for (const std::string& name : gauges.names()) {
    const Group gauge = gauges.group(name);
    trace.gauges.push_back({name, read_series(gauge, "slip", rows).values,
                            read_series(gauge, "opening", rows).values});
  }
  trace.events = read_events(root.group("events"), rows);
  return trace;
}

MeshGroup read_members(const Group& kind, const std::string& name, const ResultMesh& mesh) {
  MeshGroup members{name};
  members.layout.parts = read_indices(kind, "part", mesh.parts.size()).values;
  hdf5::Array<int> nodes = read_indices(kind, "nodes", mesh.nodes.size());
  if (nodes.shape.size() != 2 || nodes.shape[0] != members.size() || nodes.shape[1] < 2) {
    throw hdf5::Error(kind.path("nodes") + " has the wrong size");
  }
  members.layout.nodes_per_member = static_cast<int>(nodes.shape[1]);
  members.layout.nodes = std::move(nodes.values);
  for (const std::string& property : kind.names()) {
    if (property == "nodes" || property == "part") continue;
    members.properties.push_back(read_series(kind, property, members.size()));
  }
  return members;
}

ResultMesh read_mesh(const Group& group) {
  ResultMesh mesh;
  const Texts names = group.read<std::string>("node_names").values;
  if (names.empty()) throw hdf5::Error("its mesh is empty");
  const std::vector<double> places = group.read<double>("coordinates", {names.size(), 2}).values;
  for (std::size_t node = 0; node < names.size(); ++node) {
    mesh.nodes.push_back({places[2 * node], places[2 * node + 1], names[node]});
  }
  mesh.parts = group.read<std::string>("parts").values;
  mesh.supported_nodes = read_indices(group, "supported_nodes", names.size()).values;
  mesh.loaded_nodes = read_indices(group, "loaded_nodes", names.size()).values;
  mesh.attachments = read_indices(group, "attachments", names.size()).values;
  if (mesh.attachments.size() % 2 != 0) throw hdf5::Error("its attachments are not in pairs");
  for (const std::string& name : group.names()) {
    if (group.holds_group(name)) mesh.groups.push_back(read_members(group.group(name), name, mesh));
  }
  return mesh;
}

void read_node_field(const Group& fields, std::vector<MeshState>& states,
                     std::vector<double> MeshState::*field, std::size_t nodes,
                     const std::string& along, const std::string& about) {
  const std::vector<double> pairs = fields.read<double>(along, {states.size(), nodes, 2}).values;
  const std::vector<double> thirds = fields.read<double>(about, {states.size(), nodes}).values;
  for (std::size_t at = 0; at < thirds.size(); ++at) {
    std::vector<double>& values = states[at / nodes].*field;
    values.insert(values.end(), {pairs[2 * at], pairs[2 * at + 1], thirds[at]});
  }
}

void read_member_fields(const Group& kind, std::vector<MeshState>& states, MeshGroup& members) {
  const std::size_t count = members.size();
  const hdf5::Shape shape{states.size(), count};
  const std::vector<std::uint16_t> conditions = kind.read<std::uint16_t>("condition", shape).values;
  std::vector<std::vector<double>> columns;
  for (const std::string& name : kind.names()) {
    if (name == "condition") continue;
    hdf5::Array<double> array = kind.read<double>(name, shape);
    members.quantities.push_back({name, array.unit});
    columns.push_back(std::move(array.values));
  }
  for (std::size_t state = 0; state < states.size(); ++state) {
    MemberStates& found = states[state].members.emplace_back();
    found.values.reserve(count * columns.size());
    for (std::size_t at = state * count; at < (state + 1) * count; ++at) {
      for (const std::vector<double>& column : columns) found.values.push_back(column[at]);
      found.conditions.push_back(static_cast<Condition>(conditions[at]));
    }
  }
}

std::vector<MeshState> read_states(const Group& fields, ResultMesh& mesh, std::size_t rows) {
  std::vector<MeshState> states;
  for (const int row : read_indices(fields, "row", rows).values) states.push_back({row});
  if (states.empty()) throw hdf5::Error("it holds no state of the mesh");
  read_node_field(fields, states, &MeshState::displacements, mesh.nodes.size(), "displacement",
                  "rotation");
  read_node_field(fields, states, &MeshState::reactions, mesh.supported_nodes.size(),
                  "reaction_force", "reaction_moment");
  read_node_field(fields, states, &MeshState::loads, mesh.loaded_nodes.size(), "applied_force",
                  "applied_moment");
  for (MeshGroup& members : mesh.groups) {
    read_member_fields(fields.group(members.kind), states, members);
  }
  return states;
}

std::vector<Verification::Run> read_runs(const Group& group, const Group& curves) {
  const Texts names = group.read<std::string>("name").values;
  if (names.empty()) throw hdf5::Error("its verification has no runs");
  const hdf5::Shape shape{names.size()};
  const std::vector<int> divisions = group.read<int>("divisions", shape).values;
  const std::vector<double> step_factors = group.read<double>("step_factor", shape).values;
  const std::vector<int> freedoms = group.read<int>("degrees_of_freedom", shape).values;
  const Texts failures = group.read<std::string>("failure", shape).values;
  std::vector<Verification::Run> runs;
  for (std::size_t at = 0; at < names.size(); ++at) {
    const Group curve = curves.group(std::to_string(at));
    const std::vector<double> drift = curve.read<double>("drift").values;
    runs.push_back({names[at], divisions[at], step_factors[at], freedoms[at], failures[at], drift,
                    read_series(curve, "load", drift.size()).values});
  }
  return runs;
}

std::vector<Verification::Figure> read_figures(const Group& group, std::size_t runs) {
  const Texts names = group.read<std::string>("name").values;
  const Texts gauges = group.read<std::string>("gauge", {names.size()}).values;
  const std::vector<int> converged = group.read<int>("converged", {names.size()}).values;
  const std::vector<double> values = group.read<double>("values", {names.size(), runs}).values;
  const std::vector<int> has_value = group.read<int>("has_value", {names.size(), runs}).values;
  std::vector<Verification::Figure> figures;
  for (std::size_t at = 0; at < names.size(); ++at) {
    figures.push_back({names[at], gauges[at], {}, converged[at] != 0});
    for (std::size_t cell = at * runs; cell < (at + 1) * runs; ++cell) {
      figures.back().values.push_back(has_value[cell] != 0 ? std::optional(values[cell])
                                                           : std::nullopt);
    }
  }
  return figures;
}

std::optional<Verification> read_verification(const Group& root) {
  if (std::ranges::count(root.names(), "verification") == 0) return std::nullopt;
  const Group group = root.group("verification");
  Verification verification{group.read<int>("converged", {}).values[0] != 0,
                            group.read<std::string>("verdict", {}).values[0],
                            group.read<double>("slip_drift", {}).values[0],
                            read_runs(group.group("runs"), group.group("curves"))};
  verification.figures = read_figures(group.group("figures"), verification.runs.size());
  return verification;
}

[[noreturn]] void refuse(const std::filesystem::path& file, const std::string& problem) {
  throw Refusal(fmt::format("{}: {}", file.string(), problem));
}

void check_format(const Group& root, const std::filesystem::path& file) {
  const int version =
      root.has_attribute("format_version") ? root.attribute<int>("format_version") : 0;
  if (version < 1 || !root.has_attribute("format") ||
      root.attribute<std::string>("format") != result_format) {
    refuse(file, "this HDF5 file is not a result of \"bracewall run\"");
  }
  if (version > result_format_version) {
    refuse(file,
           fmt::format("this result has format version {}, and this bracewall reads up to {}; "
                       "open it with a newer bracewall",
                       version, result_format_version));
  }
}

}  // namespace

Result read_result(const std::filesystem::path& file, ResultParts parts) {
  const std::string start = first_bytes(file);
  if (start.empty()) refuse(file, "the file is empty; expected a result of \"bracewall run\"");
  if (!hdf5_signature.starts_with(start)) {
    refuse(file, "this is not an HDF5 file; expected a result, which \"bracewall run\" writes");
  }
  try {
    if (has_broken_seal(file)) {
      throw hdf5::Error("its checksum does not match (or another program is changing it)");
    }
    const auto lock = hdf5::lock_library();
    const Group root = hdf5::open_file(file);
    check_format(root, file);
    Result result{read_source(root), read_trace(root), root.attribute<std::string>("failure_mode")};
    result.verification = read_verification(root);
    if (parts == ResultParts::all) {
      result.mesh = read_mesh(root.group("mesh"));
      result.states = read_states(root.group("fields"), result.mesh, result.trace.load.size());
    }
    return result;
  } catch (const hdf5::Error& error) {
    refuse(file,
           fmt::format("the file is truncated or damaged: {}; copy it again, or run the model "
                       "again",
                       error.what()));
  }
}

bool looks_like_result(const std::filesystem::path& file) {
  std::error_code missing;
  return std::filesystem::is_regular_file(file, missing) && first_bytes(file) == hdf5_signature;
}

}  // namespace bracewall
