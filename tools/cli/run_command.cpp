#include <fmt/core.h>

#include <cmath>
#include <cstdlib>

#include "materials/errors.h"
#include "models/input/files.h"
#include "models/input/text/text.h"
#include "models/strength/cross_check.h"
#include "tools/cli/file_options.h"
#include "tools/cli/interruption.h"
#include "tools/cli/status_line.h"
#include "tools/common/json.h"
#include "tools/common/wording.h"
#include "tools/run/curve_csv.h"
#include "tools/run/history.h"
#include "tools/run/run.h"
#include "tools/run/summary.h"
#include "tools/run/verification_output.h"

namespace bracewall::cli {
namespace {

namespace fs = std::filesystem;

std::string progress_bar(double progress) {
  constexpr int width = 24;
  const std::string bar(static_cast<std::size_t>(width * progress), '#');
  return fmt::format("[{:<{}}] {:3.0f} %", bar, width, 100 * progress);
}

std::string progress_text(const Trace& trace, double progress) {
  return fmt::format("{}  drift {:.3f} %  load {} kN", progress_bar(progress),
                     100 * trace.drift.back(), rounded(trace.load.back() / 1000));
}

Glyphs terminal_glyphs() {
  for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
    const char* locale = std::getenv(variable);
    if (locale == nullptr || *locale == '\0') continue;
    return lower_case(locale).find("utf") == std::string::npos ? Glyphs::ascii : Glyphs::braille;
  }
  return Glyphs::ascii;
}

Model chosen_model(const Arguments& arguments) {
  const std::optional<TestRecord> record = optional_record(arguments, "--history", Load::optional);
  Model model = load_model(arguments.get("MODEL"), arguments.all("--set"));
  if (!record) return model;
  Model following = following_history(model, arguments.get("MODEL"), *record);
  following.notes.insert(following.notes.end(), record->notes.begin(), record->notes.end());
  if (history_sign(model, *record) < 0) following.notes.push_back(record->mirror_note());
  if (record->load_column.empty()) {
    following.notes.push_back(fmt::format("the file has no load, so {} is read as a protocol of {}",
                                          record->displacement_column,
                                          counted(record->path.targets().size(), "target")));
  }
  return following;
}

std::string cross_check_text(const Model& model, const Result& result) {
  if (!model.wall || !is_complete(result.trace.status)) return "";
  const std::vector<double>& load = result.trace.load;
  const std::size_t peak = result.trace.peak_row();
  const strength::CrossCheck check =
      strength::cross_check(*model.wall, load[peak], result.failure_mode, peak + 1 == load.size());
  return strength::short_text(check) + "\n";
}

Json as_json(const Model& model, const Run& run, const fs::path& csv) {
  const Trace& trace = run.result.trace;

  Json events = Json::array();
  for (const Event& event : trace.events) {
    events.push_back({{"kind", event.kind},
                      {"part", text_or_null(event.part)},
                      {"row", event.row},
                      {"drift", trace.drift[event.row]},
                      {"load", trace.load[event.row]}});
  }
  const std::size_t peak = trace.peak_row();
  const std::optional<Verification>& verification = run.result.verification;
  return {{"name", run.result.source.name},
          {"status", status_name(trace.status)},
          {"explanation", trace.explanation},
          {"failure_mode", text_or_null(run.result.failure_mode)},
          {"peak_load", std::abs(trace.load[peak])},
          {"peak_row", peak},
          {"drift_at_peak", trace.drift[peak]},
          {"displacement_at_peak", trace.displacement[peak]},
          {"final_drift", trace.drift.back()},
          {"steps", trace.load.size() - 1},
          {"iterations", trace.iterations},
          {"degrees_of_freedom", trace.degrees_of_freedom},
          {"worst_residual", trace.worst_residual},
          {"events", events},
          {"verification", verification ? Json::parse(verification_json(*verification)) : Json()},
          {"warnings", run.result.source.warnings},
          {"notes", model.notes},
          {"result_file", run.saved_as.string()},
          {"curve_file", text_or_null(csv.string())}};
}

std::string files_written(const Run& run, const fs::path& output, const fs::path& csv) {
  std::string text =
      fmt::format("Saved {} steps in {}", run.result.trace.load.size() - 1, run.saved_as.string());
  if (run.saved_as != output) return text + fmt::format("; {} is as it was.\n", output.string());
  if (csv.empty()) return text + ".\n";
  text += fmt::format(", and the curve in {}", csv.string());
  const fs::path usual = fs::path(output).replace_extension(".csv");
  if (csv != usual) text += fmt::format(" ({} holds other data, and is kept)", usual.string());
  return text + ".\n";
}

Run run_with_progress(const Model& model, RunOptions options) {
  StatusLine status;
  catch_interruptions();
  options.wants_to_stop = is_interrupted;
  options.on_row = [&](const Trace& trace, double progress) {
    if (status.is_due()) status.show(progress_text(trace, progress));
  };
  options.on_verifying = [&](double progress) {
    if (status.is_due()) status.show(progress_bar(progress) + "  verifying");
  };
  try {
    return run_model(model, options);
  } catch (const Refusal& unstable) {
    throw InputError({options.model_file.string()}, unstable.what());
  }
}

Exit run_file(const Arguments& arguments) {
  const Model model = chosen_model(arguments);
  const fs::path output = output_file(arguments, "MODEL", "--history", Output::result);
  for (const std::string& note : model.notes) fmt::print(stderr, "note: {}\n", note);
  for (const std::string& warning : model.warnings) fmt::print(stderr, "warning: {}\n", warning);

  const std::vector<fs::path> inputs{arguments.get("MODEL"),
                                     arguments.find("--history").value_or("")};
  fs::path csv = fs::is_other(output) ? fs::path() : curve_file(output, inputs);
  const auto save_curve = [&](const Run& run) {
    if (run.saved_as != output) csv.clear();
    if (!csv.empty()) write_file_atomically(csv, curve_csv(run.result.trace));
  };
  const Run run = run_with_progress(model, {.output = output,
                                            .model_file = arguments.get("MODEL"),
                                            .on_analysed = save_curve,
                                            .verifies = arguments.has("--verify")});
  const Trace& trace = run.result.trace;
  const std::optional<Verification>& verification = run.result.verification;
  if (verification && !verification->converged) {
    fmt::print(stderr, "warning: {}\n", run.result.source.warnings.back());
  }

  if (arguments.has("--json")) {
    fmt::print("{}", json_text(as_json(model, run, csv)));
  } else {
    fmt::print("{}\n{}{}{}", run_summary(run.result, terminal_glyphs()),
               cross_check_text(model, run.result),
               verification ? verification_text(*verification) + "\n" : "",
               files_written(run, output, csv));
  }
  end_if_interrupted();
  if (trace.status == Status::reached_target || trace.status == Status::strength_lost) {
    return Exit::success;
  }
  fmt::print(stderr, "bracewall: {}\n", trace.explanation);
  return Exit::solver_gave_up;
}

}  // namespace

Command run_command() {
  using Kind = Option::Kind;
  return {"run",
          "Trace a model's load-drift curve, and save the result.",
          with_record_options(
              {{Kind::argument, "MODEL", "A model file", "MODEL.yaml"},
               {Kind::value, "-o,--output", "The result; by default MODEL.h5 in the current folder",
                "RESULT.h5"},
               set_option(),
               {Kind::value, "--history",
                "Load a wall through the reversals of this record or protocol", "TEST.csv"},
               {Kind::flag, "--verify",
                "Also run finer meshes and half the step, and say how far the result moves"},
               json_option()}),
          {"bracewall run wall.yaml", "bracewall run wall.yaml --verify",
           "bracewall run wall.yaml -o thick.h5 --set \"wall.panel.thickness=150 mm\"",
           "bracewall run wall.yaml --history measured.csv"},
          run_file};
}

}  // namespace bracewall::cli
