#include "tools/run/verify.h"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>

#include "models/model/finer_meshes.h"
#include "solver/analysis.h"
#include "tools/common/parallel.h"
#include "tools/run/convergence.h"
#include "tools/run/verification_output.h"

namespace bracewall {
namespace {

struct Refinement {
  Verification::Run run;
  Structure structure;
  Trace trace;
  double progress = 0;

  [[nodiscard]] double work() const { return structure.nodes.size() / run.step_factor; }
};

class Watcher final : public Observer {
public:
  Watcher(std::function<void(double)> on_progress, const std::function<bool()>& wants_to_stop)
      : on_progress_(std::move(on_progress)), wants_to_stop_(wants_to_stop) {}

  void row_added(const Trace& /*trace*/, const Snapshot& /*state*/, double progress) override {
    on_progress_(progress);
  }
  bool wants_to_stop() override { return wants_to_stop_ && wants_to_stop_(); }

private:
  std::function<void(double)> on_progress_;
  const std::function<bool()>& wants_to_stop_;
};

/// Why a run's curve is not the structure's; empty if it is.
std::string failure_of(const Trace& trace) {
  if (trace.status != Status::reached_target && trace.status != Status::strength_lost) {
    return trace.explanation;
  }
  return trace.load[trace.peak_row()] == 0 ? "It took no load." : "";
}

void record(const Trace& trace, Verification::Run& run) {
  run.degrees_of_freedom = trace.degrees_of_freedom;
  run.failure = failure_of(trace);
  run.drift = trace.drift;
  run.load = trace.load;
}

/// The finer meshes, if the model has a mesh, and then half the step.
std::vector<Refinement> refinements_of(const Model& model) {
  const YamlTree tree =
      YamlTree::parse(model.text, model.name).with(parse_overrides(model.overrides));
  std::vector<Refinement> all;
  for (FinerMesh& mesh : finer_meshes(tree, model)) {
    Verification::Run run{fmt::format("{} divisions", mesh.divisions), mesh.divisions};
    if (!mesh.refusal.empty()) run.failure = "That mesh is past a limit: " + mesh.refusal + ".";
    all.push_back({std::move(run), std::move(mesh.structure)});
  }
  const int divisions = all.empty() ? 0 : model.wall.value().divisions;
  all.push_back({{"half the step", divisions, 0.5}, model.structure});
  for (Stage& stage : all.back().structure.stages) {
    for (Leg& leg : stage.path) leg.steps *= 2;
  }
  return all;
}

void analyse_all(std::vector<Refinement>& all, const std::function<void(double)>& on_progress,
                 const std::function<bool()>& wants_to_stop) {
  std::vector<Refinement*> queue;
  double work = 0;
  for (Refinement& refinement : all) {
    if (refinement.run.failure.empty()) queue.push_back(&refinement);
    work += refinement.work();
  }
  std::ranges::sort(queue, std::greater(), &Refinement::work);  // so that the cores end together

  std::mutex mutex;
  double done = 0;
  for_each_index(queue.size(), available_cores(), [&](std::size_t index) {
    Refinement& refinement = *queue[index];
    const auto report = [&](double progress) {
      const std::lock_guard lock(mutex);
      done += (progress - refinement.progress) * refinement.work() / work;
      refinement.progress = progress;
      if (on_progress) on_progress(std::clamp(done, 0.0, 1.0));
    };
    Watcher watcher(report, wants_to_stop);
    try {
      refinement.trace = analyse(refinement.structure, &watcher);
      record(refinement.trace, refinement.run);
    } catch (const std::bad_alloc&) {
      refinement.run.failure = "There is not enough memory for it.";
    } catch (const Refusal& error) {
      refinement.run.failure = fmt::format("It could not be analysed: {}.", error.what());
    }
    report(1);
  });
}

}  // namespace

void verify(const Model& model, Result& result, const std::function<void(double)>& on_progress,
            const std::function<bool()>& wants_to_stop) {
  std::vector<Refinement> refinements = refinements_of(model);
  Verification found{.runs = {{"this run", refinements.back().run.divisions}}};
  record(result.trace, found.runs.front());
  if (found.runs.front().failure.empty()) {
    analyse_all(refinements, on_progress, wants_to_stop);
    std::vector<const Trace*> traces{&result.trace};
    for (const Refinement& refinement : refinements) {
      found.runs.push_back(refinement.run);
      traces.push_back(refinement.run.failure.empty() ? &refinement.trace : nullptr);
    }
    compare_runs(model.structure, traces, found);
    found.converged = std::ranges::count(traces, nullptr) == 0 &&
                      std::ranges::all_of(found.figures, &Verification::Figure::converged);
  }
  found.verdict = verdict_of(found);
  if (!found.converged) result.source.warnings.push_back(conclusion_of(found));
  result.verification = std::move(found);
}

}  // namespace bracewall
