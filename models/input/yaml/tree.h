#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/input_error.h"

namespace bracewall {

struct YamlStorage;

/// A view of one value, valid while its tree or a copy of that tree lives.
class YamlNode {
public:
  enum class Kind : std::uint8_t { null, scalar, list, map };

  YamlNode(const YamlStorage& storage, std::uint32_t index) : storage_(&storage), index_(index) {}

  [[nodiscard]] Kind kind() const;
  [[nodiscard]] std::string_view text() const;  ///< of a scalar; otherwise empty
  [[nodiscard]] std::size_t size() const;       ///< a list's items or a map's keys; otherwise 0
  [[nodiscard]] YamlNode value(std::size_t position) const;  ///< in a list or a map
  [[nodiscard]] YamlNode key(std::size_t position) const;    ///< in a map
  /// The position of a map's key, however wide its letters are.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
  /// The file and line, or the option that gave the value.
  [[nodiscard]] Place place(std::string key_path) const;
  /// Numbers the nodes of a tree.
  [[nodiscard]] std::uint32_t index() const { return index_; }

private:
  const YamlStorage* storage_;
  std::uint32_t index_;
};

/// A change to a model: "wall.panel.thickness" or "panel.thickness", and YAML text such as "12 cm".
/// List items are named by their index from 0: "joints.0.bars" or "joints[0].bars". The value
/// "null" removes the key.
struct Override {
  std::string path;
  std::string value;
  std::string origin = "--set";  ///< stands for the file and line in messages
};

/// Splits each "key.path=value".
std::vector<Override> parse_overrides(const std::vector<std::string>& assignments);

/// One YAML document. It never changes, so copies are free and threads can share it.
class YamlTree {
public:
  static constexpr std::size_t size_limit = 50'000'000;  ///< bytes
  static constexpr std::size_t nesting_limit = 64;
  static constexpr std::size_t alias_limit = 10'000'000;  ///< values that aliases may repeat

  /// Reads a file in any encoding that decode_text knows.
  static YamlTree load(const std::filesystem::path& path);
  /// `name` stands for the file in messages.
  static YamlTree parse(std::string text, std::string name);

  [[nodiscard]] YamlNode root() const;
  [[nodiscard]] const std::string& name() const;

  /// This tree with the changes made in order. Maps that are missing on the way are created.
  [[nodiscard]] YamlTree with(const std::vector<Override>& overrides) const;
  /// The path as NumericKey gives it: led by the top key, with indices as ".0".
  [[nodiscard]] std::string full_path(std::string_view path) const;

  /// UTF-8 text that reads back as this tree: the file's own text with its comments, and with the
  /// overrides written into it. Where they cannot be, it is emit_yaml(root()).
  [[nodiscard]] std::string text() const;

private:
  explicit YamlTree(std::shared_ptr<const YamlStorage> storage) : storage_(std::move(storage)) {}

  std::shared_ptr<const YamlStorage> storage_;
};

/// A value as a YAML document with no comments.
std::string emit_yaml(YamlNode node);

/// Any text as one YAML scalar, quoted only if it must be.
std::string yaml_scalar(std::string_view text);

}  // namespace bracewall
