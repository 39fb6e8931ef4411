#include "models/input/yaml/tree.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/input/files.h"
#include "models/input/text/encoding.h"
#include "models/input/text/text.h"
#include "models/input/yaml/storage.h"

namespace bracewall {

StoredNode StoredNode::make(YamlNode::Kind kind, std::size_t first, std::size_t size,
                            std::size_t position) {
  return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(size),
          static_cast<std::uint32_t>(kind), 0, static_cast<std::uint32_t>(position)};
}

Place YamlStorage::place(std::size_t position, std::string key_path) const {
  for (auto origin = origins.rbegin(); origin != origins.rend(); ++origin) {
    if (position >= origin->first) return {origin->second, 0, std::move(key_path)};
  }
  const std::size_t last = std::max<std::size_t>(file_size, 1) - 1;
  const auto line = 1 + std::count(text.data(), text.data() + std::min(position, last), '\n');
  return {name, static_cast<int>(line), std::move(key_path)};
}

YamlNode::Kind YamlNode::kind() const {
  return static_cast<Kind>(storage_->nodes[index_].kind);
}

std::string_view YamlNode::text() const {
  if (kind() != Kind::scalar) return "";
  const StoredNode& node = storage_->nodes[index_];
  return std::string_view(storage_->text).substr(node.first, node.size);
}

std::size_t YamlNode::size() const {
  const std::size_t children = storage_->nodes[index_].size;
  return kind() == Kind::map ? children / 2 : kind() == Kind::list ? children : 0;
}

YamlNode YamlNode::value(std::size_t position) const {
  const std::size_t child = kind() == Kind::map ? 2 * position + 1 : position;
  return {*storage_, static_cast<std::uint32_t>(storage_->nodes[index_].first + child)};
}

YamlNode YamlNode::key(std::size_t position) const {
  return {*storage_, static_cast<std::uint32_t>(storage_->nodes[index_].first + 2 * position)};
}

std::optional<std::size_t> YamlNode::find(std::string_view name) const {
  const std::size_t count = kind() == Kind::map ? size() : 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view written = key(i).text();
    if (written == name || (!is_ascii(written) && plain_spelling(written) == name)) return i;
  }
  return std::nullopt;
}

Place YamlNode::place(std::string key_path) const {
  return storage_->place(storage_->nodes[index_].position, std::move(key_path));
}

YamlTree YamlTree::load(const std::filesystem::path& path) {
  return parse(read_file(path, size_limit), path.string());
}

YamlTree YamlTree::parse(std::string text, std::string name) {
  if (text.size() > size_limit) {
    throw InputError(
        {name}, fmt::format("the text is larger than the limit of {} MB", size_limit / megabyte));
  }
  auto storage = std::make_shared<YamlStorage>();
  DecodedText decoded = decode_text(std::move(text), name);
  storage->text = with_plain_punctuation(std::move(decoded.text));
  storage->name = std::move(name);
  storage->file_size = storage->text.size();
  const StoredNode root = parse_yaml(*storage, 0, "", decoded.is_guessed);
  storage->root = storage->file_root = static_cast<std::uint32_t>(storage->nodes.size());
  storage->nodes.push_back(root);
  return YamlTree(std::move(storage));
}

YamlNode YamlTree::root() const {
  return {*storage_, storage_->root};
}

const std::string& YamlTree::name() const {
  return storage_->name;
}

}  // namespace bracewall
