#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/input/yaml/tree.h"

// The inside of a YamlTree, for the yaml_*.cpp files only.
namespace bracewall {

/// Twelve bytes, because a large model has millions.
struct StoredNode {
  std::uint32_t first;        ///< a scalar's offset in the text, or the index of the first child
  std::uint32_t size : 29;    ///< bytes of a scalar, or children: a map's are key, value, key, ...
  std::uint32_t kind : 2;     ///< a YamlNode::Kind
  std::uint32_t is_flow : 1;  ///< written in brackets
  std::uint32_t position;     ///< where it was written, as an offset in the text

  static StoredNode make(YamlNode::Kind kind, std::size_t first, std::size_t size,
                         std::size_t position);
};

struct YamlStorage {
  std::string name;
  /// The file; then scalars that the file spells otherwise (in quotes), and the overrides.
  std::string text;
  std::size_t file_size = 0;
  std::deque<StoredNode> nodes;  ///< the children of a node lie side by side
  std::uint32_t root = 0;
  std::uint32_t file_root = 0;  ///< the root before any override
  /// The offset in the text at which each override starts, and its origin.
  std::vector<std::pair<std::uint32_t, std::string>> origins;

  [[nodiscard]] Place place(std::size_t position, std::string key_path) const;
};

/// Parses the text from `start` to its end, stores the descendants of its root and returns that.
/// `key_path` leads the keys in messages. If the text's encoding is only a guess, a name that the
/// guess may have garbled is refused.
StoredNode parse_yaml(YamlStorage& storage, std::size_t start, const std::string& key_path,
                      bool encoding_is_guessed);

/// Turns the full-width colons, commas, brackets and indentation that a Japanese keyboard types
/// into YAML's own. Names, quoted text and comments are left as they are.
std::string with_plain_punctuation(std::string text);

/// The part of `text` where items of a list in brackets look like one number that its commas have
/// split: "1,200 kN" or "0,5 %". Empty if there is none.
std::string_view find_split_number(std::span<const StoredNode> items, std::string_view text);

}  // namespace bracewall
