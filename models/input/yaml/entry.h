#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/input/yaml/field.h"
#include "models/input/yaml/key.h"

namespace bracewall {

/// A field that is read by its key's declaration.
///
///     const Entry slits = wall[wall_keys.slits].map();
///     const double height = slits[slit_keys.height].at_most(panel.height / 2).quantity();
///
/// A reader can only work out what the declaration leaves to a Rule, and must do so: by `at_least`
/// or `at_most` for a bound, and by a method that ends in `_or` for a default. Anything else is a
/// bug, so the reader cannot drift from the schema and the manual.
class Entry : private Field {
public:
  Entry(Field field, const Key& key) : Field(std::move(field)), key_(&key) {}

  using Field::bars, Field::choice_index, Field::format, Field::given, Field::is_list,
      Field::is_map, Field::item_count, Field::quantity_among, Field::refuse,
      Field::refuse_unread_keys, Field::refuse_value;

  [[nodiscard]] const Field& field() const { return *this; }
  [[nodiscard]] std::string_view name() const { return key_->name; }

  /// Refuses an undeclared key in this map, and the map's absence if it is required.
  Entry map() const;
  Entry required() const;
  [[nodiscard]] Entry operator[](const Key& key) const;
  /// Whether this is a map that gives the key.
  [[nodiscard]] bool gives(const Key& key) const { return is_map() && (*this)[key].given(); }
  /// The one of these keys that this map gives, or null if it gives none. Refuses two.
  [[nodiscard]] const Key* one_of(std::initializer_list<const Key*> keys) const;

  [[nodiscard]] Entry item(std::size_t index) const;
  [[nodiscard]] std::vector<Entry> items() const;
  [[nodiscard]] std::vector<Entry> one_or_more() const;
  [[nodiscard]] std::vector<Entry> named_items() const;

  [[nodiscard]] Entry at_least(double low) const;
  [[nodiscard]] Entry at_most(double high) const;
  /// Chooses among the dimensions of a key that has several.
  [[nodiscard]] Entry as(Dimension dimension) const;

  [[nodiscard]] double quantity() const;
  [[nodiscard]] double quantity_or(double by_rule) const;
  [[nodiscard]] std::optional<double> optional_quantity() const;
  [[nodiscard]] std::vector<double> quantities() const;  ///< one, or a list of them
  [[nodiscard]] int count() const;
  [[nodiscard]] int count_or(int by_rule) const;
  [[nodiscard]] bool flag() const;
  [[nodiscard]] bool flag_or(bool by_rule) const;

  /// The value of a key of this map.
  template <class T>
  [[nodiscard]] T choice(const Choice<T>& key) const {
    return key.value((*this)[key].word_position());
  }
  template <class T>
  [[nodiscard]] T choice_or(const Choice<T>& key, T by_rule) const {
    return (*this)[key].is_left_to_rule() ? by_rule : choice(key);
  }

private:
  [[nodiscard]] const Form& form(Form::Kind kind) const;
  [[nodiscard]] Range range(const Form& form) const;
  [[nodiscard]] bool is_left_to_rule() const;
  [[nodiscard]] std::size_t word_position() const;
  template <class T>
  [[nodiscard]] const T* default_if_absent() const;
  [[nodiscard]] Entry for_item(const Field& item) const;
  [[nodiscard]] std::vector<Entry> for_items(const std::vector<Field>& items) const;
  void check(bool agrees, std::string_view fault) const;

  const Key* key_;
  std::optional<double> low_;
  std::optional<double> high_;
  std::optional<Dimension> dimension_;
};

}  // namespace bracewall
