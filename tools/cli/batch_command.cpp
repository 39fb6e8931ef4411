#include <fmt/core.h>

#include <cmath>

#include "models/input/files.h"
#include "models/input/text/quantity.h"
#include "models/input/text/text.h"
#include "tools/batch/accuracy.h"
#include "tools/batch/sweep.h"
#include "tools/batch/walls_table.h"
#include "tools/cli/file_options.h"
#include "tools/cli/jobs.h"
#include "tools/cli/status_line.h"

namespace bracewall::cli {
namespace {

/// Beside the table, unless that is a pipe or a device.
std::optional<std::filesystem::path> plot_file(const std::filesystem::path& table) {
  const bool is_file = !std::filesystem::exists(table) || std::filesystem::is_regular_file(table);
  if (!is_file || table.parent_path() == "/dev") return std::nullopt;
  return table.parent_path() / (table.stem().string() + "-accuracy.svg");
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

/// Empty if the file is a sweep.
std::optional<DataTable> read_walls(const std::filesystem::path& file, const Arguments& arguments) {
  if (!is_walls_table(file)) {
    for (const char* option : {"--encoding", "--decimal", "--sheet"}) {
      if (!arguments.has(option)) continue;
      throw InputError({option}, "this is for a table of walls (csv, tsv, txt or xlsx), and " +
                                     in_quotes(file.string()) + " is read as a sweep");
    }
    return std::nullopt;
  }
  const auto text = [&](const char* name) { return arguments.find(name).value_or(""); };
  DataTable walls = read_walls_table(
      file,
      {.encoding = text("--encoding"), .decimal = text("--decimal"), .sheet = text("--sheet")});
  for (const std::string& note : walls.notes) fmt::print(stderr, "Note: {}\n", note);
  return walls;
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
  options.on_set_aside = [&](const std::filesystem::path& copy) {
    fmt::print(stderr, "{} held something other than this batch; that is now in {}\n",
               options.table.string(), copy.string());
  };
  const std::filesystem::path file = arguments.get("CASES");
  const std::vector<Override> overrides = parse_overrides(arguments.all("--set"));
  const std::optional<DataTable> walls = read_walls(file, arguments);
  const bool is_measured = walls && has_measurements(*walls);
  const auto plot = is_measured ? plot_file(options.table) : std::nullopt;
  if (plot) {
    refuse_overwriting_inputs(*plot, {file});
    check_output(*plot, Output::accuracy_plot);
  }
  const BatchSummary summary = run_with_progress(
      walls ? walls_batch(*walls, overrides) : read_sweep(file, overrides), options);

  // The table itself may be going to standard output.
  std::FILE* stream =
      std::filesystem::is_regular_file(options.table) && options.table.parent_path() != "/dev"
          ? stdout
          : stderr;
  if (summary.reused > 0) fmt::print(stream, "{:7} already finished\n", summary.reused);
  for (const auto& [outcome, count] : summary.outcomes) {
    fmt::print(stream, "{:7} {}\n", count, outcome);
  }
  fmt::print(stream, "Wrote {}\n", options.table.string());
  if (const auto found = is_measured ? accuracy(*walls, summary.table) : std::nullopt) {
    if (plot) {
      write_file_atomically(*plot, found->plot);
      fmt::print(stream, "Wrote {}\n", plot->string());
    }
    fmt::print(stream, "\n{}", found->statistics);
  }
  if (summary.bugs.empty()) return Exit::success;
  fmt::print(stderr, "bracewall: {}\n", summary.bugs.begin()->second);
  return Exit::system_error;
}

}  // namespace

Command batch_command() {
  using Kind = Option::Kind;
  return {
      "batch",
      "Analyse many walls into one table; run it again to resume.",
      {{Kind::argument, "CASES", "A sweep, or a table of walls", "SWEEP.yaml|WALLS.csv"},
       {Kind::required_value, "-o,--output", "The table of results", "TABLE.csv"},
       set_option(),
       jobs_option(),
       {Kind::value, "--shard", "Run only every Nth case, starting with case I", "I/N"},
       {Kind::value, "--keep", "Save each case's ID.yaml and ID.h5 here", "FOLDER"},
       {Kind::value, "--encoding", "The encoding of a table of walls, such as Shift_JIS", "NAME"},
       {Kind::value, "--decimal", "Its decimal mark", "point|comma"},
       {Kind::value, "--sheet", "Its sheet in an xlsx file: a name, or a number from 1", "SHEET"}},
      {"bracewall batch examples/sweeps/grid.yaml -o table.csv",
       "bracewall batch examples/walls-table/walls.csv -o table.csv",
       "bracewall batch examples/sweeps/hypercube.yaml --shard 2/8 -o shard-2.csv"},
      batch};
}

}  // namespace bracewall::cli
