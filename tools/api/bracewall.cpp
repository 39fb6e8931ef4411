#include "tools/api/bracewall.h"

#include <cmath>

#include "models/input/files.h"
#include "tools/run/run.h"

namespace bracewall::api {
namespace {

namespace fs = std::filesystem;

Result published(const bracewall::Result& full) {
  const Trace& trace = full.trace;
  const std::size_t peak = trace.peak_row();
  Result result{.name = full.source.name,
                .status = std::string(status_name(trace.status)),
                .explanation = trace.explanation,
                .failure_mode = full.failure_mode,
                .peak_load = std::abs(trace.load.at(peak)),
                .peak_row = peak,
                .drift_at_peak = trace.drift[peak],
                .displacement_at_peak = trace.displacement[peak],
                .curve = {trace.load, trace.displacement, trace.drift},
                .warnings = full.source.warnings};
  for (const GaugeSeries& gauge : trace.gauges)
    result.gauges[gauge.name] = {gauge.slip, gauge.opening};
  for (const Series& monitor : trace.monitors) result.monitors[monitor.name] = monitor.values;
  for (const bracewall::Event& event : trace.events) {
    const auto row = static_cast<std::size_t>(event.row);
    result.events.push_back({event.kind, event.part, row, trace.drift[row], trace.load[row]});
  }
  return result;
}

Result analysed(const Model& model, const fs::path& file, const Options& options) {
  try {
    return published(run_model(model, {options.output, file, {}, options.wants_to_stop}).result);
  } catch (const std::invalid_argument& unstable) {
    throw InputError({file.string()}, unstable.what());
  }
}

}  // namespace

Result run(const fs::path& model, const Options& options) {
  if (!options.output.empty()) refuse_overwriting_inputs(options.output, {model});
  return analysed(load_model(model, options.overrides), model, options);
}

Result run_text(const std::string& text, const std::string& name, const Options& options) {
  return analysed(parse_model(text, name, options.overrides), name, options);
}

Result read_result(const fs::path& file) {
  return published(bracewall::read_result(file, ResultParts::series));
}

}  // namespace bracewall::api
