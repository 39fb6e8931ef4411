#include "tools/export/vtk_grid.h"

#include <fmt/core.h>

#include <limits>
#include <map>
#include <span>

#include "tools/report/page.h"

namespace bracewall {
namespace {

constexpr int vtk_poly_vertex = 2;
constexpr int vtk_line = 3;
constexpr int vtk_polygon = 7;
constexpr int vtk_quad = 9;

template <class Number>
std::string data_array(const char* type, std::string_view name, const std::vector<Number>& values,
                       const std::string& shape = "") {
  std::string text = fmt::format("<DataArray type=\"{}\" Name=\"{}\"{} format=\"ascii\">\n", type,
                                 report::escaped(name), shape);
  for (const Number value : values) text += fmt::format("{} ", value);
  return text + "\n</DataArray>\n";
}

std::string tuples(std::size_t count) {
  return fmt::format(" NumberOfTuples=\"{}\"", count);
}

std::string vectors(std::string_view name, const std::vector<double>& values) {
  return data_array("Float64", name, values, " NumberOfComponents=\"3\"");
}

/// VTK stores a string as the numbers of its signed bytes and a 0, so no text reaches the XML.
std::string text_array(std::string_view name, const std::vector<std::string>& texts,
                       VtkDialect dialect) {
  std::vector<int> bytes;
  for (const std::string& text : texts) {
    for (const unsigned char byte : text) bytes.push_back(byte < 128 ? byte : byte - 256);
    bytes.push_back(0);
  }
  return dialect == VtkDialect::meshio ? data_array("Int8", name, bytes, tuples(bytes.size()))
                                       : data_array("String", name, bytes, tuples(texts.size()));
}

std::string field_data(const Result& result, int row, VtkDialect dialect) {
  const Trace& trace = result.trace;
  const auto strings = [&](std::string_view name, const std::vector<std::string>& texts) {
    return text_array(name, texts, dialect);
  };
  const auto number = [](std::string_view name, double value) {
    return data_array("Float64", name, std::vector{value}, tuples(1));
  };
  std::vector<std::string> kinds;
  for (const MeshGroup& group : result.mesh.groups) kinds.push_back(group.kind);
  return number("TimeValue", row) + number("curve_load", trace.load[row]) +
         number("curve_displacement", trace.displacement[row]) +
         number("curve_drift", trace.drift[row]) + strings("name", {result.source.name}) +
         strings("status", {std::string(status_name(trace.status))}) +
         strings("kind_names", kinds) + strings("part_names", result.mesh.parts);
}

/// Splits x, y and rotation at each node into a vector in the plane and a scalar.
std::string node_field(std::vector<double> triples, const char* along, const char* about) {
  std::vector<double> thirds;
  for (std::size_t at = 2; at < triples.size(); at += 3) {
    thirds.push_back(triples[at]);
    triples[at] = 0;
  }
  return vectors(along, triples) + data_array("Float64", about, thirds);
}

std::string point_data(const ResultMesh& mesh, const MeshState& state) {
  const auto at_all_nodes = [&](const std::vector<int>& nodes, const std::vector<double>& triples) {
    std::vector<double> all(3 * mesh.nodes.size());
    for (std::size_t at = 0; at < triples.size(); ++at) {
      all[3L * nodes[at / 3] + at % 3] = triples[at];
    }
    return all;
  };
  return node_field(state.displacements, "displacement", "rotation") +
         node_field(at_all_nodes(mesh.supported_nodes, state.reactions), "reaction_force",
                    "reaction_moment") +
         node_field(at_all_nodes(mesh.loaded_nodes, state.loads), "applied_force",
                    "applied_moment");
}

/// A quantity is NaN on members that do not have it, since 0 would pass for a result.
std::string cell_data(const ResultMesh& mesh, const MeshState& state, std::size_t cell_count) {
  std::vector<int> kinds;
  std::vector<int> parts;
  std::vector<int> conditions;
  std::map<std::string, std::vector<double>> values;
  const auto column = [&](const std::string& name) {
    const double absent = std::numeric_limits<double>::quiet_NaN();
    return std::span(values.try_emplace(name, cell_count, absent).first->second)
        .subspan(kinds.size());
  };
  for (std::size_t kind = 0; kind < mesh.groups.size(); ++kind) {
    const MeshGroup& group = mesh.groups[kind];
    const MemberStates& members = state.members[kind];
    for (const Series& property : group.properties) {
      std::ranges::copy(property.values, column(property.name).begin());
    }
    for (std::size_t quantity = 0; quantity < group.quantities.size(); ++quantity) {
      const std::span<double> into = column(group.quantities[quantity].name);
      for (std::size_t member = 0; member < group.size(); ++member) {
        into[member] = members.values[member * group.quantities.size() + quantity];
      }
    }
    kinds.insert(kinds.end(), group.size(), static_cast<int>(kind));
    parts.insert(parts.end(), group.layout.parts.begin(), group.layout.parts.end());
    for (const Condition one : members.conditions) conditions.push_back(static_cast<int>(one));
  }
  std::string text = data_array("Int32", "kind", kinds) + data_array("Int32", "part", parts) +
                     data_array("Int32", "condition", conditions);
  for (const auto& [name, numbers] : values) text += data_array("Float64", name, numbers);
  return text;
}

/// A line of no length would not be drawn, so joints and such springs are pairs of points.
int cell_type(const ResultMesh& mesh, std::span<const int> nodes, VtkDialect dialect) {
  if (nodes.size() > 2) return nodes.size() == 4 ? vtk_quad : vtk_polygon;
  const Node& a = mesh.nodes[nodes[0]];
  const Node& b = mesh.nodes[nodes[1]];
  return dialect == VtkDialect::paraview && a.x == b.x && a.y == b.y ? vtk_poly_vertex : vtk_line;
}

std::string geometry(const ResultMesh& mesh, VtkDialect dialect) {
  std::vector<double> points;
  for (const Node& node : mesh.nodes) points.insert(points.end(), {node.x, node.y, 0});
  std::vector<int> connectivity;
  std::vector<std::size_t> offsets;
  std::vector<int> types;
  for (const MeshGroup& group : mesh.groups) {
    const std::size_t corners = group.layout.nodes_per_member;
    for (std::size_t member = 0; member < group.size(); ++member) {
      const auto nodes = std::span(group.layout.nodes).subspan(member * corners, corners);
      connectivity.insert(connectivity.end(), nodes.begin(), nodes.end());
      offsets.push_back(connectivity.size());
      types.push_back(cell_type(mesh, nodes, dialect));
    }
  }
  return fmt::format("<Points>\n{}</Points>\n<Cells>\n{}{}{}</Cells>\n", vectors("points", points),
                     data_array("Int64", "connectivity", connectivity),
                     data_array("Int64", "offsets", offsets), data_array("UInt8", "types", types));
}

}  // namespace

std::string vtk_grid(const Result& result, const MeshState& state, VtkDialect dialect) {
  const ResultMesh& mesh = result.mesh;
  std::size_t cell_count = 0;
  for (const MeshGroup& group : mesh.groups) cell_count += group.size();
  return fmt::format(R"(<?xml version="1.0"?>
<!-- Written by bracewall, in N, mm, MPa and rad. -->
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">
<UnstructuredGrid>
<FieldData>
{}</FieldData>
<Piece NumberOfPoints="{}" NumberOfCells="{}">
<PointData Vectors="displacement">
{}</PointData>
<CellData Scalars="condition">
{}</CellData>
{}</Piece>
</UnstructuredGrid>
</VTKFile>
)",
                     field_data(result, state.row, dialect), mesh.nodes.size(), cell_count,
                     point_data(mesh, state), cell_data(mesh, state, cell_count),
                     geometry(mesh, dialect));
}

}  // namespace bracewall
