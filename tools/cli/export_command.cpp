#include <filesystem>
#include <stdexcept>

#include "models/input/files.h"
#include "models/model/model.h"
#include "solver/analysis.h"
#include "tools/cli/command.h"
#include "tools/export/opensees.h"

namespace bracewall::cli {
namespace {

Exit export_file(const Arguments& arguments) {
  const std::filesystem::path input = arguments.get("INPUT");
  const std::filesystem::path output = arguments.get("--output");
  if (arguments.get("--to") != "opensees") throw std::invalid_argument("--to: expected opensees");
  refuse_overwriting_inputs(output, {input});
  const Model model = load_model(input);
  check_structure(model.structure);
  write_file_atomically(output, opensees_script(model.structure, model.name));
  return Exit::success;
}

}  // namespace

Command export_command() {
  using Kind = Option::Kind;
  return {"export",
          "Write a model for another program.",
          {{Kind::argument, "INPUT", "A model file", "MODEL.yaml"},
           {Kind::required_value, "--to", "opensees: a Tcl script of the model", "FORMAT"},
           {Kind::required_value, "-o,--output", "The file to write", "PATH"}},
          {"bracewall export portal.yaml --to opensees -o portal.tcl"},
          export_file};
}

}  // namespace bracewall::cli
