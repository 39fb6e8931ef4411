#include "tools/compare/comparison.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "tools/compare/gauge_comparison.h"
#include "tools/compare/sides.h"

namespace bracewall {
namespace {

constexpr int envelope_samples = 1000;

/// N², over the displacements that both envelopes reach.
double mean_square_error(const SideComparison& side) {
  double sum = 0;
  for (int i = 0; i < envelope_samples; ++i) {
    const double at = (i + 0.5) / envelope_samples * side.common_reach();
    sum += std::pow(value_at(side.measured.displacement, side.measured.load, at) -
                        value_at(side.computed.displacement, side.computed.load, at),
                    2);
  }
  return sum / envelope_samples;
}

std::string_view side_name(int direction) {
  return direction > 0 ? "positive" : "negative";
}

std::string amount(const Comparison& comparison, double displacement) {
  if (!comparison.has_drift()) return fmt::format("{:.3g} mm", displacement);
  return fmt::format("a drift of {:.3g} %", 100 * displacement / comparison.drift_height);
}

/// The factor that gives the test the model's signs. A model that was driven through the test's
/// reversals shows it by them, even if it stopped early or carried other loads.
int test_sign(const TestRecord& record, const LoadingPath& model, double height) {
  std::vector<double> reversals = model.targets();
  reversals.pop_back();
  if (record.given_sign != 0 || reversals.empty()) return record.sign_for(first_direction(model));
  std::vector<double> targets = record.path.targets();
  if (record.is_drift) scale(targets, height);
  const double tolerance = 1e-6 * extent(targets);
  for (const int sign : {1, -1}) {
    const auto is_same = [&](double a, double b) { return std::abs(a - sign * b) <= tolerance; };
    if (std::ranges::mismatch(reversals, targets, is_same).in1 == reversals.end()) return sign;
  }
  return record.sign_for(first_direction(model));
}

void note_missing_side(Comparison& comparison, const LoadingPath& model, int direction) {
  const double reach = reach_towards(comparison.test.points.displacement, direction);
  if (reach > comparison.test.least_move) {
    comparison.notes.push_back(
        fmt::format("the {} side is left out: the {} only strays that way, to {}",
                    side_name(direction), comparison.test_name, amount(comparison, reach)));
  } else if (goes_towards(model, direction)) {
    comparison.notes.push_back(
        fmt::format("the {} side is left out: the {} is pushed that way, but the {} is not",
                    side_name(direction), comparison.model_name, comparison.test_name));
  }
}

EnvelopeMeasures measures_up_to(const Curve& envelope, const EnvelopeMeasures& whole,
                                double reach) {
  constexpr double round_off = 1e-6;
  if (whole.displacement_at_peak <= reach * (1 + round_off)) return whole;
  const std::vector<double>& x = envelope.displacement;
  const auto count = std::ranges::lower_bound(x, reach) - x.begin();
  Curve part{{x.begin(), x.begin() + count},
             {envelope.load.begin(), envelope.load.begin() + count}};
  part.displacement.push_back(reach);
  part.load.push_back(value_at(x, envelope.load, reach));
  return measure_envelope(part);
}

/// A curve that has failed has shown its strength, so the other's whole peak is set against it.
bool has_failed(const EnvelopeMeasures& measures, std::optional<Status> status) {
  return measures.displacement_at_80_percent || status == Status::strength_lost;
}

struct Endings {
  std::optional<Status> test;
  Status model;
};

void compare_sides(Comparison& comparison, const LoadingPath& model, const Endings& endings) {
  const int push = first_direction(model);
  for (const int direction : {push, -push}) {
    if (!goes_towards(comparison.test, direction)) {
      note_missing_side(comparison, model, direction);
      continue;
    }
    SideComparison side{.direction = direction, .is_mirrored = !goes_towards(model, direction)};
    side.measured = envelope(comparison.test, direction);
    side.computed = envelope(model, side.is_mirrored ? -direction : direction);
    const EnvelopeMeasures& measured = side.measured_measures = measure_envelope(side.measured);
    const EnvelopeMeasures& computed = side.computed_measures = measure_envelope(side.computed);
    if (computed.peak_load <= 0) {
      throw InputError({}, "the result's load never rises with its displacement");
    }
    if (measured.peak_load <= 0) {
      comparison.notes.push_back(fmt::format(
          "the {} side is left out: the {} moves that way, but its load never has that sign",
          side_name(direction), comparison.test_name));
      continue;
    }
    side.measured_within = has_failed(computed, endings.model)
                               ? measured
                               : measures_up_to(side.measured, measured, side.common_reach());
    side.computed_within = has_failed(measured, endings.test)
                               ? computed
                               : measures_up_to(side.computed, computed, side.common_reach());
    if (side.is_mirrored) {
      comparison.notes.push_back(
          fmt::format("the {} was not pushed to the {} side, so its load on the other side is "
                      "mirrored to stand "
                      "for it, as is right for a symmetrical wall; gauges are not compared there",
                      comparison.model_name, side_name(direction)));
    }
    comparison.sides.push_back(std::move(side));
  }
}

void note_shortfall(Comparison& comparison, const SideComparison& side) {
  const EnvelopeMeasures& measured = side.measured_measures;
  const EnvelopeMeasures& computed = side.computed_measures;
  const bool is_test_short = measured.last_displacement < computed.last_displacement;
  const EnvelopeMeasures& longer = is_test_short ? computed : measured;
  const double within = (is_test_short ? side.computed_within : side.measured_within).peak_load;
  const bool misses_peak = within < 0.99 * longer.peak_load;
  // A test seldom reaches its last target on both sides, while a model's end is a matter of choice.
  const double nearly_all = is_test_short ? 0.85 : 0.95;
  if (!misses_peak && side.common_reach() >= nearly_all * longer.last_displacement) return;
  std::string note = fmt::format(
      "{}the {} stops at {} and the {} goes on to {}",
      comparison.sides.size() > 1 ? fmt::format("on the {} side ", side_name(side.direction)) : "",
      is_test_short ? comparison.test_name : comparison.model_name,
      amount(comparison, side.common_reach()),
      is_test_short ? comparison.model_name : comparison.test_name,
      amount(comparison, longer.last_displacement));
  if (misses_peak) {
    note += fmt::format(
        ", with a peak of {:.4g} kN; the ratio of peaks takes the {:.4g} kN that it carries up to "
        "that stop, and",
        longer.peak_load / 1000, within / 1000);
  } else {
    note += ";";
  }
  comparison.notes.push_back(note + " errors cover only what both reach");
}

void note_limits(Comparison& comparison, const Endings& endings) {
  for (const auto& [name, status] : {std::pair{comparison.model_name, std::optional(endings.model)},
                                     {comparison.test_name, endings.test}}) {
    if (status == Status::not_converged || status == Status::incomplete) {
      comparison.notes.push_back(
          fmt::format("the analysis of the {} did not finish, so its peak may be too low", name));
    }
  }
  for (const SideComparison& side : comparison.sides) note_shortfall(comparison, side);
  const SideComparison& side = comparison.sides[0];
  const double stiffness_ratio =
      side.measured_within.initial_stiffness / side.computed_within.initial_stiffness;
  const auto is_off_by = [](double ratio, double factor) {
    return std::max(ratio, 1 / ratio) > factor;
  };
  if (!endings.test && (is_off_by(comparison.peak_ratio, 4) || is_off_by(stiffness_ratio, 20))) {
    comparison.notes.emplace_back(
        "the test and the model are far apart; check the test's columns and units");
  }
}

void restore_own_height(Comparison& comparison, double height) {
  const double ratio = height / comparison.drift_height;
  if (std::abs(ratio - 1) < 1e-9) return;
  comparison.height_ratio = ratio;
  for (SideComparison& side : comparison.sides) {
    side.measured_measures.initial_stiffness /= ratio;
    side.measured_within.initial_stiffness /= ratio;
  }
  for (Cycle& cycle : comparison.measured_cycles) cycle.energy *= ratio;
  if (comparison.measured_energy) *comparison.measured_energy *= ratio;
  comparison.notes.push_back(fmt::format(
      "the drift heights are {:.5g} and {:.5g} mm, and the two are compared at equal drifts",
      comparison.drift_height, height));
}

void sum_up_sides(Comparison& comparison) {
  const SideComparison& stronger = *std::ranges::max_element(
      comparison.sides, {},
      [](const SideComparison& side) { return side.measured_within.peak_load; });
  comparison.measured_within = stronger.measured_within.peak_load;
  for (const SideComparison& side : comparison.sides) {
    comparison.measured_peak = std::max(comparison.measured_peak, side.measured_measures.peak_load);
    // A mirrored side shows the same curve again, so it can only stand for itself.
    if (&side == &stronger || !(side.is_mirrored || stronger.is_mirrored))
      comparison.computed_within =
          std::max(comparison.computed_within, side.computed_within.peak_load);
  }
  if (comparison.computed_within <= 0)
    throw InputError({}, "the result takes no load as far as the test goes");
  comparison.peak_ratio = comparison.measured_within / comparison.computed_within;
  double squares = 0;
  double span = 0;
  for (SideComparison& side : comparison.sides) {
    const double mean_square = mean_square_error(side);
    side.envelope_error = std::sqrt(mean_square) / comparison.measured_peak;
    squares += mean_square * side.common_reach();
    span += side.common_reach();
  }
  comparison.envelope_error = std::sqrt(squares / span) / comparison.measured_peak;
}

}  // namespace

Comparison compare(const TestRecord& record, const Trace& trace) {
  Comparison comparison{.drift_height = drift_height(trace),
                        .test_name = record.status ? "second result" : "test",
                        .model_name = record.status ? "first result" : "model",
                        .computed_peak = extent(trace.load)};
  if (record.is_drift && !comparison.has_drift()) {
    throw InputError(
        {record.file},
        fmt::format("the {} gives drift, but the {} has no height to take a drift over",
                    comparison.test_name, comparison.model_name));
  }
  const LoadingPath model = exact_path(curve_of(trace));
  const int sign = test_sign(record, model, comparison.drift_height);
  comparison.test = record.path_for(comparison.drift_height, sign);
  if (!record.peak_note.empty()) comparison.notes.push_back(record.peak_note);
  if (sign < 0) comparison.changes.push_back(record.mirror_note());
  take_model_names(comparison, trace.gauges);

  const Endings endings{record.status, trace.status};
  compare_sides(comparison, model, endings);
  if (comparison.sides.empty()) {
    const std::string& offsets = record.unasked_offsets;
    throw InputError({record.file}, "the load never rises with the displacement" +
                                        (offsets.empty() ? "" : "; " + offsets));
  }
  sum_up_sides(comparison);
  comparison.computed_cycles = cycles(model);
  comparison.computed_energy = total_energy(model);
  if (!record.is_listed_envelope) {
    comparison.measured_cycles = cycles(comparison.test);
    comparison.measured_energy = total_energy(comparison.test);
  }
  compare_gauges(comparison, record);
  note_limits(comparison, endings);
  if (record.status && record.is_drift) restore_own_height(comparison, record.result_height);
  std::vector<std::string>& notes = comparison.notes;
  notes.insert(notes.begin(), comparison.changes.begin(), comparison.changes.end());
  notes.insert(notes.begin(), record.notes.begin(), record.notes.end());
  return comparison;
}

}  // namespace bracewall
