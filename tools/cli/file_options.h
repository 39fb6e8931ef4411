#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "tools/cli/record_options.h"

// Options that name files.
namespace bracewall::cli {

/// Throws InputError if the output exists and is a result, or is named as a model, a test or an
/// output with another extension than this (".csv").
void refuse_replacing_another_kind(const std::filesystem::path& output,
                                   const std::string& extension);

/// --output, or else the input's name with this extension (".h5"), in the current folder. Throws
/// InputError if it is one of the inputs, or is named as a model, a test or another kind of output.
std::filesystem::path output_file(const Arguments& arguments, const std::string& input,
                                  const std::string& test_option, const std::string& extension);

/// The test file that the option names. Without one, the options on how to read it are refused.
std::optional<TestRecord> optional_record(const Arguments& arguments, const std::string& option);

}  // namespace bracewall::cli
