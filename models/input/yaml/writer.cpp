#include <fmt/core.h>

#include <algorithm>

#include "models/input/text/text.h"
#include "models/input/yaml/storage.h"

namespace bracewall {
namespace {

using Kind = YamlNode::Kind;

std::string one_line(YamlNode node) {
  if (node.kind() == Kind::null) return "null";
  if (node.kind() == Kind::scalar) return yaml_scalar(node.text());
  const bool is_map = node.kind() == Kind::map;
  std::string line = is_map ? "{" : "[";
  for (std::size_t i = 0; i < node.size(); ++i) {
    if (i > 0) line += ", ";
    if (is_map) line += yaml_scalar(node.key(i).text()) + ": ";
    line += one_line(node.value(i));
  }
  return line + (is_map ? '}' : ']');
}

/// Short collections of plain values, or of lists of them, read best on one line.
bool fits_one_line(YamlNode node) {
  constexpr std::size_t width = 80;
  if (node.size() > width) return false;
  for (std::size_t i = 0; i < node.size(); ++i) {
    if (node.value(i).kind() == Kind::map || !fits_one_line(node.value(i))) return false;
  }
  return node.size() == 0 || one_line(node).size() <= width;
}

void emit_block(YamlNode node, const std::string& indent, std::string& text) {
  for (std::size_t i = 0; i < node.size(); ++i) {
    text += indent + (node.kind() == Kind::map ? yaml_scalar(node.key(i).text()) + ":" : "-");
    if (fits_one_line(node.value(i))) {
      text += ' ' + one_line(node.value(i)) + '\n';
    } else {
      text += '\n';
      emit_block(node.value(i), indent + "  ", text);
    }
  }
}

bool same_values(YamlNode a, YamlNode b) {
  if (a.kind() != b.kind() || a.size() != b.size() || a.text() != b.text()) return false;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a.kind() == Kind::map && a.key(i).text() != b.key(i).text()) return false;
    if (!same_values(a.value(i), b.value(i))) return false;
  }
  return true;
}

/// Writes the differences between the file's tree and the changed one into the file's text. The
/// parser tells only where values start, so the caller reads the outcome back to check it.
class TextEditor {
public:
  TextEditor(const YamlStorage& storage, bool writes_out_aliases)
      : storage_(storage),
        file_(std::string_view(storage.text).substr(0, storage.file_size)),
        writes_out_aliases_(writes_out_aliases) {}

  std::string edited() {
    edit({storage_, storage_.file_root}, {storage_, storage_.root}, 0);
    return text_.append(file_.substr(copied_));
  }

private:
  [[nodiscard]] std::size_t start(YamlNode node) const {
    return storage_.nodes[node.index()].position;
  }
  [[nodiscard]] bool is_flow(YamlNode node) const { return storage_.nodes[node.index()].is_flow; }
  [[nodiscard]] std::size_t next(std::string_view signs, std::size_t from) const {
    return std::min(file_.find_first_of(signs, from), file_.size());
  }

  /// Just after a value. `after_key` is where a value that was left blank would have stood.
  [[nodiscard]] std::size_t end(YamlNode node, std::size_t after_key) const {
    if (node.kind() == Kind::null) return after_key;
    std::size_t at = start(node);
    if (is_alias(node)) return next(" ,]}\n", at);
    if (node.kind() == Kind::scalar) {
      if (file_.substr(at).starts_with('&')) at = next(" ", at) + 1;
      const bool quoted = at < file_.size() && (file_[at] == '"' || file_[at] == '\'');
      return quoted ? next(file_.substr(at, 1), at + 1 + node.text().size()) + 1
                    : at + node.text().size();
    }
    if (node.size() > 0) at = end_of_item(node, node.size() - 1);
    if (!is_flow(node)) return at;
    while ((at = next("#]}", at)) < file_.size() && file_[at] == '#') at = next("\n", at);
    return at + 1;
  }

  [[nodiscard]] std::size_t after_key(YamlNode parent, std::size_t i) const {
    return parent.kind() == Kind::map ? next(":", end(parent.key(i), 0)) + 1
                                      : start(parent.value(i));
  }
  [[nodiscard]] std::size_t end_of_item(YamlNode parent, std::size_t i) const {
    return end(parent.value(i), after_key(parent, i));
  }

  void replace(std::size_t from, std::size_t to, const std::string& text) {
    if (from < copied_ || to < from || to > file_.size()) return;
    text_.append(file_.substr(copied_, from - copied_)).append(text);
    copied_ = to;
  }

  [[nodiscard]] bool is_alias(YamlNode node) const {
    return file_.substr(start(node)).starts_with('*');
  }

