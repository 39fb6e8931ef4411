#include "tools/compare/gauge_comparison.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/input/text/text.h"

namespace bracewall {
namespace {

constexpr int gauge_samples = 50;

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

/// The displacements between which a gauge gave readings.
std::optional<std::pair<double, double>> live_range(const std::vector<double>& x,
                                                    const std::vector<double>& y) {
  std::optional<std::pair<double, double>> range;
  for (std::size_t i = 0; i < y.size(); ++i) {
    if (!std::isnan(y[i])) range = {range ? range->first : x[i], x[i]};
  }
  return range;
}

using Samples = std::vector<std::array<double, 3>>;  // displacement, measured, computed

/// Along one side's envelopes, with the signs that they have there.
Samples samples(const SideComparison& side, const std::string& name, bool is_slip) {
  const GaugeSeries* measured = find_gauge(side.measured.gauges, name);
  const GaugeSeries* computed = find_gauge(side.computed.gauges, name);
  if (measured == nullptr || computed == nullptr) return {};
  const auto quantity = is_slip ? &GaugeSeries::slip : &GaugeSeries::opening;
  const auto range = live_range(side.measured.displacement, measured->*quantity);
  Samples found;
  for (int i = 1; range && i <= gauge_samples; ++i) {
    const double at = side.common_reach() * (static_cast<double>(i) / gauge_samples);
    if (at < range->first || at > range->second) continue;
    found.push_back({at, value_at(side.measured.displacement, measured->*quantity, at),
                     value_at(side.computed.displacement, computed->*quantity, at)});
  }
  return found;
}

GaugeComparison compare_gauge(const Comparison& comparison, const std::string& name, bool is_slip) {
  GaugeComparison result{name, is_slip ? "slip" : "opening"};
  Samples points;
  for (const SideComparison& side : comparison.sides) {
    if (side.is_mirrored) continue;
    const int sign = is_slip ? side.direction : 1;
    for (const auto& [at, measured, computed] : samples(side, name, is_slip))
      points.push_back({side.direction * at, sign * measured, sign * computed});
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

/// A transducer can be mounted either way round, so the model gives a slip its sign. Only the slip
/// since the start counts, which no offset changes.
void orient_slip(Comparison& comparison, GaugeSeries& gauge) {
  const auto start = std::ranges::find_if(gauge.slip, [](double at) { return !std::isnan(at); });
  double agreement = 0;
  for (const SideComparison& side : comparison.sides) {
    for (const auto& [at, measured, computed] : samples(side, gauge.name, true))
      agreement += (measured - side.direction * *start) * computed;
  }
  if (agreement >= 0) return;
  comparison.changes.push_back(fmt::format(
      "the slip of {} runs against the model's, so its sign is reversed", in_quotes(gauge.name)));
  scale(gauge.slip, -1);
  for (SideComparison& side : comparison.sides) {
    scale(std::ranges::find(side.measured.gauges, gauge.name, &GaugeSeries::name)->slip, -1);
  }
}

}  // namespace

void take_model_names(Comparison& comparison, const std::vector<GaugeSeries>& computed) {
  for (GaugeSeries& gauge : comparison.test.points.gauges) {
    if (find_gauge(computed, gauge.name) != nullptr) continue;
    std::vector<std::string_view> names;
    std::vector<std::string_view> fitting;
    for (const GaugeSeries& known : computed) {
      names.push_back(known.name);
      if (gauge.name.empty() || loose_spelling(known.name) == loose_spelling(gauge.name))
        fitting.push_back(known.name);
    }
    if (fitting.size() == 1 &&
        find_gauge(comparison.test.points.gauges, std::string(fitting[0])) == nullptr) {
      gauge.name = fitting[0];
    } else {
      comparison.notes.push_back(fmt::format(
          "the gauge {} is not compared: the {} has {}", in_quotes(gauge.name),
          comparison.model_name,
          names.empty()
              ? "no gauges"
              : printable(listed(names, "and"), 200) + "; map it with --gauge NAME.slip=COLUMN"));
    }
  }
}

void compare_gauges(Comparison& comparison, const TestRecord& record) {
  if (!record.possible_gauges.empty() && !comparison.sides[0].computed.gauges.empty())
    comparison.notes.push_back(record.possible_gauges);
  for (GaugeSeries& gauge : comparison.test.points.gauges) {
    if (!record.status) orient_slip(comparison, gauge);
    for (const bool is_slip : {true, false}) {
      GaugeComparison compared = compare_gauge(comparison, gauge.name, is_slip);
      const bool is_shared = find_gauge(comparison.sides[0].computed.gauges, gauge.name) != nullptr;
      const bool is_mirrored = std::ranges::all_of(comparison.sides, &SideComparison::is_mirrored);
      if (!compared.measured.empty()) {
        comparison.gauges.push_back(std::move(compared));
      } else if (is_shared && !(is_slip ? gauge.slip : gauge.opening).empty()) {
        comparison.notes.push_back(fmt::format(
            "the {} of {} is not compared: {}", compared.quantity, in_quotes(gauge.name),
            is_mirrored ? "the two were pushed to opposite sides"
                        : "it has no readings in the range that both reach"));
      }
    }
  }
}

}  // namespace bracewall
