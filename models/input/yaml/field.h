#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "models/input/input_error.h"
#include "models/input/text/bars.h"
#include "models/input/text/quantity.h"
#include "models/input/yaml/tree.h"

namespace bracewall {

/// Files of format 1 up to this one are read. They differ only in their defaults.
inline constexpr int newest_format = 2;

/// A number that a model reader asked for. Calibration finds its parameters among these.
struct NumericKey {
  std::string path;  ///< "wall.joints.0.friction"
  double value;      ///< in N, mm, MPa and rad
  Dimension dimension;
  Range range;
  bool given;  ///< false if the value is the reader's default
};

/// One key of a model file, which may be absent. Each reading method throws an InputError with
/// the file, line and key; a method with no fallback requires the key.
///
///     const Field panel = wall["panel"].keys({"thickness", "cover", "bars"});
///     const double thickness = panel["thickness"].quantity(Dimension::length, Range::positive());
///     const double cover = panel["cover"].quantity(Dimension::length, Range::positive(), 20.0);
///     if (panel["bars"].given()) bars = panel["bars"].bars();
///
/// The fields of one open_model call belong to one thread.
class Field {
public:
  using Words = std::initializer_list<std::string_view>;

  [[nodiscard]] bool given() const { return given_; }
  [[nodiscard]] bool is_map() const { return is(YamlNode::Kind::map); }
  [[nodiscard]] bool is_list() const { return is(YamlNode::Kind::list); }
  [[nodiscard]] bool is_scalar() const { return is(YamlNode::Kind::scalar); }
  [[nodiscard]] std::string name() const { return path_.substr(name_start_); }
  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Place place() const;
  [[nodiscard]] int format() const;  ///< of the file

  /// Refuses any other key, so that a misspelling is reported before the key that it leaves
  /// missing. An absent map passes, and all its keys are absent.
  Field keys(Words allowed) const { return keys(std::span(allowed)); }
  Field keys(std::span<const std::string_view> allowed) const;
  /// Refuses an absent key.
  Field required() const;
  [[nodiscard]] Field operator[](std::string_view key) const;

  /// A list's items; none if it is absent.
  [[nodiscard]] std::vector<Field> items() const;
  /// The same, but one item may stand alone. Refuses none, saying that it expected `allowed`.
  [[nodiscard]] std::vector<Field> one_or_more(const std::string& allowed) const;
  /// A list's items one at a time, for long lists.
  [[nodiscard]] std::size_t item_count() const;
  [[nodiscard]] Field item(std::size_t index) const;
  /// The values of a map whose keys the user chooses, in the file's order; see name().
  [[nodiscard]] std::vector<Field> named_items() const;

  [[nodiscard]] double quantity(Dimension dimension, Range range = {}) const;
  [[nodiscard]] double quantity(Dimension dimension, Range range, double fallback) const;
  [[nodiscard]] std::optional<double> optional_quantity(Dimension dimension,
                                                        Range range = {}) const;
  /// See parse_quantity_among.
  [[nodiscard]] Quantity quantity_among(std::initializer_list<Dimension> dimensions) const;

  [[nodiscard]] int integer(int low, int high) const;
  [[nodiscard]] int integer(int low, int high, int fallback) const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] bool boolean(bool fallback) const { return given_ ? boolean() : fallback; }
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string text(const std::string& fallback) const;
  [[nodiscard]] Bars bars() const;

  /// The position of the value among the words.
  [[nodiscard]] std::size_t choice_index(std::span<const std::string_view> words) const;
  /// The value, which must be one of the words.
  [[nodiscard]] std::string word(Words words) const;
  [[nodiscard]] std::string word(Words words, const std::string& fallback) const;
  /// `choice<Method>({{"braces", Method::braces}, ...})`
  template <class T>
  [[nodiscard]] T choice(std::initializer_list<std::pair<std::string_view, T>> options,
                         std::optional<T> fallback = std::nullopt) const {
    if (!given_ && fallback) return *fallback;
    std::vector<std::string_view> words;
    for (const auto& option : options) words.push_back(option.first);
    return options.begin()[choice_index(words)].second;
  }

  /// For the checks that only the caller can make.
  [[noreturn]] void refuse(const std::string& problem) const;
  /// The message reads: found "VALUE"; expected ALLOWED.
  [[noreturn]] void refuse_value(const std::string& allowed) const;
  /// Call last: refuses a key below this one that was given but never read, and so has no effect.
  void refuse_unread_keys() const;

  friend Field open_model(const YamlTree& tree, Words top_keys, std::vector<NumericKey>* log);

private:
  struct Reading;

  Field(std::shared_ptr<Reading> reading, YamlNode node);
  [[nodiscard]] bool is(YamlNode::Kind kind) const { return given_ && node_.kind() == kind; }
  [[nodiscard]] Field absent_child(std::string_view name) const;
  [[nodiscard]] Field child(std::size_t position) const;
  void expect(YamlNode::Kind collection) const;
  void log(double value, Dimension dimension, Range range) const;
  template <class Describe, class Parse>
  auto read(const Describe& allowed, const Parse& parse) const;

  std::shared_ptr<Reading> reading_;
  YamlNode node_;   ///< the value; if it is absent, the nearest value around it
  YamlNode label_;  ///< the key of that value, whose line messages give
  std::string path_;
  std::size_t name_start_ = 0;
  bool given_ = true;
};

/// Checks `format` and returns the one of `top_keys` that the file holds; its name() tells
/// which. Every quantity read through it, given or default, is appended to `log`.
Field open_model(const YamlTree& tree, Field::Words top_keys,
                 std::vector<NumericKey>* log = nullptr);

}  // namespace bracewall
