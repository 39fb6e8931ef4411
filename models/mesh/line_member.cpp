#include "models/mesh/line_member.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "models/mesh/frame_laws.h"

namespace bracewall::mesh {
namespace {

double middle_of(const LineMember& member, std::size_t segment) {
  return (member.stations[segment] + member.stations[segment + 1]) / 2;
}

/// With further nodes in the segments that are too long for fibres.
LineMember divided(const LineMember& member, Builder& builder) {
  constexpr double most_pieces = 8;
  constexpr double round_off = 1e-6;
  LineMember finer = member;
  finer.nodes.resize(1);
  finer.stations.resize(1);
  for (std::size_t at = 0; at + 1 < member.nodes.size(); ++at) {
    const Node start = builder.node(member.nodes[at]);
    const Node end = builder.node(member.nodes[at + 1]);
    const double length = member.stations[at + 1] - member.stations[at];
    const double longest =
        longest_segment(member.section, member.setting.is_free(middle_of(member, at)));
    const double pieces = std::min(std::ceil(length / longest - round_off), most_pieces);
    for (int piece = 1; piece < pieces; ++piece) {
      const double share = piece / pieces;
      finer.nodes.push_back(
          builder.add_node(std::lerp(start.x, end.x, share), std::lerp(start.y, end.y, share)));
      finer.stations.push_back(member.stations[at] + share * length);
    }
    finer.nodes.push_back(member.nodes[at + 1]);
    finer.stations.push_back(member.stations[at + 1]);
  }
  return finer;
}

void add_segment(const LineMember& member, std::size_t at, const decltype(Frame::laws)& laws,
                 Builder& builder) {
  const Ends ends{builder.part(member.name), member.nodes[at], member.nodes[at + 1]};
  builder.structure().frames.push_back({ends, laws, member.section.p_delta});
}

void add_fibres(const LineMember& member, Builder& builder) {
  const std::vector<FibreLaws> laws = fibre_laws(member.section, member.stations, member.setting);
  double least_shear = std::numeric_limits<double>::infinity();
  for (std::size_t at = 0; at < laws.size(); ++at) {
    add_segment(member, at, std::make_shared<const FibreLaws>(laws[at]), builder);
    least_shear = std::min(least_shear, laws[at].shear_strength.strength(member.axial_force, 0));
  }
  builder.note(member.name, "hinge_length", laws.front().hinge_length, "mm");
  builder.note(member.name, "core_strength", laws.front().section.core.parameters().strut.strength,
               "MPa");
  builder.note(member.name, "shear_strength", least_shear, "N");
}

void add_trilinear(const LineMember& member, Builder& builder) {
  const auto& [name, section, role, nodes, stations, axial_force, setting] = member;
  std::vector<double> strengths =
      shear_strengths(section, axial_force, shear_spans(section, stations, setting.is_free));
  for (std::size_t at = 0; at < strengths.size(); ++at) {
    strengths[at] = std::max(strengths[at], setting.least_shear(middle_of(member, at)));
  }
  const BreakPoints points =
      break_points(section, role, stations.back() - stations.front(), axial_force);
  const std::vector<FrameLaws> laws = segment_laws(section, points, strengths, stations);
  for (std::size_t at = 0; at < laws.size(); ++at) add_segment(member, at, laws[at], builder);

  const MemberAxial::Parameters& axial = laws.front().axial.parameters();
  builder.note(name, "cracking_moment", points.cracking_moment, "N*mm");
  builder.note(name, "cracking_rotation", points.cracking_moment / points.stiffness, "rad");
  builder.note(name, "yield_moment", points.yield_moment, "N*mm");
  builder.note(name, "yield_rotation", points.yield_rotation, "rad");
  builder.note(name, "secant_ratio", points.secant_ratio);
  builder.note(name, "shear_strength", std::ranges::min(strengths), "N");
  builder.note(name, "tensile_strength", axial.bar_strength, "N");
  builder.note(name, "compressive_strength", axial.bar_strength + axial.concrete_strength, "N");
  if (points.span_ratio_limited) {
    builder.warn(
        fmt::format("The {}' shear span lies outside 1 to 5 times their depth, so their "
                    "stiffness at yield is that of the nearer limit.",
                    role == wall::Role::beam ? "beams" : "columns"));
  }
}

}  // namespace

void add_line_member(const LineMember& member, Builder& builder) {
  const wall::Section& section = member.section;
  refuse_yield_before_cracking(member.name, section.concrete, section.main_bars.steel);
  builder.note(member.name, "clear_length", member.stations.back() - member.stations.front(), "mm");
  builder.note(member.name, "tension_bar_area", section.tension_area, "mm2");
  builder.note(member.name, "axial_force", member.axial_force, "N");
  if (section.model == wall::MemberModel::fibres) {
    add_fibres(divided(member, builder), builder);
  } else {
    add_trilinear(member, builder);
  }
}

}  // namespace bracewall::mesh
