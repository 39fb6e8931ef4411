#include "tools/report/report.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"
#include "models/model/model.h"
#include "tools/common/wording.h"
#include "tools/report/drawing.h"
#include "tools/report/page.h"
#include "tools/report/plots.h"
#include "tools/report/sheets.h"
#include "tools/report/verification.h"

namespace bracewall::report {
namespace {

/// Evenly spaced states, with the peak and the last.
Subject subject_of(const Result& result) {
  constexpr std::size_t most_positions = 400;
  const std::size_t stride = 1 + result.states.size() / most_positions;
  const auto peak_row = static_cast<int>(result.trace.peak_row());
  Subject subject{result, {}, 0};
  for (std::size_t at = 0; at < result.states.size(); ++at) {
    const MeshState& state = result.states[at];
    if (state.row == peak_row) subject.peak_position = subject.states.size();
    if (at % stride == 0 || state.row == peak_row || &state == &result.states.back()) {
      subject.states.push_back(&state);
    }
  }
  return subject;
}

/// Returns a warning if this version of the program cannot read the stored model.
std::string add_wall(Subject& subject) {
  const ModelSource& source = subject.result.source;
  try {
    const Model model = parse_model(source.text, source.file, source.overrides);
    subject.derived = model.derived;
    if (model.wall) {
      const std::vector<double>& load = subject.trace().load;
      const std::size_t peak = subject.trace().peak_row();
      subject.check = strength::cross_check(*model.wall, load[peak], subject.result.failure_mode,
                                            peak + 1 == load.size());
    }
    return "";
  } catch (const Refusal& error) {
    return warning(
        fmt::format("The closed forms are left out, because the stored model cannot be read: {}",
                    error.what()));
  }
}

/// Where the load last came down to zero.
std::optional<double> last_drift_at_no_load(const Trace& trace) {
  constexpr double round_off = 1e-6;
  for (std::size_t row = trace.load.size() - 1; row > 0; --row) {
    const double before = trace.load[row - 1];
    const double after = trace.load[row];
    if (before != 0 && after / before < round_off) {
      return std::lerp(trace.drift[row - 1], trace.drift[row], before / (before - after));
    }
  }
  return std::nullopt;
}

std::string peak_note(const Comparison& comparison) {
  if (comparison.has_all_peaks_within()) {
    return "test peak " + rounded(comparison.measured_peak / 1000) + " kN";
  }
  return fmt::format("{} over {} kN, in the range that both reach",
                     rounded(comparison.measured_within / 1000),
                     rounded(comparison.computed_within / 1000));
}

std::string overview(const Subject& subject) {
  const Trace& trace = subject.trace();
  const std::size_t peak = trace.peak_row();
  const std::size_t farthest =
      std::ranges::max_element(trace.drift, {}, [](double drift) { return std::abs(drift); }) -
      trace.drift.begin();
  const bool complete = is_complete(trace.status);
  std::vector<KeyFigure> figures{
      {complete ? "Peak load" : "Largest load so far", rounded(trace.load[peak] / 1000) + " kN",
       subject.result.failure_mode.empty() ? "" : "governed by " + subject.result.failure_mode},
      {"Drift at that load", rounded(100 * trace.drift[peak], 3) + " %",
       rounded(trace.displacement[peak], 3) + " mm"},
      {"Largest drift", rounded(100 * trace.drift[farthest], 3) + " %",
       "at " + rounded(trace.load[farthest] / 1000) + " kN"}};
  if (subject.reverses()) {
    if (const std::optional<double> residual = last_drift_at_no_load(trace)) {
      figures.push_back(
          {"Residual drift", fmt::format("{:.3f} %", 100 * *residual), "when last unloaded"});
    }
  }
  if (complete && subject.check && subject.check->ratio) {
    const strength::Formula& governing = *subject.check->closed_forms.governing();
    figures.push_back(
        {"Analysis / closed form", fmt::format("{:.2f}", *subject.check->ratio), governing.title});
  }
  if (subject.comparison) {
    figures.push_back({"Test / analysis", fmt::format("{:.2f}", subject.comparison->peak_ratio),
                       peak_note(*subject.comparison)});
  }
  if (const auto& verification = subject.result.verification) {
    figures.push_back(convergence_figure(*verification));
  }
  std::string html;
  if (!complete) {
    html += warning("This analysis is incomplete, so its largest load may not be the peak. " +
                    trace.explanation);
  }
  if (complete && subject.check && subject.check->flagged) html += warning(subject.check->verdict);
  for (const std::string& text : subject.result.source.warnings) html += warning(text);
  return html + key_figures(figures) + (complete ? paragraph(trace.explanation) : "");
}

struct EventTables {
  std::string marked;
  std::string all;  ///< empty if all are marked
};

EventTables event_tables(const Trace& trace) {
  const std::vector<Happening> events = happenings(trace);
  if (events.empty()) return {};
  const std::vector<std::string> headings{"", "Event", "Drift (%)", "Load (kN)"};
  Rows all;
  for (const Happening& event : events) {
    all.push_back({std::to_string(all.size() + 1), event.text(),
                   fmt::format("{:.3f}", 100 * trace.drift[event.row]),
                   rounded(trace.load[event.row] / 1000)});
  }
  Rows marked;
  for (const std::size_t at : main_events(events)) marked.push_back(all[at]);
  if (marked.size() == all.size()) return {titled("Events", table(headings, all)), ""};
  return {titled("The first event of each kind", table(headings, marked)),
          folded(fmt::format("All {} events", all.size()), table(headings, all))};
}

std::string test_section(const Comparison& comparison, const std::string& file) {
  const auto drift = [&](std::optional<double> displacement) {
    return displacement ? rounded(100 * *displacement / comparison.drift_height, 3) : "";
  };
  Rows rows;
  for (const SideComparison& side : comparison.sides) {
    for (const EnvelopeMeasures* measures : {&side.measured_measures, &side.computed_measures}) {
      rows.push_back(
          {fmt::format("{}, {}", measures == &side.measured_measures ? "Test" : "Analysis",
                       side.direction > 0 ? "positive" : "negative"),
           rounded(measures->peak_load / 1000), drift(measures->displacement_at_peak),
           rounded(measures->initial_stiffness / 1000, 3),
           drift(measures->displacement_at_80_percent)});
    }
  }
  std::string html = paragraph(fmt::format(
      "The envelopes of {} and of the analysis differ by {:.1f} % of the measured peak (RMS).",
      file, 100 * comparison.envelope_error));
  html += table({"Envelope", "Peak (kN)", "Drift at peak (%)", "Initial stiffness (kN/mm)",
                 "Drift after a fall to 80 % (%)"},
                rows);
  Rows gauges;
  for (const GaugeComparison& gauge : comparison.gauges) {
    gauges.push_back({gauge.name, gauge.quantity, rounded(gauge.error, 3)});
  }
  if (!gauges.empty()) html += table({"Gauge", "Quantity", "RMS difference (mm)"}, gauges);
  for (const std::string& note : comparison.notes) html += paragraph(note);
  return section("Against the test", html);
}

/// A generated model can run to megabytes.
std::string shortened(const std::string& text) {
  constexpr std::size_t most_bytes = 30'000;
  if (text.size() <= most_bytes) return listing(text);
  return listing(text.substr(0, std::min(most_bytes, text.rfind('\n', most_bytes)))) +
         paragraph("The rest is in the result file.");
}

std::string input_section(const Result& result) {
  std::string html = shortened(result.source.text);
  std::string overrides;
  for (const std::string& change : result.source.overrides) overrides += change + "\n";
  if (!overrides.empty()) {
    html = titled("Values changed for this run", shortened(overrides)) + titled("Model file", html);
  }
  const Trace& trace = result.trace;
  html += paragraph(fmt::format(
      "The analysis had {} degrees of freedom and took {} steps and {} iterations. Its largest "
      "unbalanced force was {:.1e} of the loads.",
      trace.degrees_of_freedom, trace.load.size() - 1, trace.iterations, trace.worst_residual));
  return section("Inputs", html);
}

}  // namespace

std::string result_report(const Result& result, const TestRecord* test,
                          const std::vector<NamedResult>& overlay) {
  Subject subject = subject_of(result);
  std::string html;
  if (overlay.size() > 1) html = overlay_section(overlay, test);
  html += add_wall(subject);
  if (test != nullptr) subject.comparison = compare(*test, result.trace);
  const Drawing shape = drawing(subject);
  const EventTables events = event_tables(result.trace);

  // The slider stays in view for as long as this division does.
  html += overview(subject) + "<div>" + slider(subject);
  html += side_by_side(load_drift_figure(subject) + shape.figure + events.marked +
                       parts_figure(subject));
  html += events.all + section("Storeys", side_by_side(storey_figures(subject)));
  html += section("Monitors", side_by_side(monitor_figures(subject)));
  html += section("Gauges", side_by_side(gauge_figures(subject)));
  html += section("Along the joints", joint_figures(subject)) + "</div>";

  if (result.verification) html += verification_section(*result.verification);
  if (test != nullptr) {
    html +=
        test_section(*subject.comparison, std::filesystem::path(test->file).filename().string());
  }
  if (subject.check) html += section("Closed-form strengths", strength_table(*subject.check));
  html += input_section(result);
  if (subject.check) {
    html += section("Calculation sheet", calculation_sheets(subject.check->closed_forms) +
                                             derived_sheet(subject.derived));
  }
  const std::string origin = result.source.file.empty() ? "" : " of " + result.source.file;
  return page(Output::report, result.source.name,
              "Nonlinear static analysis" + origin + " by bracewall", html + shape.script);
}

}  // namespace bracewall::report
