#include "tools/calibrate/output.h"

#include <fmt/core.h>

#include <map>

#include "models/input/files.h"
#include "models/input/text/text.h"
#include "tools/common/json.h"
#include "tools/common/output_file.h"
#include "tools/common/wording.h"
#include "tools/run/run.h"

namespace bracewall::calibration {
namespace {

namespace fs = std::filesystem;

constexpr const char* page_name = "report.html";
constexpr const char* json_name = "calibration.json";
constexpr const char* trials_name = "trials.csv";
constexpr std::string_view fit_heading = "# Fitted by the study ";
constexpr std::size_t line_limit = 500;  // characters

std::string estimate_line(const Parameter& parameter, const Estimate& estimate) {
  const std::string value =
      rounded(estimate.value) + " " + std::string(base_unit(parameter.dimension));
  return printable(fmt::format("{} = {} ({} to {}){}", parameter.path, trimmed(value),
                               rounded(estimate.low), rounded(estimate.high),
                               estimate.determined() ? "" : ", UNDETERMINED: " + estimate.doubt),
                   line_limit);
}

/// Leaves out the comments that calibrated_model put above a model, whose values no longer hold.
std::string without_earlier_fits(std::string_view model) {
  const auto is_estimate = [](std::string_view line) {
    return line.starts_with("#   ") && line.find(" to ", line.find(" = ")) != std::string::npos;
  };
  std::string text;
  bool is_in_fit = false;
  for (const std::string_view line : split(model, '\n')) {
    is_in_fit = (line.starts_with(fit_heading) && trimmed(line).ends_with(" % intervals:")) ||
                (is_in_fit && is_estimate(line));
    if (!is_in_fit) text.append(line) += '\n';
  }
  if (!text.empty()) text.pop_back();
  return text;
}

std::string calibrated_model(const Study& study, const Test& test, const Calibration& calibration) {
  std::string text =
      fmt::format("{}{}, with 95 % intervals:\n", fit_heading, in_quotes(study.name));
  for (const Test::Key& key : test.keys) {
    text += fmt::format("#   {}\n", estimate_line(study.parameters[key.parameter],
                                                  calibration.estimates[key.parameter]));
  }
  std::vector<double> values;
  values.reserve(calibration.estimates.size());
  for (const Estimate& estimate : calibration.estimates) values.push_back(estimate.value);
  text += without_earlier_fits(test.model_with(values, study.parameters).text());
  return stamped_model(text, Output::calibrated_model);
}

std::string trials_table(const Study& study, const Calibration& calibration) {
  std::string text;
  for (const Parameter& parameter : study.parameters) {
    text += csv_cell(column_heading(parameter.path, base_unit(parameter.dimension))) + ",";
  }
  text += "chi_square,reason\n";
  for (const TrialRecord& trial : calibration.trials) {
    for (const double value : trial.values) text += fmt::format("{},", value);
    text += trial.failure.empty() ? fmt::format("{:.6g},\n", trial.chi_square)
                                  : "," + csv_cell(printable(trial.failure, line_limit)) + "\n";
  }
  return text;
}

Json test_json(const Test& test, const Calibration& calibration) {
  Json channels = Json::array();
  for (const ChannelFit& fit : calibration.channels) {
    if (fit.test != &test) continue;
    channels.push_back({{"name", channel_title(fit)},
                        {"unit", fit.channel->unit()},
                        {"readings", fit.channel->readings.size()},
                        {"peak", fit.channel->peak()},
                        {"error_before", rms_error(*fit.channel, fit.before)},
                        {"error_after", rms_error(*fit.channel, fit.after)}});
  }
  return {{"data", test.name}, {"model", test.calibrated_name}, {"channels", channels}};
}

/// Where a file waits for the others: beside it, or beside what it links to.
fs::path waiting_place(const fs::path& file) {
  const fs::path target = fs::weakly_canonical(file);
  return target.parent_path() / ("." + target.filename().string() + ".new");
}

void write_all_or_none(const std::map<fs::path, std::string>& files) {
  std::error_code ignored;
  for (const auto& [file, text] : files) {
    try {
      write_file_atomically(waiting_place(file), text);
    } catch (const std::system_error& error) {
      for (const auto& other : files) fs::remove(waiting_place(other.first), ignored);
      throw std::system_error(error.code(), "cannot write " + file.string());
    }
  }
  for (const auto& [file, text] : files) {
    if (fs::exists(file))
      fs::permissions(waiting_place(file), fs::status(file).permissions(), ignored);
    fs::rename(waiting_place(file), fs::weakly_canonical(file));
  }
}

}  // namespace

void prepare_folder(const fs::path& folder, const Study& study) {
  std::map<fs::path, Output> files{{folder / page_name, Output::calibration_report},
                                   {folder / json_name, Output::calibration_json},
                                   {folder / trials_name, Output::trials_table}};
  for (const Test& test : study.tests) {
    files[folder / test.calibrated_name] = Output::calibrated_model;
  }
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw std::system_error(error, "cannot make the folder " + folder.string());
  for (const auto& [file, kind] : files) {
    refuse_overwriting_inputs(file, study.inputs);
    check_output(file, kind);
    if (fs::is_other(file))
      throw InputError({file.string()}, "this is a pipe or a device, where a file is to go");
    require_writable(file);
  }
}

void write_folder(const fs::path& folder, const Study& study, const Calibration& calibration) {
  std::map<fs::path, std::string> files{{folder / page_name, calibration_page(study, calibration)},
                                        {folder / json_name, calibration_json(study, calibration)},
                                        {folder / trials_name, trials_table(study, calibration)}};
  for (const Test& test : study.tests) {
    files[folder / test.calibrated_name] = calibrated_model(study, test, calibration);
  }
  write_all_or_none(files);
}

std::string calibration_json(const Study& study, const Calibration& calibration) {
  Json parameters = Json::array();
  for (std::size_t i = 0; i < study.parameters.size(); ++i) {
    const Parameter& parameter = study.parameters[i];
    const Estimate& estimate = calibration.estimates[i];
    parameters.push_back({{"path", parameter.path},
                          {"value", estimate.value},
                          {"low", estimate.low},
                          {"high", estimate.high},
                          {"determined", estimate.determined()},
                          {"reason", text_or_null(estimate.doubt)},
                          {"mesh_error", estimate.mesh_error ? Json(*estimate.mesh_error) : Json()},
                          {"unit", base_unit(parameter.dimension)},
                          {"start", parameter.start}});
  }
  Json tests = Json::array();
  for (const Test& test : study.tests) tests.push_back(test_json(test, calibration));
  const Json all{{"runs", calibration.runs}, {"failed_runs", calibration.failed_runs},
                 {"parameters", parameters}, {"correlations", calibration.correlations},
                 {"tests", tests},           {"notes", calibration.notes}};
  return json_text(all);
}

std::string calibration_summary(const Study& study, const Calibration& calibration) {
  std::string text = "Fitted values, with 95 % intervals:\n";
  for (std::size_t i = 0; i < study.parameters.size(); ++i) {
    text += "  " + estimate_line(study.parameters[i], calibration.estimates[i]) + "\n";
  }
  if (calibration.estimates.front().mesh_error) {
    text += "Error of the mesh, which each side of the intervals includes:\n";
    for (std::size_t i = 0; i < study.parameters.size(); ++i) {
      text += fmt::format("  {}: {}\n", printable(study.parameters[i].path, line_limit),
                          mesh_error_text(study.parameters[i], calibration.estimates[i]));
    }
  }
  text += "RMS error, before and after:\n";
  for (const ChannelFit& fit : calibration.channels) {
    text += fmt::format("  {}, {}: {} -> {}\n", printable(fit.test->name, line_limit),
                        printable(channel_title(fit)), error_text(fit, fit.before),
                        error_text(fit, fit.after));
  }
  for (const std::string& note : calibration.notes) {
    text += "Note: " + printable(note, line_limit) + "\n";
  }
  return text + fmt::format("{} analyses, of which {} failed.\n", calibration.runs,
                            calibration.failed_runs);
}

std::string channel_title(const ChannelFit& fit) {
  if (fit.test->histories.size() == 1) return fit.channel->name();
  const bool is_pulled = fit.channel->readings.back().displacement < 0;
  return fit.channel->name() + (is_pulled ? " (negative side)" : " (positive side)");
}

std::string mesh_error_text(const Parameter& parameter, const Estimate& estimate) {
  if (!estimate.mesh_error) return "not checked";
  const std::string_view unit = base_unit(parameter.dimension);
  std::string text =
      fmt::format("{}{}{}", rounded(*estimate.mesh_error, 2), unit.empty() ? "" : " ", unit);
  if (*estimate.mesh_error >= 10 * std::abs(estimate.value)) return text;
  return text + fmt::format(" ({:.1f} %)", 100 * *estimate.mesh_error / std::abs(estimate.value));
}

std::string error_text(const ChannelFit& fit, const std::vector<double>& computed) {
  if (computed.empty()) return "none";
  const double error = rms_error(*fit.channel, computed);
  return fit.channel->quantity == Channel::Quantity::load ? rounded(error / 1000, 3) + " kN"
                                                          : rounded(error, 3) + " mm";
}

}  // namespace bracewall::calibration
