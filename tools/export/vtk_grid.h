#pragma once

#include <string>

#include "solver/results/result.h"

namespace bracewall {

/// VTK has arrays of text, and cells of two separate points. meshio refuses a file with the first
/// and drops the second, so its dialect has arrays of bytes and lines of no length instead.
/// VTK reads both.
enum class VtkDialect { paraview, meshio };

/// One state of the mesh as a VTK XML unstructured grid (.vtu). The points are the nodes, and the
/// cells are the members, group by group.
std::string vtk_grid(const Result& result, const MeshState& state, VtkDialect dialect);

}  // namespace bracewall
