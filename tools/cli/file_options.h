#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "tools/cli/record_options.h"
#include "tools/common/output_file.h"

// Options that name files.
namespace bracewall::cli {

/// --output, or else the input's name with this kind's extension, in the current folder. Throws
/// InputError if it is one of the inputs, or if check_output refuses it.
std::filesystem::path output_file(const Arguments& arguments, const std::string& input,
                                  const std::string& test_option, Output kind);

enum class Load { needed, optional };

/// The test file that the option names. Without one, the options on how to read it are refused.
std::optional<TestRecord> optional_record(const Arguments& arguments, const std::string& option,
                                          Load load = Load::needed);

}  // namespace bracewall::cli
