#include "tools/cli/file_options.h"

#include <algorithm>
#include <array>

#include "models/input/files.h"
#include "models/input/input_error.h"
#include "models/input/text.h"
#include "solver/results/result.h"

namespace bracewall::cli {
namespace {

namespace fs = std::filesystem;

bool is_named_as_another_kind(const fs::path& file, const std::string& extension) {
  constexpr std::array known{".csv", ".tsv",  ".txt", ".xlsx", ".yaml",
                             ".yml", ".json", ".h5",  ".html"};
  const std::string given = lower_case(file.extension().string());
  return given != extension && std::ranges::find(known, given) != known.end();
}

}  // namespace

void refuse_replacing_another_kind(const fs::path& output, const std::string& extension) {
  if (fs::is_regular_file(output) &&
      (is_named_as_another_kind(output, extension) || looks_like_result(output))) {
    throw InputError(
        {output.string()},
        "writing here would destroy a file of another kind; choose a name that ends in " +
            extension);
  }
}

fs::path output_file(const Arguments& arguments, const std::string& input,
                     const std::string& test_option, const std::string& extension) {
  const fs::path source = arguments.get(input);
  fs::path output = arguments.find("--output").value_or(source.stem().string() + extension);
  refuse_overwriting_inputs(output, {source, arguments.find(test_option).value_or("")});
  if (output.empty() || is_named_as_another_kind(output, extension)) {
    throw InputError({"--output"}, output.string(), "a name such as wall" + extension);
  }
  return output;
}

std::optional<TestRecord> optional_record(const Arguments& arguments, const std::string& option) {
  if (arguments.has(option)) return read_record(arguments.get(option), record_options(arguments));
  for (const Option& reading : with_record_options({})) {
    if (arguments.has(reading.name)) {
      throw InputError({reading.name}, "this says how to read a test file, so it needs " + option);
    }
  }
  return std::nullopt;
}

}  // namespace bracewall::cli
