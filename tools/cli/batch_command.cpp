#include <fmt/core.h>

#include <cmath>

#include "models/input/quantity.h"
#include "models/input/text.h"
#include "tools/batch/sweep.h"
#include "tools/cli/command.h"
#include "tools/cli/jobs.h"

namespace bracewall::cli {
namespace {

Batch read_batch(const std::filesystem::path& file, const std::vector<Override>& overrides) {
  return read_sweep(file, overrides);
}

Shard parse_shard(const std::string& typed) {
  const std::vector<std::string_view> parts = split(typed, '/');
  if (parts.size() == 2) {
    const double number = parse_number(parts[0]).value_or(-1);
    const double count = parse_number(parts[1]).value_or(-1);
    if (number >= 0 && number <= count && count >= 1 && count <= Batch::size_limit &&
        number == std::floor(number) && count == std::floor(count)) {
      return {static_cast<std::size_t>(number), static_cast<std::size_t>(count)};
    }
  }
  throw InputError({"--shard"}, typed, "I/N with I from 1 to N (or from 0 to N-1), such as 2/8");
}

BatchSummary run_with_progress(const Batch& batch, BatchOptions options) {
  StatusLine status;
  options.progress = [&](std::size_t done, std::size_t all) {
    const long left = std::lround(status.seconds() * (all - done) / done);
    status.show(fmt::format("{} of {} cases, {} min {} s left", done, all, left / 60, left % 60));
  };
  return run_batch(batch, options);
}

Exit batch(const Arguments& arguments) {
  BatchOptions options{arguments.get("--output"), jobs(arguments)};
  if (arguments.has("--shard")) options.shard = parse_shard(arguments.get("--shard"));
  if (arguments.has("--keep")) options.keep = arguments.get("--keep");
  const BatchSummary summary = run_with_progress(
      read_batch(arguments.get("CASES"), parse_overrides(arguments.all("--set"))), options);

  if (summary.set_aside) {
    fmt::print(stderr, "{} held something other than this batch; that is now in {}\n",
               options.table.string(), summary.set_aside->string());
  }
  // The table itself may be going to standard output.
  std::FILE* stream =
      std::filesystem::is_regular_file(options.table) && options.table.parent_path() != "/dev"
          ? stdout
          : stderr;
  if (summary.reused > 0) fmt::print(stream, "{:7} already finished\n", summary.reused);
  for (const auto& [status, count] : summary.statuses) {
    fmt::print(stream, "{:7} {}\n", count, status);
  }
  fmt::print(stream, "Wrote {}\n", options.table.string());
  return Exit::success;
}

}  // namespace

Command batch_command() {
  using Kind = Option::Kind;
  return {"batch",
          "Analyse many walls into one table; run it again to resume",
          {{Kind::argument, "CASES", "A sweep, or a table of walls", "SWEEP.yaml|WALLS.csv"},
           {Kind::required_value, "-o,--output", "The table of results", "TABLE.csv"},
           {Kind::values, "--set", "Change a key in every case's model", "key.path=value"},
           jobs_option(),
           {Kind::value, "--shard", "Run only every Nth case, starting with case I", "I/N"},
           {Kind::value, "--keep", "Save each case's ID.yaml and ID.h5 here", "FOLDER"}},
          {"bracewall batch examples/sweeps/grid.yaml -o table.csv",
           "bracewall batch examples/sweeps/hypercube.yaml --shard 2/8 -o shard-2.csv"},
          batch};
}

}  // namespace bracewall::cli
