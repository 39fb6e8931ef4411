#include "tools/compare/comparison.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/input/text.h"
#include "tools/compare/noise.h"

namespace bracewall {
namespace {

constexpr int envelope_samples = 1000;
constexpr int gauge_samples = 50;

void negate(std::vector<double>& series) {
  for (double& value : series) value = -value;
}

/// "Base 1", "base_1" and "base-1" are one name.
std::string loose_spelling(const std::string& name) {
  std::string loose = lower_case(plain_spelling(name));
  std::erase_if(loose, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });
  return loose;
}

const GaugeSeries* find_gauge(const std::vector<GaugeSeries>& gauges, const std::string& name) {
  const auto found = std::ranges::find(gauges, name, &GaugeSeries::name);
  return found == gauges.end() ? nullptr : &*found;
}

void take_model_names(Comparison& comparison, const std::vector<GaugeSeries>& computed) {
  for (GaugeSeries& gauge : comparison.test.gauges) {
    if (find_gauge(computed, gauge.name) != nullptr) continue;
    std::vector<std::string_view> names;
    std::vector<std::string_view> fitting;
    for (const GaugeSeries& known : computed) {
      names.push_back(known.name);
      if (gauge.name.empty() || loose_spelling(known.name) == loose_spelling(gauge.name))
        fitting.push_back(known.name);
    }
    if (fitting.size() == 1 &&
        find_gauge(comparison.test.gauges, std::string(fitting[0])) == nullptr) {
      gauge.name = fitting[0];
    } else {
      comparison.notes.push_back(fmt::format(
          "the test's gauge {} is not compared: the model has {}", in_quotes(gauge.name),
          names.empty()
              ? "no gauges"
              : printable(listed(names, "and"), 200) + "; map it with --gauge NAME.slip=COLUMN"));
    }
  }
}

double common_reach(const SideComparison& side) {
  return std::min(side.measured_measures.last_displacement,
                  side.computed_measures.last_displacement);
}

/// N², over the displacements that both envelopes reach.
double mean_square_error(const SideComparison& side) {
  double sum = 0;
  for (int i = 0; i < envelope_samples; ++i) {
    const double at = (i + 0.5) / envelope_samples * common_reach(side);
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

/// The side of the model that answers to the test's positive one. A model that was driven through
/// the test's reversals shows it by them, even if it stopped early or carried other loads.
int model_push(const Curve& model, const Curve& test) {
  std::vector<double> reversals = turning_points(model.displacement);
  reversals.pop_back();
  const std::vector<double> targets = turning_points(test.displacement);
  const double tolerance = 1e-6 * extent(test.displacement);
  for (const int sign : {1, -1}) {
    const auto is_same = [&](double a, double b) { return std::abs(a - sign * b) <= tolerance; };
    if (!reversals.empty() &&
        std::ranges::mismatch(reversals, targets, is_same).in1 == reversals.end())
      return sign;
  }
  return first_direction(model);
}

void note_missing_side(Comparison& comparison, const Curve& model, int direction) {
  const std::vector<double>& displacement = comparison.test.displacement;
  const double reach = reach_towards(displacement, direction);
  if (reach > reversal_threshold(displacement)) {
    comparison.notes.push_back(
        fmt::format("the {} side is left out: the test only strays that way, to {}",
                    side_name(direction), amount(comparison, reach)));
  } else if (goes_towards(model, direction)) {
    comparison.notes.push_back(
        fmt::format("the {} side is left out: the model is pushed that way, but the test is not",
                    side_name(direction)));
  }
}

void compare_sides(Comparison& comparison, const Curve& model, int push) {
  for (const int direction : {push, -push}) {
    if (!goes_towards(comparison.test, direction)) {
      note_missing_side(comparison, model, direction);
      continue;
    }
    SideComparison side{.direction = direction, .is_mirrored = !goes_towards(model, direction)};
    side.measured = envelope(comparison.test, direction);
    side.computed = envelope(model, side.is_mirrored ? -direction : direction);
    side.measured_measures = measure_envelope(side.measured);
    side.computed_measures = measure_envelope(side.computed);
    if (side.computed_measures.peak_load <= 0) {
      throw InputError({}, "the result's load never rises with its displacement");
    }
    if (side.measured_measures.peak_load > 0) {
      comparison.sides.push_back(std::move(side));
    } else {
      comparison.notes.push_back(fmt::format(
          "the {} side is left out: the test moves that way, but its load never has that sign",
          side_name(direction)));
    }
  }
}

/// The displacements between which a gauge gave readings.
std::optional<std::pair<double, double>> live_range(const std::vector<double>& x,
                                                    const std::vector<double>& y) {
  std::optional<std::pair<double, double>> range;
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (!std::isnan(y[i])) range = {range ? range->first : x[i], x[i]};
  }
  return range;
}

GaugeComparison compare_gauge(const Comparison& comparison, const std::string& name, bool is_slip) {
  GaugeComparison result{name, is_slip ? "slip" : "opening"};
  std::vector<std::array<double, 3>> points;
  for (const SideComparison& side : comparison.sides) {
    const GaugeSeries* measured = find_gauge(side.measured.gauges, name);
    const GaugeSeries* computed = find_gauge(side.computed.gauges, name);
    if (measured == nullptr || computed == nullptr || side.is_mirrored) continue;
    const auto quantity = is_slip ? &GaugeSeries::slip : &GaugeSeries::opening;
    const auto range = live_range(side.measured.displacement, measured->*quantity);
    const int sign = is_slip ? side.direction : 1;
    for (int i = 1; range && i <= gauge_samples; ++i) {
      const double at = common_reach(side) * (static_cast<double>(i) / gauge_samples);
      if (at < range->first || at > range->second) continue;
      points.push_back({side.direction * at,
                        sign * value_at(side.measured.displacement, measured->*quantity, at),
                        sign * value_at(side.computed.displacement, computed->*quantity, at)});
    }
  }
  std::ranges::sort(points);
  double squares = 0;
  for (const auto& [displacement, measured, computed] : points) {
    result.displacement.push_back(displacement);
    result.measured.push_back(measured);
    result.computed.push_back(computed);
    squares += std::pow(measured - computed, 2) / static_cast<double>(points.size());
  }
  result.error = std::sqrt(squares);
  return result;
}

/// A transducer can be mounted either way round, so the model gives a slip its sign.
void orient_slip(Comparison& comparison, GaugeSeries& gauge) {
  const GaugeComparison slip = compare_gauge(comparison, gauge.name, true);
  double agreement = 0;
  for (std::size_t i = 0; i < slip.measured.size(); ++i)
    agreement += slip.measured[i] * slip.computed[i];
  if (agreement >= 0) return;
  comparison.notes.push_back(fmt::format(
      "the slip of {} runs against the model's, so its sign is reversed", in_quotes(gauge.name)));
  negate(gauge.slip);
  for (SideComparison& side : comparison.sides) {
    negate(std::ranges::find(side.measured.gauges, gauge.name, &GaugeSeries::name)->slip);
  }
}

void note_limits(Comparison& comparison, const Trace& trace) {
  if (trace.status == Status::not_converged || trace.status == Status::incomplete) {
    comparison.notes.emplace_back("the analysis did not finish, so its peak may be too low");
  }
  const SideComparison& side = comparison.sides[0];
  constexpr double nearly_all = 0.95;
  if (common_reach(side) < nearly_all * side.measured_measures.last_displacement) {
    comparison.notes.push_back(fmt::format(
        "the model stops at {} and the test goes on to {}; errors cover only what both reach",
        amount(comparison, common_reach(side)),
        amount(comparison, side.measured_measures.last_displacement)));
  }
  const double stiffness_ratio =
      side.measured_measures.initial_stiffness / side.computed_measures.initial_stiffness;
  const auto is_off_by = [](double ratio, double factor) {
    return std::max(ratio, 1 / ratio) > factor;
  };
  if (is_off_by(comparison.peak_ratio, 4) || is_off_by(stiffness_ratio, 20)) {
    comparison.notes.emplace_back(
        "the test and the model are far apart; check the test's columns and units");
  }
}

}  // namespace

double drift_height(const Trace& trace) {
  for (std::size_t row = trace.drift.size(); row-- > 0;) {
    if (trace.drift[row] != 0 && extent(trace.load) > 0)
      return trace.displacement[row] / trace.drift[row];
  }
  throw InputError({}, "the result has no load-displacement curve to compare");
}

Comparison compare(const TestRecord& record, const Trace& trace) {
  Comparison comparison{.drift_height = drift_height(trace), .notes = record.notes};
  if (record.is_drift && !comparison.has_drift()) {
    throw InputError({record.file},
                     "the test gives drift, but the model has no height to take a drift over");
  }
  const Curve model = curve_of(trace);
  Curve& test = comparison.test = record.curve(comparison.drift_height);
  const int push = record.has_model_signs ? first_direction(model) : model_push(model, test);
  comparison.test_sign = record.sign_for(push);
  if (comparison.test_sign < 0) {
    comparison.notes.emplace_back(turned_to_negative);
    negate(test.displacement);
    negate(test.load);
    for (GaugeSeries& gauge : test.gauges) negate(gauge.slip);
  }
  take_model_names(comparison, model.gauges);
  compare_sides(comparison, model, push);
  if (comparison.sides.empty())
    throw InputError({record.file}, "the load never rises with the displacement");

  comparison.computed_peak = extent(trace.load);
  for (const SideComparison& side : comparison.sides) {
    comparison.measured_peak = std::max(comparison.measured_peak, side.measured_measures.peak_load);
  }
  comparison.peak_ratio = comparison.measured_peak / comparison.computed_peak;
  double squares = 0;
  double span = 0;
  for (SideComparison& side : comparison.sides) {
    const double mean_square = mean_square_error(side);
    side.envelope_error = std::sqrt(mean_square) / comparison.measured_peak;
    squares += mean_square * common_reach(side);
    span += common_reach(side);
  }
  comparison.envelope_error = std::sqrt(squares / span) / comparison.measured_peak;
  comparison.measured_cycles = cycles(test);
  comparison.computed_cycles = cycles(model);
  for (GaugeSeries& gauge : test.gauges) {
    orient_slip(comparison, gauge);
    for (const bool is_slip : {true, false}) {
      GaugeComparison compared = compare_gauge(comparison, gauge.name, is_slip);
      if (!compared.measured.empty()) comparison.gauges.push_back(std::move(compared));
    }
  }
  note_limits(comparison, trace);
  return comparison;
}

}  // namespace bracewall
