#include "tools/cli/command.h"

namespace bracewall::cli {

Option set_option() {
  return {Option::Kind::values, "--set", "Change a value of the model; may be repeated",
          "KEY.PATH=VALUE"};
}

Option json_option() {
  return {Option::Kind::flag, "--json", "Print one JSON object, in N and mm"};
}

std::vector<Command> all_commands() {
  return {run_command(),     check_command(),     strength_command(), inspect_command(),
          compare_command(), calibrate_command(), batch_command(),    merge_command(),
          report_command(),  export_command()};
}

}  // namespace bracewall::cli
