#pragma once

#include "models/mesh/panel_grid.h"

namespace bracewall::mesh {

/// Adds the monitors `sliding`, `rocking`, `shear` and `flexure`: what the slip and the opening of
/// the horizontal joints, and the shear strain and the curvature of the panels, add to the
/// displacement. Each is measured on the panels themselves, so together they leave out the stretch
/// of the top beam.
void add_drift_parts(const wall::Wall& wall, const PanelGrids& grids, Surround& surround,
                     Builder& builder);

}  // namespace bracewall::mesh
