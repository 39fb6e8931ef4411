#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// The model that a section names. Otherwise it is `usual`, unless a key asks for the tri-linear
/// member.
MemberModel read_member_model(const Entry& entry, MemberModel usual);

/// Reads a beam or a column. `usual` is its concrete unless it gives its own; the key `tendons` of
/// a column is left to the caller.
Section read_section(const Entry& entry, Role role, const Concrete& usual, MemberModel usual_model);

}  // namespace bracewall::wall
