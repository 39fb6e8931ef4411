#include <fmt/core.h>

#include "models/input/files.h"
#include "tools/cli/file_options.h"
#include "tools/report/report.h"

namespace bracewall::cli {
namespace {

namespace fs = std::filesystem;

Exit write_report(const Arguments& arguments) {
  const std::vector<std::string>& inputs = arguments.all("RESULT");
  if (inputs.size() > report::most_results) {
    throw InputError({}, fmt::format("a report shows at most {} results, but {} are given",
                                     report::most_results, inputs.size()));
  }
  const fs::path output = output_file(arguments, "RESULT", "--test", Output::report);
  std::vector<report::NamedResult> overlay;
  overlay.reserve(inputs.size());
  for (const std::string& input : inputs) {
    // Only the first has its mesh drawn.
    const ResultParts parts = overlay.empty() ? ResultParts::all : ResultParts::series;
    overlay.push_back({input, read_result(input, parts)});
  }
  const std::optional<TestRecord> test = optional_record(arguments, "--test");
  write_file_atomically(output,
                        report::result_report(overlay[0].result, test ? &*test : nullptr, overlay));
  for (const auto& [input, shown] : overlay) {
    if (is_complete(shown.trace.status)) continue;
    fmt::print(stderr, "warning: the analysis in {} is incomplete\n", input);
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
          {{Kind::arguments, "RESULT",
            "A result of \"bracewall run\"; the curves of any others are drawn with its own",
            "RESULT.h5"},
           {Kind::value, "-o,--output", "The page; by default RESULT.html in the current folder",
            "REPORT.html"},
           {Kind::value, "--test", "A measured record to show beside the analysis", "TEST.csv"}}),
      {"bracewall report wall.h5 -o wall.html",
       "bracewall report wall.h5 --test measured.csv -o wall.html",
       "bracewall report wall.h5 thick.h5 -o both.html"},
      write_report};
}

}  // namespace bracewall::cli
