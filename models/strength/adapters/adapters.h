#pragma once

#include <optional>

#include "models/strength/sheet.h"
#include "models/wall/wall.h"

// Each function derives one method's inputs from a wall as it is drawn, and evaluates it. The first
// limit of the sheet is a shear at the wall's base. It throws Inadmissible, with the reason, if the
// method does not apply.

namespace bracewall::strength {

Sheet plastic_flexure_of(const wall::Wall& wall);
Sheet section_analysis_of(const wall::Wall& wall);
Sheet wall_flexure_of(const wall::Wall& wall);
Sheet hirosawa_of(const wall::Wall& wall);
Sheet aci318_of(const wall::Wall& wall);
Sheet base_joint_sliding_of(const wall::Wall& wall);
Sheet top_joint_sliding_of(const wall::Wall& wall);
Sheet prestressed_wall_of(const wall::Wall& wall);
Sheet multistorey_wall_of(const wall::Wall& wall);
Sheet slit_wall_of(const wall::Wall& wall);
Sheet wing_walled_column_of(const wall::Wall& wall);

// Parts of a wall. Each is empty if the wall has no such part.

std::optional<Sheet> columns_of(const wall::Wall& wall);
std::optional<Sheet> beam_of(const wall::Wall& wall);
std::optional<Sheet> floor_beams_of(const wall::Wall& wall);
std::optional<Sheet> side_joints_of(const wall::Wall& wall);
std::optional<Sheet> joints_between_of(const wall::Wall& wall);
std::optional<Sheet> openings_of(const wall::Wall& wall);
std::optional<Sheet> stiffness_of(const wall::Wall& wall);

/// The factors of the storey's bay whose openings weaken it most.
std::optional<Sheet> storey_openings_of(const wall::Wall& wall, int storey);

/// The mean shear strength of one column that is sheared off at its end.
double short_column_strength(const wall::Wall& wall, int storey);

}  // namespace bracewall::strength
