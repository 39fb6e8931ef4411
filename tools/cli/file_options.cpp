#include "tools/cli/file_options.h"

#include "models/input/files.h"
#include "models/input/input_error.h"

namespace bracewall::cli {

namespace fs = std::filesystem;

fs::path output_file(const Arguments& arguments, const std::string& input,
                     const std::string& test_option, Output kind) {
  const std::string extension = usual_extension(kind);
  const fs::path source = arguments.get(input);
  fs::path output = arguments.find("--output").value_or(source.stem().string() + extension);
  std::vector<fs::path> inputs(arguments.all(input).begin(), arguments.all(input).end());
  if (!test_option.empty()) inputs.emplace_back(arguments.find(test_option).value_or(""));
  refuse_overwriting_inputs(output, inputs);
  if (output.empty()) {
    throw InputError({"--output"}, output.string(), "a name such as wall" + extension);
  }
  check_output(output, kind);
  return output;
}

std::optional<TestRecord> optional_record(const Arguments& arguments, const std::string& option,
                                          Load load) {
  RecordOptions options = record_options(arguments);
  options.may_lack_load = load == Load::optional;
  if (arguments.has(option)) return read_record(arguments.get(option), options);
  for (const Option& reading : with_record_options({})) {
    if (arguments.has(reading.name)) {
      throw InputError({reading.name}, "this says how to read a test file, so it needs " + option);
    }
  }
  return std::nullopt;
}

}  // namespace bracewall::cli
