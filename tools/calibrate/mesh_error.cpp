#include "tools/calibrate/mesh_error.h"

#include <algorithm>
#include <cmath>

#include "models/model/finer_meshes.h"
#include "tools/calibrate/uncertainty.h"
#include "tools/run/convergence.h"

namespace bracewall::calibration {
namespace {

// The finer mesh is not exact either. An error in proportion to the size of the cells is twice
// what halving them removes. The factors of safety are those of Roache's grid convergence index:
// 1.25 where the meshes are seen to converge, and otherwise 3.
constexpr double error_over_shift = 2;
constexpr double safety_if_alike = 1.25;
constexpr double safety_if_unlike = 3;

/// The study with its walls on each of their finer meshes. None if it has no such wall.
std::vector<Study> finer_studies(const Study& study, const Point& fit) {
  std::vector<Study> studies;
  for (std::size_t at = 0; at < study.tests.size(); ++at) {
    const Test& test = study.tests[at];
    if (test.push_off) continue;  // its joint is sheared evenly, so the mesh does not enter
    const YamlTree tree = test.model_with(values_at(study, fit), study.parameters);
    const std::vector<FinerMesh> meshes = finer_meshes(tree, read_model(tree));
    studies.resize(std::max(studies.size(), meshes.size()), study);
    for (std::size_t level = 0; level < meshes.size(); ++level) {
      studies[level].tests[at].model = with_divisions(test.model, meshes[level].divisions);
    }
  }
  return studies;
}

/// Whether each channel of `finer` follows that of `fit` within the limits of `run --verify`, as a
/// root mean square over its largest value.
bool has_like_curves(const Study& study, const Trial& fit, const Trial& finer) {
  std::size_t at = 0;
  for (const Channel* channel : all_channels(study)) {
    double squares = 0;
    for (const std::size_t end = at + channel->readings.size(); at < end; ++at) {
      squares += std::pow(finer.computed[at] - fit.computed[at], 2);
    }
    const double limit =
        channel->quantity == Channel::Quantity::load
            ? convergence_limit::load * channel->peak()
            : std::max(convergence_limit::slip * channel->peak(), convergence_limit::small_slip);
    if (std::sqrt(squares / channel->readings.size()) > limit) return false;
  }
  return true;
}

/// A short search on a finer mesh, from the fit or from the models' own values.
const Trial& fit_again(const Study& finer, Trials& trials, Objective objective) {
  trials.run_one(objective.home);
  for (const auto errors : {Misfit::Errors::independent, Misfit::Errors::shared}) {
    objective.misfit = Misfit(finer, best_trial(trials, objective), errors);
    descend(trials, objective, best_trial(trials, objective).point,
            {.first_step = 0.25, .tolerance = 0.05, .step_limit = 5});
  }
  return best_trial(trials, objective);
}

}  // namespace

MeshError measure_mesh_error(const Study& study, Trials& trials, const Objective& objective,
                             const Trial& fit, const std::function<void(int)>& on_run) {
  MeshError error;
  const auto allow_for = [&](const std::vector<double>& shifts) {
    error.half_widths.resize(shifts.size());
    for (std::size_t j = 0; j < shifts.size(); ++j) {
      error.half_widths[j] = std::max(error.half_widths[j], error_over_shift * std::abs(shifts[j]));
    }
  };
  bool curves_differ = false;
  for (const Study& finer : finer_studies(study, fit.point)) {
    Trials finer_trials(finer, trials.jobs(), [&](int runs) { on_run(error.runs + runs); });
    const Trial& same_values = finer_trials.run_one(fit.point);
    if (same_values.failed()) {
      error.notes.push_back("the check on a finer mesh failed for " + same_values.failure);
    } else {
      allow_for(shifts_of_fit(trials, objective.misfit, fit, same_values.computed));
      // The coarse wall may then fail in another way, and its slopes say little of the finer one.
      if (!has_like_curves(study, fit, same_values)) {
        curves_differ = true;
        std::vector<double> shifts = fit_again(finer, finer_trials, objective).point;
        for (std::size_t j = 0; j < shifts.size(); ++j) shifts[j] -= fit.point[j];
        allow_for(shifts);
      }
    }
    error.runs += finer_trials.runs();
    error.failed_runs += finer_trials.failed_runs();
  }
  for (double& width : error.half_widths)
    width *= curves_differ ? safety_if_unlike : safety_if_alike;
  if (!error.notes.empty()) {
    error.notes.emplace_back(error.half_widths.empty()
                                 ? "the intervals leave out the error of the mesh"
                                 : "the error of the mesh rests on one finer mesh, not two");
  }
  if (curves_differ) {
    error.notes.emplace_back(
        "the fitted curves change clearly on a finer mesh, so the error of the mesh is only a "
        "rough figure; check the calibrated models with run --verify");
  }
  return error;
}

}  // namespace bracewall::calibration
