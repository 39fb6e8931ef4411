#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace bracewall::testing {

/// A file of the source tree, such as "examples/specimens/no4.yaml".
std::filesystem::path source_file(std::string_view relative);

std::string file_contents(const std::filesystem::path& path);

/// A fresh folder that is removed with everything in it.
class ScratchFolder {
public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// Writes the bytes to a file of the folder and returns its path.
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;

private:
  std::filesystem::path path_;
};

}  // namespace bracewall::testing