  /// Whether `now` is the collection `old` with changes inside it.
  [[nodiscard]] bool continues(YamlNode old, YamlNode now) const {
    if (old.size() == 0 || now.size() == 0 || start(old) != start(now) || is_alias(old)) {
      return false;
    }
    if (old.kind() == Kind::list) return now.size() >= old.size();
    for (std::size_t i = 0; i < old.size(); ++i) {
      if (!keeps(now, old.key(i)) && (is_flow(old) || !leads_line(old.key(i)))) return false;
    }
    return true;
  }

  [[nodiscard]] bool keeps(YamlNode map, YamlNode key) const {
    const auto position = map.find(key.text());
    return position && start(map.key(*position)) == start(key);
  }
  [[nodiscard]] std::size_t line_start(std::size_t at) const { return file_.rfind('\n', at) + 1; }
  [[nodiscard]] bool leads_line(YamlNode key) const {
    return file_.find_first_not_of(' ', line_start(start(key))) == start(key) &&
           line_start(start(key)) > 0;
  }

  void edit(YamlNode old, YamlNode now, std::size_t key_end) {
    const bool may_stay = !writes_out_aliases_ || (old.size() == 0 && !is_alias(old));
    if (may_stay && same_values(old, now)) return;
    if (!continues(old, now)) {
      const bool has_key = key_end > 0 && key_end <= file_.size() && file_[key_end - 1] == ':';
      const bool in_place = old.kind() == Kind::scalar || is_flow(old) || !has_key;
      replace(in_place ? start(old) : key_end, end(old, key_end),
              (in_place ? "" : " ") + one_line(now));
      return;
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < old.size(); ++i) {
      if (old.kind() == Kind::list ||
          (kept < now.size() && start(now.key(kept)) == start(old.key(i)))) {
        edit(old.value(i), now.value(kept++), after_key(old, i));
      } else {
        replace(line_start(start(old.key(i))) - 1, next("\n", end_of_item(old, i)), "");
      }
    }
    if (kept < now.size()) append(old, now, kept);
  }

  void append(YamlNode old, YamlNode now, std::size_t first_new) {
    const bool is_map = old.kind() == Kind::map;
    const std::size_t first = is_map ? start(old.key(0)) : start(old);
    const std::size_t column = first - line_start(first);
    std::string added;
    for (std::size_t i = first_new; i < now.size(); ++i) {
      added += is_flow(old) ? ", " : '\n' + std::string(column, ' ') + (is_map ? "" : "- ");
      if (is_map) added += yaml_scalar(now.key(i).text()) + ": ";
      added += one_line(now.value(i));
    }
    const std::size_t last = end_of_item(old, old.size() - 1);
    const std::size_t at = std::max(copied_, is_flow(old) ? last : next("\n", last));
    replace(at, at, added);
  }

  const YamlStorage& storage_;
  std::string_view file_;
  bool writes_out_aliases_;  ///< needed once a value that has an anchor changes
  std::string text_;
  std::size_t copied_ = 0;
};

}  // namespace

std::string yaml_scalar(std::string_view text) {
  const std::string plain = plain_spelling(text);
  const auto is_control = [](unsigned char byte) { return byte < ' ' || byte == 0x7F; };
  const auto has = [&](std::string_view part) { return plain.find(part) != std::string::npos; };
  const bool is_negative =
      plain.size() > 1 && plain[0] == '-' && plain[1] != ' ' && plain[1] != '-';
  const bool is_safe = !plain.empty() && trimmed(plain) == plain && lower_case(plain) != "null" &&
                       (plain.find_first_of("-#&*!|>'\"%@`~") != 0 || is_negative) &&
                       plain.find_first_of(":,?[]{}") == std::string::npos && !has(" #") &&
                       !has("  ") && !has("、") && !text.starts_with("\uFEFF") &&
                       !plain.starts_with("...") && std::ranges::none_of(text, is_control);
  if (is_safe) return std::string(text);
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') quoted += '\\';
    quoted += is_control(letter) ? fmt::format("\\x{:02x}", +letter) : std::string(1, letter);
  }
  return quoted + '"';
}

std::string emit_yaml(YamlNode node) {
  if (node.size() == 0) return one_line(node) + '\n';
  std::string text;
  emit_block(node, "", text);
  return text;
}

std::string YamlTree::text() const {
  if (storage_->origins.empty()) return storage_->text.substr(0, storage_->file_size);
  for (const bool writes_out_aliases : {false, true}) {
    std::string edited = TextEditor(*storage_, writes_out_aliases).edited();
    try {
      if (same_values(parse(edited, name()).root(), root())) return edited;
    } catch (const InputError&) {
      continue;  // an alias lost its anchor, or the editor met a form that it cannot follow
    }
  }
  return emit_yaml(root());
}

}  // namespace bracewall
