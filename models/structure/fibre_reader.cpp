#include "models/structure/fibre_reader.h"

#include <cmath>

#include "models/mesh/fibre_laws.h"
#include "models/mesh/frame_laws.h"
#include "models/wall/keys/wall.h"
#include "models/wall/section_reader.h"
#include "solver/geometry.h"

namespace bracewall {
namespace {

wall::Section read_section(const Field& field) {
  const auto& key = wall::keys::section;
  const Entry entry = Entry(field.required(), wall::keys::wall.columns).map();
  entry[key.concrete].required();
  for (const Key* unused : std::initializer_list<const Key*>{
           &key.model, &key.axial_force, &key.slip_angle, &key.cracks_in_tension, &key.tendons}) {
    if (entry.gives(*unused)) entry[*unused].refuse("an element of fibres does not take this key");
  }
  const wall::Section section =
      wall::read_section(entry, wall::Role::column, {}, wall::MemberModel::fibres);
  entry.refuse_unread_keys();
  try {
    mesh::refuse_yield_before_cracking("member", section.concrete, section.main_bars.steel);
  } catch (const Refusal& error) {
    field.refuse(error.what());
  }
  return section;
}

std::vector<double> stations_of(const Field& pairs, std::span<const Ends> segments,
                                const Structure& structure) {
  constexpr double round_off = 1e-6;  // rad
  const Span first = span_of(structure, segments.front());
  std::vector<double> stations{0};
  int reached = segments.front().a;
  for (const Ends& ends : segments) {
    const Span span = span_of(structure, ends);
    const double turn = std::atan2(first.dx * span.dy - first.dy * span.dx,
                                   first.dx * span.dx + first.dy * span.dy);
    if (ends.a != reached || std::abs(turn) > round_off) {
      pairs.refuse("expected the segments of one straight member in order, [[a, b], [b, c]]");
    }
    stations.push_back(stations.back() + span.length());
    reached = ends.b;
  }
  return stations;
}

mesh::Supports read_supports(const Field& anchored, std::span<const Ends> segments,
                             const Names& nodes) {
  mesh::Supports supports;
  if (!anchored.given()) return supports;
  for (const int node : nodes.find_all(anchored)) {
    if (node != segments.front().a && node != segments.back().b) {
      anchored.refuse("only the member's first and last nodes can be anchored");
    }
    supports.at(node == segments.front().a ? 0 : 1) = Range::unbounded;
  }
  return supports;
}

}  // namespace

void read_fibres(const Field& element, std::span<const Ends> segments, const Names& nodes,
                 Structure& structure) {
  const wall::Section section = read_section(element["section"]);
  const std::vector<FibreLaws> laws =
      mesh::fibre_laws(section, stations_of(element["nodes"], segments, structure),
                       {.supports = read_supports(element["anchored"], segments, nodes),
                        .is_free = [](double /*station*/) { return true; }});
  for (std::size_t at = 0; at < laws.size(); ++at) {
    structure.frames.push_back(
        {segments[at], std::make_shared<const FibreLaws>(laws[at]), section.p_delta});
  }
}

}  // namespace bracewall
