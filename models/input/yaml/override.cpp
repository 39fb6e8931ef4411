#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "models/input/text/encoding.h"
#include "models/input/text/text.h"
#include "models/input/yaml/storage.h"

namespace bracewall {
namespace {

using Kind = YamlNode::Kind;

std::string full_path_in(YamlNode root, std::string_view path) {
  std::string dotted;
  for (const char letter : trimmed(path)) {
    if (letter != ']') dotted += letter == '[' ? '.' : letter;
  }
  const std::string first = dotted.substr(0, dotted.find('.'));
  if (root.kind() != Kind::map || root.find(first)) return dotted;
  for (std::size_t i = 0; i < root.size(); ++i) {
    const std::string top = plain_spelling(root.key(i).text());
    if (top != "format") return fmt::format("{}.{}", top, dotted);
  }
  return dotted;
}

/// A terminal may pass on its own code page.
std::string decoded(const std::string& typed, const std::string& origin) {
  DecodedText text = decode_text(typed, origin);
  if (text.is_guessed) throw InputError({origin}, typed, "text in UTF-8");
  return std::move(text.text);
}

/// Makes one change by copying the nodes on its path, so that whatever shares them through an
/// alias keeps its value.
class Change {
public:
  Change(YamlStorage& storage, const Override& change)
      : storage_(storage),
        path_(full_path_in({storage, storage.root}, decoded(change.path, change.origin))),
        start_(storage.text.size() + 1) {
    storage.text += '\n';
    storage.origins.emplace_back(start_, change.origin);
    storage.text += with_plain_punctuation(decoded(change.value, change.origin));
    value_ = parse_yaml(storage, start_, path_, /*encoding_is_guessed=*/false);
    const std::string_view written = trimmed(change.value);
    if (removes() && written != "null" && written != "~") {
      refuse("the value is empty; write null to remove the key, and quote a value led by #");
    }
    const std::vector<std::string_view> parts = split(path_, '.');
    if (parts.size() > YamlTree::nesting_limit || std::ranges::count(parts, "") > 0) {
      refuse("expected keys joined by dots, such as wall.panel.thickness");
    }
  }

  void apply() { storage_.root = store(changed({storage_, storage_.root}, path_)); }

private:
  [[nodiscard]] bool removes() const { return static_cast<Kind>(value_.kind) == Kind::null; }

  [[noreturn]] void refuse(const std::string& problem) const {
    throw InputError(storage_.place(start_, path_), problem);
  }

  std::uint32_t store(const StoredNode& node) {
    storage_.nodes.push_back(node);
    return static_cast<std::uint32_t>(storage_.nodes.size() - 1);
  }

  [[nodiscard]] std::string path_before(std::string_view rest) const {
    return rest.size() == path_.size() ? "the file"
                                       : printable(path_.substr(0, path_.size() - rest.size() - 1));
  }

  /// A list's item by its index. One past the end appends.
  [[nodiscard]] std::size_t item_position(YamlNode list, std::string_view part,
                                          std::string_view rest) const {
    std::size_t index = 0;
    const auto [end, error] = std::from_chars(part.data(), part.data() + part.size(), index);
    if (error == std::errc() && end == part.data() + part.size() && index <= list.size()) {
      return index;
    }
    refuse(fmt::format("{} is a list of {}, numbered from 0; found {}", path_before(rest),
                       list.size(), in_quotes(part)));
  }

  /// The first key of `rest`. A key of the map may itself hold dots, as a study's parameters do.
  static std::string_view first_part(YamlNode node, std::string_view rest) {
    for (std::size_t dot = rest.find('.');; dot = rest.find('.', dot + 1)) {
      if (node.find(rest.substr(0, dot))) return rest.substr(0, dot);
      if (dot == std::string_view::npos) return rest.substr(0, rest.find('.'));
    }
  }

  StoredNode changed(YamlNode node, std::string_view rest) {
    if (node.kind() == Kind::scalar) {
      refuse(fmt::format("{} is the single value {}, which has no keys", path_before(rest),
                         in_quotes(node.text())));
    }
    const bool is_list = node.kind() == Kind::list;
    const std::string_view part = first_part(node, rest);
    const std::size_t position =
        is_list ? item_position(node, part, rest) : node.find(part).value_or(node.size());
    const bool is_new = position == node.size();
    if (is_new && removes()) {
      throw NothingToRemove(storage_.place(start_, path_), "there is no such key to remove");
    }

    StoredNode copy = storage_.nodes[node.index()];
    const auto first = storage_.nodes.begin() + copy.first;
    std::vector<StoredNode> children(first, first + copy.size);
    if (is_new && !is_list) {
      children.push_back(StoredNode::make(Kind::scalar, storage_.text.size(), part.size(), start_));
      storage_.text += part;
    }
    if (is_new) children.push_back(StoredNode::make(Kind::null, 0, 0, start_));
    const std::size_t child = is_list ? position : 2 * position + 1;
    if (part.size() < rest.size()) {
      children[child] = changed({storage_, store(children[child])}, rest.substr(part.size() + 1));
    } else if (removes()) {
      children.erase(children.begin() + child - (is_list ? 0 : 1), children.begin() + child + 1);
    } else {
      children[child] = value_;
    }

    if (node.kind() == Kind::null) copy = StoredNode::make(Kind::map, 0, 0, start_);
    copy.first = static_cast<std::uint32_t>(storage_.nodes.size());
    copy.size = static_cast<std::uint32_t>(children.size());
    storage_.nodes.insert(storage_.nodes.end(), children.begin(), children.end());
    return copy;
  }

  YamlStorage& storage_;
  std::string path_;
  std::size_t start_;  ///< of this change's text
  StoredNode value_{};
};

}  // namespace

std::vector<Override> parse_overrides(const std::vector<std::string>& assignments) {
  std::vector<Override> overrides;
  for (const std::string& assignment : assignments) {
    const std::size_t equals = assignment.find('=');
    if (equals == std::string::npos) {
      throw InputError({"--set"}, assignment, "key.path=value, such as panel.thickness=120");
    }
    overrides.push_back({assignment.substr(0, equals), assignment.substr(equals + 1)});
  }
  return overrides;
}

YamlTree YamlTree::with(const std::vector<Override>& overrides) const {
  if (overrides.empty()) return *this;
  auto storage = std::make_shared<YamlStorage>(*storage_);
  for (const Override& change : overrides) Change(*storage, change).apply();
  return YamlTree(std::move(storage));
}

std::string YamlTree::full_path(std::string_view path) const {
  return full_path_in(root(), path);
}

}  // namespace bracewall
