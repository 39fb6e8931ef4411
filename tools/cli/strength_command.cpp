#include <fmt/core.h>

#include "tools/cli/command.h"
#include "tools/run/strength_output.h"

namespace bracewall::cli {
namespace {

Exit print_strength(const Arguments& arguments) {
  const std::string& file = arguments.get("FILE");
  const OutputForm form = arguments.has("--json") ? OutputForm::json : OutputForm::text;
  fmt::print("{}", strength_output(file, arguments.all("--set"), form));
  return Exit::success;
}

}  // namespace

Command strength_command() {
  using Kind = Option::Kind;
  return {
      "strength",
      "Print a model's closed-form strengths, or check a result against them.",
      {{Kind::argument, "FILE", "A strength: or wall: file, or a result", "MODEL.yaml|RESULT.h5"},
       set_option(),
       json_option()},
      {"bracewall strength examples/strength/prestressed-p1.yaml", "bracewall strength wall.yaml",
       "bracewall strength wall.h5"},
      print_strength};
}

}  // namespace bracewall::cli
