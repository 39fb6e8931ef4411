#include "models/input/files.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

#include "models/input/input_error.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;
using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// A pipe does not tell its size, so it must be held up to its limit before it can be refused.
constexpr std::size_t pipe_limit = 100 * megabyte;

[[noreturn]] void fail(const char* verb, const fs::path& path, int reason = errno) {
  throw std::system_error(reason, std::generic_category(),
                          fmt::format("cannot {} {}", verb, path.string()));
}

bool write_all(std::FILE* file, std::string_view bytes) {
  return (bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size()) &&
         std::fflush(file) == 0;
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t size_limit) {
  const auto check_size = [&](std::size_t size) {
    if (size <= size_limit) return;
    throw InputError({path.string()}, fmt::format("the file is larger than the limit of {} MB",
                                                  static_cast<double>(size_limit) / megabyte));
  };
  const File file(std::fopen(path.c_str(), "rb"), std::fclose);
  if (!file) fail("read", path);
  std::string bytes;
  std::error_code has_no_size;  // a pipe
  if (const std::size_t size = fs::file_size(path, has_no_size); !has_no_size) {
    check_size(size);
    bytes.reserve(size);
  } else {
    bytes.reserve(std::min(size_limit, pipe_limit));  // untouched, it takes no memory
  }
  std::array<char, 65536> buffer{};
  while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file.get())) {
    check_size(bytes.size() + count);
    if (has_no_size && bytes.size() + count > pipe_limit) {
      throw InputError(
          {path.string()},
          fmt::format("the pipe gives more than the limit of {} MB; save the data as a file",
                      pipe_limit / megabyte));
    }
    bytes.append(buffer.data(), count);
  }
  if (std::ferror(file.get()) != 0) fail("read", path);
  return bytes;
}

void write_file_atomically(const fs::path& path, std::string_view bytes) {
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    const File device(std::fopen(path.c_str(), "wb"), std::fclose);
    if (!device || !write_all(device.get(), bytes)) fail("write", path);
    return;
  }
  // A link stays a link, and a file that is marked read-only stays as it is.
  const fs::path target = fs::exists(old) ? fs::canonical(path) : path;
  if (fs::exists(old) && access(target.c_str(), W_OK) != 0) fail("write", path);
  const fs::path temporary =
      target.parent_path() / fmt::format(".bracewall-{:08x}.tmp", std::random_device()());
  const File file(std::fopen(temporary.c_str(), "wbx"), std::fclose);
  if (!file) fail("write", path);
  if (fs::exists(old)) fs::permissions(temporary, old.permissions(), ignored);
  if (!write_all(file.get(), bytes) || fsync(fileno(file.get())) != 0 ||
      std::rename(temporary.c_str(), target.c_str()) != 0) {
    const int reason = errno;
    fs::remove(temporary, ignored);
    fail("write", path, reason);
  }
}

void refuse_overwriting_inputs(const fs::path& output, const std::vector<fs::path>& inputs) {
  for (const fs::path& input : inputs) {
    std::error_code is_missing;
    if (fs::equivalent(output, input, is_missing)) {
      throw InputError({output.string()}, "writing here would destroy the input " + input.string() +
                                              "; choose another name for the output");
    }
  }
}

}  // namespace bracewall
