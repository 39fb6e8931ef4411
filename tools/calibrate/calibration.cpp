#include "tools/calibrate/calibration.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tools/batch/latin_hypercube.h"
#include "tools/calibrate/mesh_error.h"
#include "tools/calibrate/uncertainty.h"
#include "tools/calibrate/verdict.h"

namespace bracewall::calibration {
namespace {

/// The models' own values, and the best of a spread of points between the bounds.
std::vector<Point> choose_starts(const Study& study, Trials& trials, const Objective& objective) {
  const std::size_t others = study.starts - 1;
  std::vector<const Trial*> samples =
      trials.run(latin_hypercube(others * (study.parameters.size() + 2), objective.home.size(), 1));
  std::ranges::stable_sort(samples, {}, [&](const Trial* trial) { return objective(*trial); });
  std::vector<Point> starts{objective.home};
  for (std::size_t i = 0; i < others; ++i) starts.push_back(samples[i]->point);
  return starts;
}

/// The scatter follows from the fit, and the fit from the scatter; a few rounds settle both.
const Trial& refine(const Study& study, Trials& trials, Objective& objective) {
  constexpr int round_limit = 5;
  // Gains in chi-square, where 3.84 is the end of an interval.
  constexpr double negligible = 0.05;
  const Trial* fit = &best_trial(trials, objective);
  for (const auto errors : {Misfit::Errors::independent, Misfit::Errors::shared}) {
    // With shared errors, a few tests that disagree have a chi-square of only a few.
    const double worth_another_round = errors == Misfit::Errors::shared ? 0.25 : 2;
    for (int round = 0; round < round_limit; ++round) {
      objective.misfit = Misfit(study, *fit, errors);
      const double before = objective(*fit);
      descend(trials, objective, best_trial(trials, objective).point,
              {.first_step = 0.1, .tolerance = negligible / std::max(before, 1.0)});
      fit = &best_trial(trials, objective);
      if (before - objective(*fit) < worth_another_round) break;
    }
  }
  return *fit;
}

std::vector<ChannelFit> channel_fits(const Study& study, const Trial& before, const Trial& after) {
  std::vector<ChannelFit> fits;
  std::size_t first = 0;
  for (const Test& test : study.tests) {
    for (const History& history : test.histories) {
      for (const Channel& channel : history.channels) {
        const auto part_of = [&](const Trial& trial) {
          if (trial.failed()) return std::vector<double>();
          const auto start = trial.computed.begin() + first;
          return std::vector(start, start + channel.readings.size());
        };
        fits.push_back({&test, &channel, part_of(before), part_of(after)});
        first += channel.readings.size();
      }
    }
  }
  return fits;
}

std::vector<TrialRecord> trial_records(const Study& study, const Trials& trials,
                                       const Misfit& misfit) {
  std::vector<TrialRecord> records;
  for (const auto& [point, trial] : trials.all()) {
    if (point.empty()) continue;
    records.push_back({values_at(study, point), misfit.chi_square(trial), trial.failure});
  }
  std::ranges::stable_sort(records, {}, &TrialRecord::chi_square);
  return records;
}

void note_poor_fits(Calibration& result) {
  constexpr double poor = 0.15;           // of the peak
  constexpr double visible_error = 0.02;  // mm, or N
  for (const ChannelFit& fit : result.channels) {
    const double error = rms_error(*fit.channel, fit.after);
    if (error <= std::max(poor * fit.channel->peak(), visible_error)) continue;
    result.notes.push_back(fmt::format(
        "{}: the fitted model does not follow the {}, so the values make up for something else "
        "that is wrong, and their intervals are too hopeful",
        fit.test->name, fit.channel->name()));
  }
}

/// Says which intervals hold the variation between specimens, and which cannot.
void note_variation(Calibration& result, const Study& study, const Uncertainty& uncertainty) {
  std::vector<std::string_view> disputed;
  std::vector<std::string_view> unchecked;
  for (std::size_t j = 0; j < study.parameters.size(); ++j) {
    const Spread& spread = uncertainty.spreads[j];
    const std::string& path = study.parameters[j].path;
    if (spread.between_tests > 0) disputed.push_back(path);
    if (result.estimates[j].determined() && spread.is_unchecked) {
      unchecked.push_back(path);
    }
  }
  if (!disputed.empty()) {
    result.notes.push_back(fmt::format(
        "the tests disagree on {} by more than their noise, so the interval includes the variation "
        "between them. It is for the mean of such specimens: a single one can lie outside it",
        fmt::join(disputed, ", ")));
  }
  if (!unchecked.empty()) {
    result.notes.push_back(
        fmt::format("no second test confirms {}, so the interval leaves out the variation "
                    "between specimens",
                    fmt::join(unchecked, ", ")));
  }
}

void note_coarse_mesh(Calibration& result, const Study& study) {
  constexpr double large = 0.05;  // of the value
  std::vector<std::string_view> paths;
  for (std::size_t j = 0; j < study.parameters.size(); ++j) {
    const Estimate& estimate = result.estimates[j];
    const double error = estimate.mesh_error.value_or(0);
    // A finer mesh would not help a parameter that the readings hardly limit.
    const bool matters = 4 * error > (estimate.high - estimate.low) / 2;
    if (matters && error > large * std::abs(estimate.value))
      paths.push_back(study.parameters[j].path);
  }
  if (paths.empty()) return;
  result.notes.push_back(
      fmt::format("the mesh may put more than {:g} % of error into {}; raise mesh.divisions in the "
                  "models, and fit again",
                  100 * large, fmt::join(paths, ", ")));
}

}  // namespace

double rms_error(const Channel& channel, const std::vector<double>& computed) {
  if (computed.empty()) return std::nan("");
  double sum = 0;
  for (std::size_t i = 0; i < computed.size(); ++i) {
    sum += std::pow(computed[i] - channel.readings[i].value, 2);
  }
  return std::sqrt(sum / computed.size());
}

Calibration calibrate(const Study& study, int jobs, const Progress& progress) {
  std::string_view phase = "sampling the bounds";
  Trials trials(study, jobs, [&](int runs) {
    if (progress) progress(phase, runs);
  });
  Objective objective{Misfit(study)};
  for (const Parameter& parameter : study.parameters) {
    objective.home.push_back(parameter.position_of(parameter.start));
  }
  const Trial& before = *trials.run({{}, objective.home})[0];
  const std::vector<Point> starts = choose_starts(study, trials, objective);

  phase = "searching";
  for_each_index(starts.size(), jobs, [&](std::size_t start) {
    descend(trials, objective, starts[start], {.first_step = 0.25, .tolerance = 1e-2});
  });
  if (best_trial(trials, objective).failed() || best_trial(trials, objective).point.empty()) {
    throw NoFit("no trial could be analysed. At the start, " +
                trials.run_one(objective.home).failure);
  }

  // The trials that test the intervals can come upon a better fit.
  constexpr int round_limit = 3;
  constexpr double clearly_better = 1;  // in chi-square
  const Trial* fit = nullptr;
  Uncertainty uncertainty;
  for (int round = 0; round < round_limit; ++round) {
    phase = "refining";
    fit = &refine(study, trials, objective);
    phase = "finding the intervals";
    uncertainty = measure_uncertainty(study, trials, objective, *fit);
    if (objective(*fit) - objective(best_trial(trials, objective)) < clearly_better) break;
  }

  phase = "checking the mesh";
  const MeshError mesh = measure_mesh_error(study, trials, objective, *fit, [&](int runs) {
    if (progress) progress(phase, trials.runs() + runs);
  });
  uncertainty.mesh_errors = mesh.half_widths;

  Calibration result{judge(study, *fit, uncertainty),
                     uncertainty.correlations,
                     channel_fits(study, before, *fit),
                     trial_records(study, trials, objective.misfit),
                     trials.runs() + mesh.runs,
                     trials.failed_runs() + mesh.failed_runs,
                     study.notes};
  if (before.failed()) result.notes.push_back("before the fit, " + before.failure);
  note_poor_fits(result);
  note_variation(result, study, uncertainty);
  result.notes.insert(result.notes.end(), mesh.notes.begin(), mesh.notes.end());
  note_coarse_mesh(result, study);
  result.notes.erase(std::unique(result.notes.begin(), result.notes.end()), result.notes.end());
  return result;
}

}  // namespace bracewall::calibration
