#pragma once

#include <functional>
#include <string_view>

#include "models/strength/calculation.h"
#include "models/wall/wall.h"

// What the adapters read off a wall's drawing.

namespace bracewall::strength {

/// A part that a method needs. Throws Inadmissible if it is absent.
template <class Part>
const Part& needed_part(const std::optional<Part>& part, std::string_view reason) {
  if (!part) throw Inadmissible("", std::string(reason));
  return *part;
}

/// With the outer columns.
double overall_length(const wall::Wall& wall);
/// One column's share of the gravity load, by axial stiffness.
double column_load(const wall::Wall& wall, int storey);
/// Of one column.
double column_prestress(const wall::Wall& wall);

/// The joint at the base or the top of a storey's panel, with the concrete that meets it there.
std::optional<wall::Joint> level_joint(const wall::Wall& wall, int storey, bool at_top);
/// Of these bars across the joint, with the published coefficient.
double dowel_action(const wall::Joint& joint, const wall::Bars& bars);

/// The direction of the first push, for which an unsymmetrical wall is evaluated.
bool is_pushed_right(const wall::Wall& wall);

bool has_tendons(const wall::Wall& wall);
/// Refuses a wall that is not one member: a column with wings, or two coupled walls.
void require_one_wall(const wall::Wall& wall);
/// Refuses several bays, wings and openings.
void require_one_solid_bay(const wall::Wall& wall);
/// Says that a flexural formula ignores the wall's openings and vertical joints, if it has any.
void warn_of_solid_section(Calculation& c, const wall::Wall& wall);

/// Evaluates each storey that carries shear, and returns the sheet of the one that is reached
/// first, with its limit as a base shear.
Sheet weakest_storey(const wall::Wall& wall, const std::function<Sheet(int storey)>& evaluate);

}  // namespace bracewall::strength
