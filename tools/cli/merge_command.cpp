#include "models/input/files.h"
#include "tools/batch/table_file.h"
#include "tools/cli/file_options.h"

namespace bracewall::cli {
namespace {

Exit merge(const Arguments& arguments) {
  const std::vector<std::string>& names = arguments.all("SHARDS");
  const std::vector<std::filesystem::path> shards(names.begin(), names.end());
  refuse_overwriting_inputs(arguments.get("--output"), shards);
  check_output(arguments.get("--output"), Output::batch_table);
  write_file_atomically(arguments.get("--output"), merge_tables(shards).text());
  return Exit::success;
}

}  // namespace

Command merge_command() {
  using Kind = Option::Kind;
  return {"merge",
          "Join the shards of a batch, and check that none is missing.",
          {{Kind::arguments, "SHARDS", "The tables that batch --shard wrote", "SHARD.csv"},
           {Kind::required_value, "-o,--output", "The table of the whole batch", "TABLE.csv"}},
          {"bracewall merge shards/*.csv -o table.csv"},
          merge};
}

}  // namespace bracewall::cli
