#include "tools/calibrate/mesh_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/model/finer_meshes.h"
#include "tools/calibrate/uncertainty.h"

namespace bracewall::calibration {
namespace {

// The finer mesh is not exact either. An error in proportion to the size of the cells is twice
// what halving them removes, and Roache's grid convergence index adds a factor of safety of 1.25.
constexpr double error_over_shift = 2 * 1.25;

/// One history of one test, on one of its finer meshes.
struct Task {
  const Test* test;
  const History* history;
  std::size_t first_reading;  ///< in a trial's values
  std::size_t level;          ///< which of the finer meshes
  FinerMesh mesh;
  Replay replay;
};

std::vector<Task> tasks_of(const Study& study, const Trial& fit) {
  std::vector<Task> tasks;
  std::size_t first = 0;
  for (const Test& test : study.tests) {
    // A push-off test shears its joint evenly, so the mesh does not enter it.
    const YamlTree tree = test.model_with(values_at(study, fit.point), study.parameters);
    const std::vector<FinerMesh> meshes =
        test.push_off ? std::vector<FinerMesh>() : finer_meshes(tree, read_model(tree));
    for (const History& history : test.histories) {
      for (std::size_t level = 0; level < meshes.size(); ++level) {
        tasks.push_back({&test, &history, first, level, meshes[level], {meshes[level].refusal}});
      }
      for (const Channel& channel : history.channels) first += channel.readings.size();
    }
  }
  std::ranges::stable_sort(tasks, std::greater(), &Task::level);  // the slowest first
  return tasks;
}

}  // namespace

MeshError measure_mesh_error(const Study& study, Trials& trials, const Misfit& misfit,
                             const Trial& fit) {
  std::vector<Task> tasks = tasks_of(study, fit);
  if (tasks.empty()) return {};
  for_each_index(tasks.size(), trials.jobs(), [&](std::size_t index) {
    Task& task = tasks[index];
    if (!task.replay.failure.empty()) return;
    try {
      task.replay = replay(std::move(task.mesh.structure), *task.history, study.wants_to_stop);
    } catch (const std::invalid_argument& refusal) {
      task.replay.failure = refusal.what();
    } catch (const std::bad_alloc&) {
      task.replay.failure = "there is not enough memory";
    }
  });

  MeshError error;
  std::vector<std::vector<double>> levels(tasks.front().level + 1, fit.computed);
  for (const Task& task : tasks) {
    std::vector<double>& values = levels[task.level];
    if (!task.replay.failure.empty()) {
      error.notes.push_back(fmt::format("{}: the check with {} divisions failed: {}",
                                        task.test->name, task.mesh.divisions, task.replay.failure));
      values.clear();
    } else if (!values.empty()) {
      std::ranges::copy(task.replay.values, values.begin() + task.first_reading);
    }
  }
  for (const std::vector<double>& values : levels) {
    if (values.empty()) continue;
    const std::vector<double> shifts = shifts_of_fit(trials, misfit, fit, values);
    error.half_widths.resize(shifts.size());
    for (std::size_t j = 0; j < shifts.size(); ++j) {
      error.half_widths[j] = std::max(error.half_widths[j], error_over_shift * std::abs(shifts[j]));
    }
  }
  if (!error.notes.empty()) {
    error.notes.emplace_back(
        error.half_widths.empty()
            ? "the intervals leave out the error of the mesh"
            : "the error of the mesh rests on one finer mesh, and may be larger");
  }
  return error;
}

}  // namespace bracewall::calibration
