#include "tools/api/bracewall.h"

#include <cmath>
#include <stdexcept>

#include "materials/errors.h"
#include "models/input/files.h"
#include "tools/api/internal.h"
#include "tools/run/run.h"

namespace bracewall {

namespace fs = std::filesystem;

namespace {

/// The standard library reports some bugs as std::invalid_argument, which the caller would take for
/// refused input.
template <class Work>
api::Result with_public_errors(const Work& work) {
  try {
    return published(work());
  } catch (...) {
    const auto [cause, message] = current_failure();
    if (cause == Failure::Cause::program) throw std::logic_error(message);
    throw;
  }
}

}  // namespace

api::Result published(const Result& full) {
  const Trace& trace = full.trace;
  const std::size_t peak = trace.peak_row();
  api::Result result{.name = full.source.name,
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
  for (const Event& event : trace.events) {
    const auto row = static_cast<std::size_t>(event.row);
    result.events.push_back({event.kind, event.part, row, trace.drift[row], trace.load[row]});
  }
  return result;
}

Result run_source(const fs::path& file, const std::optional<std::string>& text,
                  const api::Options& options, bool verifies) {
  if (!text && !options.output.empty()) refuse_overwriting_inputs(options.output, {file});
  const Model model = text ? parse_model(*text, file.string(), options.overrides)
                           : load_model(file, options.overrides);
  const RunOptions how{.output = options.output,
                       .model_file = file,
                       .wants_to_stop = options.wants_to_stop,
                       .verifies = verifies};
  try {
    return run_model(model, how).result;
  } catch (const Refusal& unstable) {
    throw InputError({file.string()}, unstable.what());
  }
}

api::Result api::run(const fs::path& model, const Options& options) {
  return with_public_errors([&] { return run_source(model, std::nullopt, options); });
}

api::Result api::run_text(const std::string& text, const std::string& name,
                          const Options& options) {
  return with_public_errors([&] { return run_source(name, text, options); });
}

api::Result api::read_result(const fs::path& file) {
  return with_public_errors([&] { return bracewall::read_result(file, ResultParts::series); });
}

}  // namespace bracewall
