#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace bracewall {

constexpr std::size_t megabyte = 1'000'000;

/// Throws InputError past `size_limit` bytes, or past 100 MB from a pipe. Throws std::system_error
/// if the file cannot be read.
std::string read_file(const std::filesystem::path& path, std::size_t size_limit);

/// Writes under a temporary name and renames, so `path` holds either its old bytes or all the new
/// ones. Devices and pipes (/dev/stdout) are written directly. Throws std::system_error.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

/// Throws InputError if `output` is one of the inputs, under whatever name or link.
void refuse_overwriting_inputs(const std::filesystem::path& output,
                               const std::vector<std::filesystem::path>& inputs);

}  // namespace bracewall
