#include "solver/members.h"

namespace bracewall {
namespace {

template <class Member>
MemberLayout layout_of(const std::vector<Member>& members) {
  MemberLayout layout{2, {}, {}};
  for (const Member& member : members) {
    layout.nodes.insert(layout.nodes.end(), {member.ends.a, member.ends.b});
    layout.parts.push_back(member.ends.part);
  }
  return layout;
}

MemberLayout layout_of(const std::vector<Cell>& cells) {
  MemberLayout layout{4, {}, {}};
  for (const Cell& cell : cells) {
    layout.nodes.insert(layout.nodes.end(), cell.corners.begin(), cell.corners.end());
    layout.parts.push_back(cell.part);
  }
  return layout;
}

template <class Function>
auto with_members(const Structure& structure, MemberKind kind, Function function) {
  switch (kind) {
    case MemberKind::truss:
      return function(structure.trusses);
    case MemberKind::spring:
      return function(structure.springs);
    case MemberKind::beam:
      return function(structure.beams);
    case MemberKind::frame:
      return function(structure.frames);
    case MemberKind::cell:
      return function(structure.cells);
    case MemberKind::joint:
      break;
  }
  return function(structure.joints);
}

}  // namespace

std::string_view plural_name(MemberKind kind) {
  constexpr std::array<std::string_view, member_kinds.size()> names{"trusses", "springs", "beams",
                                                                    "frames",  "joints",  "cells"};
  return names.at(static_cast<std::size_t>(kind));
}

std::span<const ReportedQuantity> quantities(MemberKind kind) {
  static constexpr ReportedQuantity truss[]{{"force", "N"}, {"strain", "1"}};
  static constexpr ReportedQuantity spring[]{{"force", "N or N*mm"}, {"deformation", "mm or rad"}};
  static constexpr ReportedQuantity line[]{
      {"axial_force", "N"}, {"shear_force", "N"}, {"moment_a", "N*mm"}, {"moment_b", "N*mm"}};
  static constexpr ReportedQuantity joint[]{
      {"contact_force", "N"}, {"shear_force", "N"}, {"opening", "mm"}, {"slip", "mm"}};
  static constexpr ReportedQuantity cell[]{
      {"strut_stress", "MPa"}, {"strut_angle", "rad"},           {"strut_strain", "1"},
      {"crack_strain", "1"},   {"horizontal_bar_stress", "MPa"}, {"vertical_bar_stress", "MPa"}};
  switch (kind) {
    case MemberKind::truss:
      return truss;
    case MemberKind::spring:
      return spring;
    case MemberKind::beam:
    case MemberKind::frame:
      return line;
    case MemberKind::joint:
      return joint;
    case MemberKind::cell:
      return cell;
  }
  return {};
}

std::size_t member_count(const Structure& structure, MemberKind kind) {
  return with_members(structure, kind, [](const auto& members) { return members.size(); });
}

MemberLayout member_layout(const Structure& structure, MemberKind kind) {
  return with_members(structure, kind, [](const auto& members) { return layout_of(members); });
}

}  // namespace bracewall
