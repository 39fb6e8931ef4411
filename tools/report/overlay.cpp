#include "tools/report/overlay.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "tools/common/wording.h"
#include "tools/compare/comparison.h"
#include "tools/report/chart.h"
#include "tools/report/page.h"
#include "tools/report/subject.h"

namespace bracewall::report {
namespace {

static_assert(most_results <= colour::in_turn.size());

/// The file's own name, unless another result has the same.
std::string label(const std::vector<NamedResult>& results, std::size_t which) {
  const auto name = [](const NamedResult& named) {
    return std::filesystem::path(named.file).filename().string();
  };
  const std::string own = name(results[which]);
  return std::ranges::count(results, own, name) == 1 ? own : results[which].file;
}

struct Overlay {
  const std::vector<NamedResult>& results;
  bool has_drift;
  std::optional<Comparison> test;  ///< against the first result

  [[nodiscard]] Chart chart(std::string y_label) const {
    return {has_drift ? "Drift (%)" : "Displacement (mm)", std::move(y_label)};
  }

  [[nodiscard]] Line line(std::size_t which, std::vector<double> values) const {
    constexpr std::array patterns{Stroke::solid, Stroke::dashed, Stroke::dash_dot};
    return {label(results, which), scaled(results[which].result.trace.drift, has_drift ? 100 : 1),
            std::move(values), patterns.at(which % patterns.size()), colour::in_turn.at(which)};
  }

  [[nodiscard]] Line test_line(const Comparison& with, std::vector<double> values) const {
    return {"Test", scaled(with.test.points.displacement, has_drift ? 100 / with.drift_height : 1),
            std::move(values), Stroke::thin, colour::grey};
  }
};

std::string load_figure(const Overlay& overlay) {
  Chart chart = overlay.chart("Load (kN)");
  if (overlay.test) {
    chart.lines.push_back(
        overlay.test_line(*overlay.test, scaled(overlay.test->test.points.load, 1e-3)));
  }
  for (std::size_t i = 0; i < overlay.results.size(); ++i)
    chart.lines.push_back(overlay.line(i, scaled(overlay.results[i].result.trace.load, 1e-3)));
  return figure("Load of each result", chart_svg(chart));
}

/// Nothing unless two results have the gauge.
std::string gauge_figure(const Overlay& overlay, const std::string& name,
                         std::vector<double> GaugeSeries::*series, const std::string& what) {
  const auto values_in = [&](const std::vector<GaugeSeries>& gauges) {
    const auto gauge = std::ranges::find(gauges, name, &GaugeSeries::name);
    return gauge == gauges.end() ? std::vector<double>() : (*gauge).*series;
  };
  Chart chart = overlay.chart(what + " (mm)");
  for (std::size_t i = 0; i < overlay.results.size(); ++i)
    chart.lines.push_back(overlay.line(i, values_in(overlay.results[i].result.trace.gauges)));
  const auto is_empty = [](const Line& line) { return line.y.empty(); };
  std::erase_if(chart.lines, is_empty);
  if (chart.lines.size() < 2) return "";
  if (overlay.test) {
    const Line test = overlay.test_line(*overlay.test, values_in(overlay.test->test.points.gauges));
    if (!is_empty(test)) chart.lines.insert(chart.lines.begin(), test);
  }
  return figure(fmt::format("{} of each result at gauge {}", what, name), chart_svg(chart));
}

std::string figures_table(const Overlay& overlay, const TestRecord* test) {
  const std::string of = overlay.has_drift ? "Drift" : "Displacement";
  const std::string unit = overlay.has_drift ? " (%)" : " (mm)";
  std::vector<std::string> headings{"Result",
                                    "Peak (kN)",
                                    of + " at peak" + unit,
                                    "Initial stiffness (kN/mm)",
                                    of + " after a fall to 80 %" + unit,
                                    "Governed by"};
  if (test != nullptr) headings.emplace_back("Test / analysis");
  Rows rows;
  std::string warnings;
  for (std::size_t i = 0; i < overlay.results.size(); ++i) {
    const Result& result = overlay.results[i].result;
    const Trace& trace = result.trace;
    const std::string name = label(overlay.results, i);
    const std::size_t peak = trace.peak_row();
    const double to_shown = overlay.has_drift ? 100 / drift_height(trace) : 1;
    const EnvelopeMeasures side =
        measure_envelope(envelope(exact_path(curve_of(trace)), trace.load[peak] < 0 ? -1 : 1));
    const std::optional<double> fallen = side.displacement_at_80_percent;
    rows.push_back({name, rounded(trace.load[peak] / 1000),
                    rounded(to_shown * trace.displacement[peak], 3),
                    rounded(side.initial_stiffness / 1000, 3),
                    fallen ? rounded(to_shown * *fallen, 3) : "", result.failure_mode});
    if (test != nullptr) {
      const Comparison comparison = compare(*test, trace);
      const bool is_whole = comparison.has_all_peaks_within();
      rows.back().push_back(
          fmt::format("{:.2f}{}", comparison.peak_ratio, is_whole ? "" : " in the common range"));
    }
    if (i == 0) continue;  // the rest of the page is about the first
    if (!is_complete(trace.status)) {
      warnings += warning(name + " is incomplete, so its largest load may not be the peak.");
    }
    for (const std::string& text : result.source.warnings)
      warnings += warning(fmt::format("{}: {}", name, text));
  }
  return table(headings, rows) + warnings;
}

}  // namespace

std::string overlay_section(const std::vector<NamedResult>& results, const TestRecord* test) {
  const auto has_drift = [](const NamedResult& named) {
    try {
      return drift_height(named.result.trace) != 1;
    } catch (const InputError& error) {
      throw InputError({named.file}, error.problem());
    }
  };
  Overlay overlay{results, has_drift(results[0])};
  for (const NamedResult& named : results) {
    if (has_drift(named) == overlay.has_drift) continue;
    throw InputError({named.file},
                     "only one of this result and the first has a height to take a drift over, so "
                     "they cannot share a chart");
  }
  if (test != nullptr) overlay.test = compare(*test, results[0].result.trace);

  constexpr std::size_t most_gauges = 40;
  std::string figures = load_figure(overlay);
  const std::vector<GaugeSeries>& gauges = results[0].result.trace.gauges;
  for (std::size_t i = 0; i < std::min(gauges.size(), most_gauges); ++i) {
    figures += gauge_figure(overlay, gauges[i].name, &GaugeSeries::slip, "Slip") +
               gauge_figure(overlay, gauges[i].name, &GaugeSeries::opening, "Opening");
  }
  return section("The results together", figures_table(overlay, test) + side_by_side(figures)) +
         section(label(results, 0) + " alone",
                 paragraph("The rest of this page shows only the first result."));
}

}  // namespace bracewall::report
