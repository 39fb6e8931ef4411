#include <fmt/core.h>

#include "tools/calibrate/output.h"
#include "tools/cli/command.h"
#include "tools/cli/jobs.h"
#include "tools/cli/status_line.h"

namespace bracewall::cli {
namespace {

using namespace calibration;

Calibration calibrate_with_progress(const Study& study, int jobs) {
  StatusLine status;
  return calibrate(study, jobs, [&](std::string_view phase, int runs) {
    status.show(fmt::format("{} analyses in {:.0f} s: {}", runs, status.seconds(), phase));
  });
}

Exit calibrate_study(const Arguments& arguments) {
  const std::filesystem::path file = arguments.get("STUDY");
  const std::filesystem::path folder =
      arguments.find("--output").value_or(file.stem().string() + "-calibrated");
  const int job_count = jobs(arguments);
  const Study study = read_study(YamlTree::load(file));
  prepare_folder(folder, study);
  try {
    const Calibration result = calibrate_with_progress(study, job_count);
    // Shown first, so that a full disk does not lose a long fit.
    const bool as_json = arguments.has("--json");
    fmt::print("{}",
               as_json ? calibration_json(study, result) : calibration_summary(study, result));
    write_folder(folder, study, result);
    if (!as_json) fmt::print("Wrote the models and report.html to {}\n", folder.string());
    return Exit::success;
  } catch (const NoFit& error) {
    fmt::print(stderr, "bracewall: {}\n", error.what());
    return Exit::solver_gave_up;
  }
}

}  // namespace

Command calibrate_command() {
  using Kind = Option::Kind;
  return {"calibrate",
          "Fit model parameters to the load and gauge readings of tests.",
          {{Kind::argument, "STUDY", "The tests, and the parameters that they share", "STUDY.yaml"},
           {Kind::value, "-o,--output",
            "For the calibrated models and the report; STUDY-calibrated unless given", "FOLDER"},
           jobs_option(),
           json_option()},
          {"bracewall calibrate examples/calibration/study.yaml -o fitted"},
          calibrate_study};
}

}  // namespace bracewall::cli
