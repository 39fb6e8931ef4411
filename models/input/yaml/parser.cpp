#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <istream>

#include "models/input/files.h"
#include "models/input/text/bar_notation.h"
#include "models/input/text/text.h"
#include "models/input/text/units.h"
#include "models/input/yaml/comments.h"
#include "models/input/yaml/storage.h"

namespace bracewall {
namespace {

using Kind = YamlNode::Kind;

/// Feeds the parser, and stops it from reading far ahead. It holds every token of a bracketed
/// value that could turn out to be a key, at over 200 bytes each, before it reports any of them.
/// It also reads through blank lines to find where a value ends, at only 30 MB a second.
class TextFeed : public std::streambuf {
public:
  explicit TextFeed(std::span<char> text) : rest_(text) {
    // After "---" a brace cannot start a key, so a large file in JSON is not held.
    if (trimmed({text.data(), text.size()}).starts_with('{')) prefix_ = "--- ";
    setg(prefix_.data(), prefix_.data(), prefix_.data() + prefix_.size());
  }

  [[nodiscard]] int prefix_size() const { return static_cast<int>(prefix_.size()); }
  /// Why the feed has stopped short of the end; empty unless it has.
  [[nodiscard]] const std::string& overrun() const { return overrun_; }
  void note_progress() { held_ = {}; }

private:
  /// What the parser has read since it last reported a value.
  struct Held {
    std::size_t values;       ///< counted by brackets and commas
    std::size_t value_bytes;  ///< not blank, and not on the line of a comment
    std::size_t bytes;
  };
  static constexpr Held limits{.values = 200'000, .value_bytes = megabyte, .bytes = 10 * megabyte};

  [[nodiscard]] std::string passed_limit() const {
    constexpr const char* advice = "write a long list with \"- \" before each item";
    if (held_.values > limits.values) {
      return fmt::format("more than the limit of {} values stand in one pair of brackets; {}",
                         limits.values, advice);
    }
    if (held_.value_bytes > limits.value_bytes) {
      return fmt::format("one value is longer than the limit of {} MB; {}",
                         limits.value_bytes / megabyte, advice);
    }
    if (held_.bytes > limits.bytes) {
      return fmt::format("blank lines and comments run on for more than the limit of {} MB",
                         limits.bytes / megabyte);
    }
    return "";
  }

  int_type underflow() override {
    if (overrun_.empty()) overrun_ = passed_limit();
    if (rest_.empty() || !overrun_.empty()) return traits_type::eof();
    const std::span<char> piece = rest_.first(std::min<std::size_t>(rest_.size(), 4096));
    rest_ = rest_.subspan(piece.size());
    held_.bytes += piece.size();
    for (const char sign : piece) {
      if (sign == '\n' || (line_lead_ == '\n' && sign != ' ')) line_lead_ = sign;
      if (line_lead_ == '#' || sign == ' ' || sign == '\n') continue;
      ++held_.value_bytes;
      if (sign == ',' || sign == '[' || sign == '{') ++held_.values;
    }
    setg(piece.data(), piece.data(), piece.data() + piece.size());
    return traits_type::to_int_type(piece.front());
  }

  std::span<char> rest_;
  std::string prefix_;
  Held held_{};
  char line_lead_ = '\n';
  std::string overrun_;
};

/// The parser lets the end of the file close a quotation.
bool is_unclosed_quotation(std::string_view text) {
  if (!text.starts_with('"') && !text.starts_with('\'')) return false;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const bool escapes = text[0] == '"' ? text[i] == '\\' : text.substr(i, 2) == "''";
    if (!escapes && text[i] == text[0]) return false;
    i += escapes;
  }
  return true;
}

/// Whether text that was decoded by a guess must be right: ASCII of any width, a number with its
/// unit, or bars. A wrong guess gives none of these.
bool confirms_encoding(std::string_view text) {
  const std::string plain = plain_spelling(text);
  if (is_ascii(plain)) return true;
  const std::size_t unit = plain.find_first_not_of("+-0123456789./eE ");
  return (unit > 0 && parse_unit(plain.substr(unit))) || reads_as_bars(text);
}

/// yaml-cpp decodes the escapes \_ and \N to one byte of Latin-1 each, among the UTF-8.
std::string as_utf8(std::string_view decoded) {
  std::string text;
  while (!decoded.empty()) {
    const std::string_view start = decoded;
    if (take_character(decoded) == invalid_character) text += '\xC2';
    text += start.substr(0, start.size() - decoded.size());
  }
  return text;
}

/// Builds the tree from the parser's events, and holds it to the limits on the way.
class TreeBuilder : public YAML::EventHandler {
public:
  TreeBuilder(YamlStorage& storage, TextFeed& feed, std::size_t start, const std::string& key_path,
              bool encoding_is_guessed)
      : storage_(storage),
        feed_(feed),
        start_(start),
        key_path_(key_path),
        encoding_is_guessed_(encoding_is_guessed) {}

