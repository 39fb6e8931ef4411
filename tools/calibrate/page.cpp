#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "tools/calibrate/output.h"
#include "tools/common/wording.h"
#include "tools/report/chart.h"
#include "tools/report/page.h"

namespace bracewall::calibration {
namespace {

using report::Rows;

std::string parameter_table(const Study& study, const Calibration& calibration) {
  Rows rows;
  for (std::size_t i = 0; i < study.parameters.size(); ++i) {
    const Parameter& parameter = study.parameters[i];
    const Estimate& estimate = calibration.estimates[i];
    const std::string_view unit = base_unit(parameter.dimension);
    rows.push_back({unit.empty() ? parameter.path : fmt::format("{} ({})", parameter.path, unit),
                    rounded(parameter.start), rounded(estimate.value),
                    rounded(estimate.low) + " to " + rounded(estimate.high),
                    mesh_error_text(parameter, estimate),
                    fmt::format("{:g} to {:g}", parameter.bounds.min, parameter.bounds.max),
                    estimate.determined() ? "yes" : "no: " + estimate.doubt});
  }
  return report::table(
      {"Parameter", "Start", "Fitted", "95 % interval", "Mesh error", "Bounds", "Determined"},
      rows);
}

std::string correlation_table(const Study& study, const Calibration& calibration) {
  if (study.parameters.size() < 2) return "";
  std::vector<std::string> headings{"Parameter"};
  Rows rows;
  for (std::size_t i = 0; i < study.parameters.size(); ++i) {
    headings.push_back(fmt::format("({})", i + 1));
    rows.push_back({headings.back() + " " + study.parameters[i].path});
    for (const double value : calibration.correlations[i]) {
      rows.back().push_back(fmt::format("{:.2f}", std::abs(value) < 0.005 ? 0.0 : value));
    }
  }
  return report::table(headings, rows) +
         report::paragraph("Near 1 or −1, a change in one parameter can be made up by the other.");
}

std::string axis_label(Channel::Quantity quantity) {
  if (quantity == Channel::Quantity::load) return "Load (kN)";
  return quantity == Channel::Quantity::slip ? "Slip (mm)" : "Opening (mm)";
}

std::string channel_figure(const ChannelFit& fit) {
  const bool is_load = fit.channel->quantity == Channel::Quantity::load;
  std::vector<double> x;
  std::vector<double> measured;
  for (const Reading& reading : fit.channel->readings) {
    x.push_back(reading.displacement);
    measured.push_back(reading.value);
  }
  report::Chart chart{fit.test->push_off ? "Slip (mm)" : "Displacement (mm)",
                      axis_label(fit.channel->quantity)};
  const auto add = [&](const char* name, std::vector<double> y, report::Stroke stroke,
                       std::string_view colour) {
    for (double& value : y) value /= is_load ? 1000 : 1;
    if (!y.empty()) chart.lines.push_back({name, x, std::move(y), stroke, colour});
  };
  constexpr std::size_t most_points = 300;  // more would run together
  add("Test", measured, x.size() > most_points ? report::Stroke::thin : report::Stroke::points,
      report::colour::ink);
  add("Before", fit.before, report::Stroke::dashed, report::colour::vermilion);
  add("After", fit.after, report::Stroke::solid, report::colour::blue);
  return report::figure(channel_title(fit), report::chart_svg(chart),
                        fmt::format("RMS error {} before and {} after.",
                                    error_text(fit, fit.before), error_text(fit, fit.after)));
}

std::string test_section(const Test& test, const Calibration& calibration) {
  std::string figures;
  for (const ChannelFit& fit : calibration.channels) {
    if (fit.test == &test) figures += channel_figure(fit);
  }
  std::string text = "Calibrated model: " + test.calibrated_name + ".";
  if (test.push_off) {
    text += fmt::format(" A push-off test of its {}, with {} kN across it.", test.push_off->part,
                        rounded(test.push_off->normal_force / 1000));
  }
  return report::section(test.name, report::paragraph(text) + report::side_by_side(figures));
}

}  // namespace

std::string calibration_page(const Study& study, const Calibration& calibration) {
  const std::size_t determined =
      std::ranges::count_if(calibration.estimates, &Estimate::determined);
  std::string html = report::key_figures(
      {{"Parameters determined", fmt::format("{} of {}", determined, study.parameters.size())},
       {"Tests", std::to_string(study.tests.size())},
       {"Analyses", std::to_string(calibration.runs),
        fmt::format("{} failed", calibration.failed_runs)}});
  for (const std::string& note : calibration.notes) html += report::warning(note);
  html += report::section(
      "Parameters",
      parameter_table(study, calibration) +
          report::paragraph("The intervals allow for the scatter of the readings about the fit, "
                            "and for the error of a wall's mesh, which is found on two finer ones. "
                            "They take the model and its other inputs to be right. A fit is not a "
                            "validation: check the values on a test that was left out."));
  for (const Test& test : study.tests) html += test_section(test, calibration);
  html += report::section("Correlations", correlation_table(study, calibration));
  return report::page(Output::calibration_report, study.name,
                      "Calibration: the models before and after the fit", html);
}

}  // namespace bracewall::calibration
