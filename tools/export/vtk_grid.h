#pragma once

#include <string>

#include "solver/results/result.h"

namespace bracewall {

/// One state of the mesh as a VTK XML unstructured grid (.vtu). The points are the nodes, and the
/// cells are the members, group by group.
std::string vtk_grid(const Result& result, const MeshState& state);

}  // namespace bracewall