  StoredNode finish() {
    storage_.text += respelt_;
    return pending_.empty() ? StoredNode::make(Kind::null, 0, 0, start_) : pending_.front();
  }

  [[noreturn]] void refuse(std::size_t position, const std::string& problem) const {
    throw InputError(storage_.place(position, path()), problem);
  }

  [[nodiscard]] std::size_t offset(const YAML::Mark& mark) const {
    return std::min(start_ + std::max(mark.pos - feed_.prefix_size(), 0), storage_.text.size());
  }

  /// A comment that has swallowed a closing bracket breaks the syntax only further on.
  void blame_comment_in_brackets(std::size_t error) const {
    const auto outermost = std::ranges::find_if(
        open_, [](const Collection& collection) { return collection.value.node.is_flow; });
    // The parser reads some brackets to their end before it reports their start.
    const std::size_t from = outermost != open_.end() ? outermost->value.node.position
                             : pending_.empty()       ? start_
                                                      : pending_.back().position;
    const auto hash = bar_size_lost_in_brackets(source(), from - start_, error - start_);
    if (hash) {
      throw InputError(storage_.place(start_ + *hash, key_path_),
                       lost_bar_size_advice(source(), *hash));
    }
  }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (open_.empty() && !pending_.empty()) return;  // a "---" that ends the file
    refuse_lost_bar_size(bar_size_lost_before(source(), offset(mark) - start_));
    add({StoredNode::make(Kind::null, 0, 0, offset(mark))}, anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& decoded) override {
    std::size_t first = offset(mark);
    const std::string mended = is_ascii(decoded) ? "" : as_utf8(decoded);
    const std::string& value = mended.empty() ? decoded : mended;
    if (is_unclosed_quotation(std::string_view(storage_.text).substr(first))) {
      refuse(first, "this quotation mark is never closed");
    }
    if (encoding_is_guessed_ && !confirms_encoding(value)) {
      refuse(first, "the file does not show its encoding, and this may not be " + in_quotes(value) +
                        " as it was typed; save the file as UTF-8");
    }
    if (storage_.text.compare(first, value.size(), value) != 0) {
      first = storage_.text.size() + respelt_.size();
      respelt_ += value;
    } else {
      refuse_lost_bar_size(
          bar_size_lost_after(source(), first + value.size() - start_, nearest_key(), value));
    }
    add({StoredNode::make(Kind::scalar, first, value.size(), offset(mark))}, anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (anchor >= anchors_.size() || anchors_[anchor].weight == 0) {
      refuse(offset(mark), "an alias cannot stand inside the value that it names");
    }
    Value value = anchors_[anchor];
    repeated_ += value.weight;
    if (repeated_ > YamlTree::alias_limit) {
      refuse(offset(mark),
             fmt::format("aliases repeat more than the limit of {} values", YamlTree::alias_limit));
    }
    check_nesting(value.depth, offset(mark));
    value.node.position = static_cast<std::uint32_t>(offset(mark));
    add(value, YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(Kind::list, mark, anchor, style);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(Kind::map, mark, anchor, style);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

private:
  struct Value {
    StoredNode node{};
    std::size_t weight = 1;  ///< values in it, with aliases written out
    std::size_t depth = 0;
  };
  struct Collection {
    Value value;
    std::size_t first_pending;
    YAML::anchor_t anchor;
  };

  [[nodiscard]] std::string_view text(const StoredNode& node) const {
    const std::size_t end = storage_.text.size();
    return node.first < end ? std::string_view(storage_.text).substr(node.first, node.size)
                            : std::string_view(respelt_).substr(node.first - end, node.size);
  }

  static bool is(const StoredNode& node, Kind kind) { return static_cast<Kind>(node.kind) == kind; }

  [[nodiscard]] std::string_view source() const {
    return std::string_view(storage_.text).substr(start_);
  }

  /// Of the next value, or of the list that it is in.
  [[nodiscard]] std::string_view nearest_key() const {
    std::size_t end = pending_.size();
    for (std::size_t level = open_.size(); level-- > 0; end = open_[level].first_pending) {
      if (!is(open_[level].value.node, Kind::map)) continue;
      return (end - open_[level].first_pending) % 2 == 1 ? text(pending_[end - 1]) : "";
    }
    return key_path_;
  }

  void refuse_lost_bar_size(std::optional<std::size_t> hash) const {
    if (hash) refuse(start_ + *hash, lost_bar_size_advice(source(), *hash));
  }

  [[nodiscard]] std::string path() const {
    std::string joined = key_path_;
    for (std::size_t level = 0; level < open_.size(); ++level) {
      const std::size_t end =
          level + 1 < open_.size() ? open_[level + 1].first_pending : pending_.size();
      const std::size_t count = end - open_[level].first_pending;
      const bool in_map = is(open_[level].value.node, Kind::map);
      if (in_map && count % 2 == 0) break;
      if (!joined.empty()) joined += '.';
      joined += in_map ? std::string(text(pending_[end - 1])) : std::to_string(count);
    }
    return joined;
  }

  void check_nesting(std::size_t added, std::size_t position) const {
    if (open_.size() + added <= YamlTree::nesting_limit) return;
    refuse(position, fmt::format("lists and maps are nested deeper than the limit of {}",
                                 YamlTree::nesting_limit));
  }

  void add(const Value& value, YAML::anchor_t anchor) {
    if (!feed_.overrun().empty()) refuse(value.node.position, feed_.overrun());
    feed_.note_progress();
    if (open_.empty() && !pending_.empty()) {
      refuse(value.node.position, "a second YAML document starts here; a file holds only one");
    }
    if (!open_.empty()) {
      Collection& parent = open_.back();
      const bool is_key =
          is(parent.value.node, Kind::map) && (pending_.size() - parent.first_pending) % 2 == 0;
      if (is_key && !is(value.node, Kind::scalar)) {
        refuse(value.node.position, "expected a key, as in \"key: value\"");
      }
      parent.value.weight += value.weight;
      parent.value.depth = std::max(parent.value.depth, value.depth + 1);
    }
    pending_.push_back(value.node);
    if (anchor == YAML::NullAnchor) return;
    anchors_.resize(std::max(anchors_.size(), anchor + 1), Value{{}, 0});
    anchors_[anchor] = value;
  }

  void open(Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor,
            YAML::EmitterStyle::value style) {
    check_nesting(1, offset(mark));
    StoredNode node = StoredNode::make(kind, 0, 0, offset(mark));
    node.is_flow = style == YAML::EmitterStyle::Flow;
    open_.push_back({{node}, pending_.size(), anchor});
  }

  void refuse_duplicate_keys(std::size_t first) {
    keys_.clear();
    for (std::size_t i = first; i < pending_.size(); i += 2) {
      keys_.emplace_back(plain_spelling(text(pending_[i])), pending_[i].position);
    }
    std::ranges::sort(keys_);
    const auto twice = std::ranges::adjacent_find(keys_, {}, &Key::first);
    if (twice == keys_.end()) return;
    const int line = storage_.place(twice->second, "").line;
    refuse(twice[1].second, "the key " + in_quotes(twice->first) + " is given twice" +
                                (line > 0 ? fmt::format(", first on line {}", line) : ""));
  }

  void close() {
    Collection closed = open_.back();
    if (is(closed.value.node, Kind::map)) refuse_duplicate_keys(closed.first_pending);
    const std::string_view split_number =
        is(closed.value.node, Kind::list) && closed.value.node.is_flow
            ? find_split_number(std::span(pending_).subspan(closed.first_pending), storage_.text)
            : std::string_view();
    open_.pop_back();
    closed.value.node.first = static_cast<std::uint32_t>(storage_.nodes.size());
    closed.value.node.size = static_cast<std::uint32_t>(pending_.size() - closed.first_pending);
    storage_.nodes.insert(storage_.nodes.end(), pending_.begin() + closed.first_pending,
                          pending_.end());
    pending_.resize(closed.first_pending);
    if (!split_number.empty()) {
      refuse(split_number.data() - storage_.text.data(),
             "found " + in_quotes(split_number) +
                 "; write one number, with a point for decimals and no thousands separator, or put "
                 "a space after each comma between values");
    }
    add(closed.value, closed.anchor);
  }

  using Key = std::pair<std::string, std::uint32_t>;

  YamlStorage& storage_;
  TextFeed& feed_;
  std::size_t start_;
  const std::string& key_path_;
  bool encoding_is_guessed_;
  std::string respelt_;              ///< joins the text once the parser has finished reading it
  std::vector<StoredNode> pending_;  ///< the children of the open collections
  std::vector<Collection> open_;
  std::vector<Value> anchors_;
  std::vector<Key> keys_;
  std::size_t repeated_ = 0;
};

std::string syntax_advice(const std::string& message, std::string_view line) {
  if (line.substr(0, line.find_first_not_of(" \t")).find('\t') != std::string_view::npos) {
    return "indent with spaces, not tabs";
  }
  if (line.starts_with("```")) return "remove the lines of backticks that fence it";
  if (message == YAML::ErrorMsg::END_OF_MAP_FLOW) return "a \"}\" or a comma is missing";
  if (message == YAML::ErrorMsg::END_OF_SEQ_FLOW) return "a \"]\" or a comma is missing";
  if (message == YAML::ErrorMsg::END_OF_MAP || message == YAML::ErrorMsg::END_OF_SEQ ||
      message == YAML::ErrorMsg::MAP_VALUE) {
    return "check the indentation here and above, and that each key is followed by \": \"";
  }
  if (message.starts_with(YAML::ErrorMsg::INVALID_ESCAPE)) {
    return printable(message, 100) + "; in double quotes a backslash is written twice";
  }
  if (message.starts_with(YAML::ErrorMsg::INVALID_UNICODE)) {
    return "an escape names no character; type the character itself, or write it as \\U0001F9F1";
  }
  return printable(message, 100);
}

}  // namespace

StoredNode parse_yaml(YamlStorage& storage, std::size_t start, const std::string& key_path,
                      bool encoding_is_guessed) {
  TextFeed feed(std::span(storage.text).subspan(start));
  std::istream stream(&feed);
  TreeBuilder builder(storage, feed, start, key_path, encoding_is_guessed);
  try {
    // The parser finds documents for ever after a stray comma, so they are counted.
    YAML::Parser parser(stream);
    int documents = 0;
    while (parser.HandleNextDocument(builder)) {
      if (++documents > 2) builder.refuse(start, "this is not valid YAML: look for a stray comma");
    }
  } catch (const YAML::Exception& error) {
    const std::size_t position = builder.offset(error.mark);
    if (!feed.overrun().empty()) builder.refuse(position, feed.overrun());
    builder.blame_comment_in_brackets(position);
    const std::size_t line_start = position == 0 ? 0 : storage.text.rfind('\n', position - 1) + 1;
    const std::string_view line = std::string_view(storage.text).substr(line_start);
    builder.refuse(position, "this is not valid YAML: " + syntax_advice(error.msg, line));
  }
  if (!feed.overrun().empty()) builder.refuse(start, feed.overrun());
  return builder.finish();
}

}  // namespace bracewall
