#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "solver/structure.h"

// The members of a structure by kind, for code that treats all kinds alike.

namespace bracewall {

inline constexpr std::array member_kinds{MemberKind::truss, MemberKind::spring, MemberKind::beam,
                                         MemberKind::frame, MemberKind::joint,  MemberKind::cell};

/// "trusses", "springs", "beams", "frames", "joints" or "cells".
std::string_view plural_name(MemberKind kind);

struct ReportedQuantity {
  std::string_view name;
  std::string_view unit;
};

/// What each member of a kind reports. The first is its main force.
///
/// - truss: force, strain
/// - spring: force, deformation (N·mm and rad if it is rotational)
/// - beam, frame: axial_force, shear_force, moment_a, moment_b
/// - joint: contact_force (compression, positive), shear_force, opening, slip
/// - cell: strut_stress, strut_angle (anticlockwise from x, within ±π/2), strut_strain,
///   crack_strain (across the strut), horizontal_bar_stress, vertical_bar_stress
std::span<const ReportedQuantity> quantities(MemberKind kind);

struct MemberLayout {
  int nodes_per_member;
  std::vector<int> nodes;  ///< member by member
  std::vector<int> parts;  ///< one for each member
};

std::size_t member_count(const Structure& structure, MemberKind kind);
MemberLayout member_layout(const Structure& structure, MemberKind kind);

struct MemberStates {
  std::vector<double> values;         ///< member by member, in the order of quantities(kind)
  std::vector<Condition> conditions;  ///< all that has happened to each member so far
};

}  // namespace bracewall
