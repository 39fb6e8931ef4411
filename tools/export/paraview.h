#pragma once

#include <filesystem>

#include "solver/results/result.h"
#include "tools/export/vtk_grid.h"

namespace bracewall {

/// Writes the states of the mesh as a time series: the list NAME.pvd, and beside it the folder
/// NAME_states with one grid for each state. The time is the row of the result's series.
///
/// An earlier export there is replaced. Throws InputError, before it changes anything, if some
/// other file has the name of the list or of a state; and std::system_error if it cannot write.
void write_paraview(const Result& result, const std::filesystem::path& list,
                    VtkDialect dialect = VtkDialect::paraview);

}  // namespace bracewall
