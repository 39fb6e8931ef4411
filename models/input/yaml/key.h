#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "models/input/text/quantity.h"

// Declares the keys of an input file. The reader (entry.h), the JSON Schema and the reference page
// (tools/editors) all take a key's unit, range, default and meaning from its one declaration:
//
//     struct SlitKeys : KeyMap {
//       Key height{this, "height", quantity(Dimension::length, 5, 500), 20.0, "Of each slit."};
//     };
//
// Texts are Markdown, and their links start from docs/reference. Values are in N, mm, MPa and rad.

namespace bracewall {

class Key;

/// A limit or a default that follows from other keys. This states it, and the reader works it out.
struct Rule {
  std::string_view text;
};

/// One end of a range.
struct Bound {
  Bound(double limit) : value(limit) {}
  Bound(Rule limit) : rule(limit.text) {}

  double value = 0;
  std::string_view rule;  ///< if it is not empty, it stands in place of the value
  bool is_allowed = true;
};

/// A lower bound that is itself refused.
Bound above(double value);

/// The keys of one map. Its members add themselves, in the order in which the manual lists them.
struct KeyMap {
  struct Traits {
    std::string_view name;     ///< of its definition in the JSON Schema, if it has one
    std::string_view heading;  ///< of its section in the manual; else its owner's table lists it
    std::string_view about;    ///< the paragraphs that open that section
    const KeyMap* also = nullptr;  ///< it takes these keys too, but for those that it has itself
    std::string_view without;      ///< one of those which it refuses
    std::string_view why_without;
  };

  KeyMap() = default;
  explicit KeyMap(const Traits& given) : traits(given) {}
  KeyMap(const KeyMap&) = delete;
  KeyMap& operator=(const KeyMap&) = delete;

  [[nodiscard]] std::vector<const Key*> all_keys() const;

  Traits traits;
  std::vector<const Key*> own_keys;
};

/// One way in which a value may be written.
struct Form {
  enum class Kind { quantity, count, flag, text, bars, word, map };
  enum class Shape { single, list, named };  ///< named: a map whose keys the user chooses

  Kind kind;
  Dimension dimension = Dimension::number;
  Bound low = -Range::unbounded;
  Bound high = Range::unbounded;
  std::vector<std::string_view> words;
  const KeyMap* map = nullptr;
  Shape shape = Shape::single;
  std::size_t most_items = 0;  ///< 0: no limit of its own
};

/// Alternatives, which `|` joins.
using Forms = std::vector<Form>;
Forms operator|(Forms first, const Forms& second);

namespace form {
Forms quantity(Dimension dimension, Bound low = -Range::unbounded, Bound high = Range::unbounded);
Forms count(Bound low, Bound high);
Forms flag();
Forms text();
Forms bars();
Forms map(const KeyMap& keys);
Forms list_of(Forms item, std::size_t most = 0);
Forms one_or_list_of(const Forms& item);
Forms named(Forms item);
}  // namespace form

struct Required {};

/// A default among the words of a choice.
struct Word {
  std::string_view text;
};

/// What holds if a key is left out.
using Default = std::variant<Required, double, int, bool, Word, Rule>;

class Key {
public:
  Key(KeyMap* owner, std::string_view key, Forms allowed, Default absent, std::string_view about);
  Key(const Key&) = delete;
  Key& operator=(const Key&) = delete;

  /// Of a key whose default is a quantity.
  [[nodiscard]] double default_value() const { return std::get<double>(fallback); }

  std::string_view name;
  Forms forms;
  Default fallback;
  std::string_view meaning;
};

/// A key whose words stand for values of T.
template <class T>
class Choice : public Key {
public:
  Choice(KeyMap* owner, std::string_view key,
         std::initializer_list<std::pair<std::string_view, T>> options, Default absent,
         std::string_view about, const Forms& other_forms = {})
      : Key(owner, key, Forms{{.kind = Form::Kind::word}} | other_forms, absent, about) {
    for (const auto& [word, value] : options) {
      forms.front().words.push_back(word);
      values_.push_back(value);
    }
  }

  [[nodiscard]] T value(std::size_t position) const { return values_[position]; }

  [[nodiscard]] std::string_view word_for(T wanted) const {
    std::size_t position = 0;
    while (values_.at(position) != wanted) ++position;
    return forms.front().words[position];
  }

private:
  std::vector<T> values_;
};

}  // namespace bracewall
