#pragma once

#include <string>
#include <vector>

#include "models/mesh/builder.h"
#include "models/mesh/fibre_laws.h"

namespace bracewall::mesh {

/// A column or a beam between the faces of its supports.
struct LineMember {
  std::string name;
  wall::Section section;
  wall::Role role;
  std::vector<int> nodes;
  std::vector<double> stations;  ///< of the nodes along it, ascending
  double axial_force;            ///< under gravity and prestress, positive in compression
  MemberSetting setting;
};

/// Adds its segments in the model that its section names, and notes what was derived for them.
void add_line_member(const LineMember& member, Builder& builder);

}  // namespace bracewall::mesh
