#pragma once

#include <functional>

#include "models/model/model.h"
#include "solver/results/result.h"

namespace bracewall {

/// Runs the model of a result again on two finer meshes and with half the step, on all cores, and
/// adds what it finds to the result, with a warning unless that is converged. A finer run that
/// cannot be made, fails or is stopped is recorded as such, and is no error.
///
/// Either function may be empty. `on_progress` is told a share from 0 to 1, one call at a time;
/// `wants_to_stop` is asked from several threads.
void verify(const Model& model, Result& result, const std::function<void(double)>& on_progress,
            const std::function<bool()>& wants_to_stop);

}  // namespace bracewall
