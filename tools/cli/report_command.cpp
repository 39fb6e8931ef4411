#include <fmt/core.h>

#include "models/input/files.h"
#include "tools/cli/file_options.h"
#include "tools/report/report.h"

namespace bracewall::cli {
namespace {

namespace fs = std::filesystem;

Exit write_report(const Arguments& arguments) {
  const fs::path input = arguments.get("RESULT");
  const fs::path output = output_file(arguments, "RESULT", "--test", Output::report);
  const Result result = read_result(input);
  const std::optional<TestRecord> test = optional_record(arguments, "--test");
  write_file_atomically(output, report::result_report(result, test ? &*test : nullptr));
  if (!is_complete(result.trace.status)) {
    fmt::print(stderr, "warning: the analysis in {} is incomplete\n", input.string());
  }
  if (!fs::is_other(output)) fmt::print("Wrote {}\n", output.string());
  return Exit::success;
}

}  // namespace

Command report_command() {
  using Kind = Option::Kind;
  return {
      "report",
      "Show a result as one HTML page that works offline.",
      with_record_options(
          {{Kind::argument, "RESULT", "A result of \"bracewall run\"", "RESULT.h5"},
           {Kind::value, "-o,--output", "The page; by default RESULT.html in the current folder",
            "REPORT.html"},
           {Kind::value, "--test", "A measured record to show beside the analysis", "TEST.csv"}}),
      {"bracewall report wall.h5 -o wall.html",
       "bracewall report wall.h5 --test measured.csv -o wall.html"},
      write_report};
}

}  // namespace bracewall::cli
