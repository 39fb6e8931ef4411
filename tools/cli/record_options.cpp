#include "tools/cli/record_options.h"

namespace bracewall::cli {

std::vector<Option> with_record_options(std::vector<Option> options) {
  using Kind = Option::Kind;
  options.insert(
      options.end(),
      {{Kind::value, "--displacement",
        "The test's column of displacement or drift: a name, or a number from 1", "COLUMN"},
       {Kind::value, "--displacement-unit",
        "Its unit: mm, in, ...; for a drift ratio, % or \"1e-3 rad\"", "UNIT"},
       {Kind::value, "--load", "The test's column of lateral load", "COLUMN"},
       {Kind::value, "--load-unit", "Its unit: N, kN, tf, kip, ...", "UNIT"},
       {Kind::values, "--gauge",
        "The column of a gauge's slip, or of NAME.opening; repeat for each", "NAME.slip=COLUMN"},
       {Kind::value, "--gauge-unit", "The unit of the gauges' columns", "UNIT"},
       {Kind::value, "--push", "The test's sign for the model's positive direction",
        "positive|negative"},
       {Kind::value, "--zero",
        "Take the first reading from these: all, or of displacement,load,gauges", "CHANNELS"},
       {Kind::value, "--encoding", "The test file's encoding, such as Shift_JIS", "NAME"},
       {Kind::value, "--decimal", "Its decimal mark", "point|comma"},
       {Kind::value, "--sheet", "The sheet of an xlsx file: a name, or a number from 1", "SHEET"},
       {Kind::value, "--lines", "Read only these lines, header included", "FIRST-LAST"}});
  return options;
}

RecordOptions record_options(const Arguments& arguments) {
  const auto text = [&](const char* name) { return arguments.find(name).value_or(""); };
  return {.table = {.encoding = text("--encoding"),
                    .decimal = text("--decimal"),
                    .sheet = text("--sheet"),
                    .lines = text("--lines")},
          .displacement = text("--displacement"),
          .displacement_unit = text("--displacement-unit"),
          .load = text("--load"),
          .load_unit = text("--load-unit"),
          .gauges = arguments.all("--gauge"),
          .gauge_unit = text("--gauge-unit"),
          .push = text("--push"),
          .zero = text("--zero")};
}

}  // namespace bracewall::cli
