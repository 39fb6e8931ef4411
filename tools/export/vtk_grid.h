#pragma once

#include <string>
#include <string_view>

#include "solver/results/result.h"

namespace bracewall {

/// How every text of vtk_grid starts.
inline constexpr std::string_view vtk_grid_start =
    "<?xml version=\"1.0\"?>\n<!-- Written by bracewall, in N, mm, MPa and rad. -->\n";

/// One state of the mesh as a VTK XML unstructured grid (.vtu). The points are the nodes, and the
/// cells are the members, group by group.
std::string vtk_grid(const Result& result, const MeshState& state);

}  // namespace bracewall
