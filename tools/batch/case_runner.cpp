#include "tools/batch/case_runner.h"

#include <fmt/core.h>

#include <cmath>

#include "materials/errors.h"
#include "models/input/files.h"
#include "models/input/text/text.h"
#include "models/input/yaml/doubts.h"
#include "models/model/model.h"
#include "models/strength/wall_strength.h"
#include "solver/analysis.h"
#include "tools/common/output_file.h"
#include "tools/run/run.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t cell_limit = 1000;  // characters
constexpr std::string_view bug_status = "internal_error";

struct Results {
  std::string status = "refused";
  std::string outcome = "refused";
  std::string peak;
  std::string displacement_at_peak;
  std::string mode;
  std::vector<std::string> closed_forms =
      std::vector<std::string>(strength::formula_names().size());
  std::string reason;
};

/// Each row is one line, which lets an interrupted table be read back safely.
std::string csv_line(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) line += csv_cell(printable(cell, cell_limit)) + ",";
  line.pop_back();
  return line;
}

std::string number(double value) {
  return fmt::format("{:.9g}", value);
}

/// One cell for each formula, empty where it does not apply.
std::vector<std::string> closed_form_cells(const wall::Wall& wall) {
  const strength::WallStrength strengths = strength::wall_strength(wall);
  std::vector<std::string> cells;
  for (const std::string& name : strength::formula_names()) {
    const strength::Formula* formula = strengths.find(name);
    cells.push_back(formula != nullptr ? number(formula->strength) : "");
  }
  return cells;
}

Trace analyse_and_keep(Model& model, const YamlTree& tree, const KeptFiles& files) {
  model.text = stamped_model(tree.text(), Output::kept_model);
  Run run = run_model(model, {.output = files.result, .model_file = files.model});
  // Only now, so that an interruption leaves an earlier result beside its own model.
  write_file_atomically(files.model, model.text);
  return std::move(run.result.trace);
}

Results analyse_case(const Case& item, const std::optional<fs::path>& keep) {
  if (!item.model) return {.reason = item.refusal};
  const YamlTree tree = item.model->with(item.overrides);
  Model model = read_model(tree);
  const Trace trace =
      keep ? analyse_and_keep(model, tree, kept_files(*keep, item.id)) : analyse(model.structure);

  Results results{std::string(status_name(trace.status)),
                  std::string(status_in_words(trace.status))};
  if (trace.status != Status::reached_target) results.reason = trace.explanation;
  if (model.wall) {
    results.closed_forms = closed_form_cells(*model.wall);
    for (const std::string& doubt : doubts_about(open_model(tree, {"wall"})))
      results.reason += (results.reason.empty() ? "" : " ") + doubt;
  }
  // The largest load of a run that the solver gave up on is no prediction of the peak.
  if (trace.status == Status::reached_target || trace.status == Status::strength_lost) {
    results.peak = number(std::abs(trace.load.at(trace.peak_row())));
    results.displacement_at_peak = number(trace.displacement.at(trace.peak_row()));
    results.mode = failure_mode(model, trace);
  }
  return results;
}

}  // namespace

std::string table_header(const std::vector<std::string>& columns) {
  std::vector<std::string> names{"id", "status"};
  names.insert(names.end(), columns.begin(), columns.end());
  names.insert(names.end(), {"predicted_peak_N", "predicted_disp_at_peak_mm", "predicted_mode"});
  for (const std::string& name : strength::formula_names()) names.push_back(name + "_N");
  names.emplace_back("reason");
  return csv_line(names);
}

bool check_keys(const YamlTree& model, const std::vector<Override>& changes) {
  try {
    read_model(model.with(changes));
    return true;
  } catch (const UnknownKey&) {
    throw;
  } catch (...) {
    return false;
  }
}

CaseRow run_case(const Case& item, std::size_t columns, const std::optional<fs::path>& keep) {
  Results results;
  std::string bug;
  try {
    results = analyse_case(item, keep);
  } catch (...) {
    const auto [cause, message] = current_failure();
    if (cause == Failure::Cause::system) throw;
    if (cause == Failure::Cause::program) {
      results = {std::string(bug_status), "met an internal error"};
      bug = printable(item.id) + ": " + message;
    }
    results.reason = message;
  }
  std::vector<std::string> cells{item.id, results.status};
  cells.insert(cells.end(), item.cells.begin(), item.cells.end());
  cells.resize(2 + columns);
  cells.insert(cells.end(), {results.peak, results.displacement_at_peak, results.mode});
  cells.insert(cells.end(), results.closed_forms.begin(), results.closed_forms.end());
  cells.push_back(results.reason);
  return {results.outcome, csv_line(cells), bug};
}

bool shows_internal_error(std::string_view row) {
  // Another cell with this text costs no more than one needless analysis.
  return row.find(fmt::format(",{},", bug_status)) != std::string_view::npos;
}

KeptFiles kept_files(const fs::path& folder, const std::string& id) {
  constexpr std::size_t name_limit = 200;  // bytes; file systems allow 255
  std::string name;
  for (const char letter : id) {
    const bool unfit = std::string_view("/\\:*?\"<>|%").find(letter) != std::string_view::npos ||
                       static_cast<unsigned char>(letter) < ' ' || (name.empty() && letter == '.');
    name += unfit ? fmt::format("%{:02X}", static_cast<int>(letter)) : std::string(1, letter);
  }
  if (name.empty() || name.size() > name_limit) {
    throw InputError({"--keep"}, id,
                     fmt::format("an id of 1 to {} bytes, which can name a file", name_limit));
  }
  return {folder / (name + ".yaml"), folder / (name + ".h5")};
}

bool is_kept(const Case& item, const fs::path& folder) {
  if (!item.model) return true;
  const KeptFiles files = kept_files(folder, item.id);
  if (!fs::exists(files.model) || !fs::exists(files.result)) return false;
  try {
    const std::string text =
        stamped_model(item.model->with(item.overrides).text(), Output::kept_model);
    const Result result = read_result(files.result, ResultParts::series);
    return result.trace.status != Status::incomplete && result.source.text == text &&
           read_file(files.model, YamlTree::size_limit) == text;
  } catch (const Refusal&) {
    return false;  // a damaged result, or a case that is refused
  }
}

}  // namespace bracewall
