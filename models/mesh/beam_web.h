#pragma once

#include "models/mesh/builder.h"
#include "models/mesh/layout.h"

// Between two panels a floor beam is a layer of the wall. The storey's shear crosses its depth in
// the wall's own struts, which a line member on rigid arms would have to carry in shear and
// bending.

namespace bracewall::mesh {

/// Beside a vertical joint at x, the beam over a storey is a bare dowel, for half its depth or a
/// third of the way to the neighbouring grid line. This is where that ends; with no joint, x.
double dowel_end(const wall::Wall& wall, const Layout& layout, int storey, double x,
                 double neighbour);

/// Whether the wall runs on through the beam over a storey between these two x: there is a panel
/// above and below, and no vertical joint at either end.
bool is_in_the_wall(const wall::Wall& wall, const Layout& layout, int storey, double left,
                    double right);

/// The shear at which the struts crush in such a stretch of the beam.
double web_crushing_strength(const wall::Section& beam);

/// Joins two neighbouring nodes of the beam by the wall's shear stiffness and that strength, midway
/// between them. That adds nothing to the beam's strength in bending.
void add_beam_web(const wall::Wall& wall, int storey, const wall::Section& beam,
                  const Ends& segment, Builder& builder);

}  // namespace bracewall::mesh
