#pragma once

#include "solver/assembly/assembly.h"
#include "solver/linear/factorisation.h"

namespace bracewall {

/// Throws Refusal, naming a node and a direction, if some movement of the unloaded structure meets
/// no stiffness. `cholesky` is used as workspace.
void refuse_mechanism(const Equations& equations, const SparseMatrix& initial_stiffness,
                      Factorisation& cholesky);

}  // namespace bracewall
