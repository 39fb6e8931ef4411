#include <fmt/core.h>

#include <filesystem>

#include "models/input/files.h"
#include "models/input/text/text.h"
#include "models/model/model.h"
#include "solver/analysis.h"
#include "solver/results/result.h"
#include "tools/cli/file_options.h"
#include "tools/export/opensees.h"
#include "tools/export/paraview.h"
#include "tools/export/series_table.h"
#include "tools/run/curve_csv.h"

namespace bracewall::cli {
namespace {

namespace fs = std::filesystem;

/// A result holds the model that it came from.
Model model_in(const fs::path& input) {
  if (!looks_like_result(input)) return load_model(input);
  const ModelSource source = read_result(input, ResultParts::series).source;
  return parse_model(source.text, source.file, source.overrides);
}

Result result_in(const fs::path& input, ResultParts parts) {
  if (input.extension() == ".yaml" || input.extension() == ".yml") {
    throw InputError({input.string()},
                     "this format needs a result, not a model; make one with bracewall run");
  }
  Result result = read_result(input, parts);
  if (!is_complete(result.trace.status)) {
    fmt::print(stderr, "warning: {} holds only a part of its loading: the analysis {}\n",
               input.string(), status_in_words(result.trace.status));
  }
  return result;
}

/// A name that does not end in .pvd is a folder for the whole export.
fs::path paraview_list(const fs::path& input, const fs::path& output) {
  if (lower_case(output.extension().string()) == ".pvd") return output;
  if (output.has_extension() && !fs::is_directory(output)) {
    throw InputError({"--output"}, output.string(), "NAME.pvd, or a folder");
  }
  fs::create_directory(output);
  return output / input.filename().replace_extension(".pvd");
}

Exit export_file(const Arguments& arguments) {
  const fs::path input = arguments.get("INPUT");
  const fs::path output = arguments.get("--output");
  const std::string& format = arguments.get("--to");
  refuse_overwriting_inputs(output, {input});
  if (format == "csv") {
    // The export has every column of the curve that `run` saved.
    if (!holds_curve_of(output, input)) check_output(output, Output::series_table);
    write_file_atomically(output, series_table(result_in(input, ResultParts::series).trace));
  } else if (format == "paraview" || format == "meshio") {
    const Result result = result_in(input, ResultParts::all);
    const fs::path list = paraview_list(input, output);
    refuse_overwriting_inputs(list, {input});
    write_paraview(result, list, format == "meshio" ? VtkDialect::meshio : VtkDialect::paraview);
  } else if (format == "opensees") {
    check_output(output, Output::opensees_script);
    const Model model = model_in(input);
    check_structure(model.structure);
    write_file_atomically(output, opensees_script(model.structure, model.name));
    if (const std::string loss = lost_in_opensees(model.structure); !loss.empty()) {
      fmt::print(stderr, "warning: {}\n", loss);
    }
  } else {
    throw InputError({"--to"}, format, "csv, paraview, meshio or opensees");
  }
  return Exit::success;
}

}  // namespace

Command export_command() {
  using Kind = Option::Kind;
  return {"export",
          "Write a result or a model for another program.",
          {{Kind::argument, "INPUT", "A result; for opensees, a result or a model file", "FILE"},
           {Kind::required_value, "--to",
            "csv: every series in one table; paraview: the mesh as a time series; meshio: the same "
            "in a form that meshio reads; opensees: a Tcl script of the model",
            "csv|paraview|meshio|opensees"},
           {Kind::required_value, "-o,--output",
            "The file to write; for paraview and meshio, NAME.pvd or a folder", "PATH"}},
          {"bracewall export no4.h5 --to csv -o no4-series.csv",
           "bracewall export no4.h5 --to paraview -o no4.pvd",
           "bracewall export portal.yaml --to opensees -o portal.tcl"},
          export_file};
}

}  // namespace bracewall::cli
