#include <fmt/core.h>

#include "solver/results/result.h"
#include "tools/cli/record_options.h"
#include "tools/common/json.h"
#include "tools/compare/summaries.h"

namespace bracewall::cli {
namespace {

std::vector<double> drifts(std::vector<double> displacements, double height) {
  for (double& value : displacements) value /= height;
  return displacements;
}

/// At most about 200 points, with the peak and the last among them.
Json envelope_json(const Curve& envelope, const EnvelopeMeasures& measures, double stretch) {
  Json curve = {{"displacement", Json::array()}, {"load", Json::array()}};
  const std::size_t count = envelope.load.size();
  for (std::size_t i = 0; i < count; ++i) {
    const bool is_peak = envelope.displacement[i] == measures.displacement_at_peak;
    if (i % (count / 200 + 1) != 0 && i + 1 < count && !is_peak) continue;
    curve["displacement"].push_back(stretch * envelope.displacement[i]);
    curve["load"].push_back(envelope.load[i]);
  }
  return curve;
}

/// `stretch` gives the displacements of a curve whose own height is another.
Json side_json(const Curve& envelope, const EnvelopeMeasures& measures, double height,
               double stretch = 1) {
  const std::optional<double> fallen = measures.displacement_at_80_percent;
  return {{"peak_load", measures.peak_load},
          {"drift_at_peak", measures.displacement_at_peak / height},
          {"displacement_at_peak", stretch * measures.displacement_at_peak},
          {"initial_stiffness", measures.initial_stiffness},
          {"drift_at_80_percent", fallen ? Json(*fallen / height) : Json()},
          {"envelope", envelope_json(envelope, measures, stretch)}};
}

Json cycles_json(const std::vector<Cycle>& cycles, double height) {
  Json list = Json::array();
  for (const Cycle& cycle : cycles) {
    list.push_back({{"max_drift", cycle.max_displacement / height},
                    {"min_drift", cycle.min_displacement / height},
                    {"max_load", cycle.max_load},
                    {"min_load", cycle.min_load},
                    {"energy", cycle.energy}});
  }
  return list;
}

Json as_json(const Comparison& comparison) {
  const double height = comparison.drift_height;
  Json sides = Json::object();
  for (const SideComparison& side : comparison.sides) {
    sides[side.direction > 0 ? "positive" : "negative"] = {
        {"envelope_error", side.envelope_error},
        {"mirrored", side.is_mirrored},
        {"measured",
         side_json(side.measured, side.measured_measures, height, comparison.height_ratio)},
        {"computed", side_json(side.computed, side.computed_measures, height)}};
  }
  Json gauges = Json::object();
  for (const GaugeComparison& gauge : comparison.gauges) {
    gauges[gauge.name][gauge.quantity] = {{"error", gauge.error},
                                          {"drift", drifts(gauge.displacement, height)},
                                          {"measured", gauge.measured},
                                          {"computed", gauge.computed}};
  }
  return {{"peak_ratio", comparison.peak_ratio},
          {"envelope_error", comparison.envelope_error},
          {"measured_peak", comparison.measured_peak},
          {"computed_peak", comparison.computed_peak},
          {"common_range",
           {{"measured_peak", comparison.measured_within},
            {"computed_peak", comparison.computed_within}}},
          {"total_energy",
           {{"measured", comparison.measured_energy ? Json(*comparison.measured_energy) : Json()},
            {"computed", comparison.computed_energy}}},
          {"sides", sides},
          {"cycles",
           {{"measured", cycles_json(comparison.measured_cycles, height)},
            {"computed", cycles_json(comparison.computed_cycles, height)}}},
          {"gauges", gauges},
          {"notes", comparison.notes}};
}

Exit compare_files(const Arguments& arguments) {
  const Result result = read_result(arguments.get("RESULT"), ResultParts::series);
  const TestRecord record = read_record(arguments.get("TEST"), record_options(arguments));
  const Comparison comparison = compare(record, result.trace);
  if (arguments.has("--json")) {
    fmt::print("{}", json_text(as_json(comparison)));
    return Exit::success;
  }
  if (record.status) {
    fmt::print("First result: {}\nSecond result: {}\n", arguments.get("RESULT"), record.file);
  } else {
    fmt::print("{}: {} against {}\n", record.file, record.load_column, record.displacement_column);
  }
  fmt::print("{}{}", comparison_summary(comparison), comparison.notes.empty() ? "" : "\n");
  for (const std::string& note : comparison.notes) fmt::print("Note: {}\n", note);
  return Exit::success;
}

}  // namespace

Command compare_command() {
  using Kind = Option::Kind;
  return {
      "compare",
      "Compare a result with a test or another result: peaks, energy and slip.",
      with_record_options(
          {{Kind::argument, "RESULT", "A result of \"bracewall run\"", "RESULT.h5"},
           {Kind::argument, "TEST",
            "A test file (CSV, TSV, space-aligned text or xlsx), or a second result", "TEST.csv"},
           json_option()}),
      {"bracewall compare wall.h5 test.csv", "bracewall compare wall.h5 thick.h5",
       "bracewall compare wall.h5 test.xlsx --load CH1 --load-unit tf --gauge base.slip=CH12"},
      compare_files};
}

}  // namespace bracewall::cli
