#include "models/input/yaml/entry.h"

#include <fmt/core.h>

#include <algorithm>

namespace bracewall {

using Kind = Form::Kind;

void Entry::check(bool agrees, std::string_view fault) const {
  if (!agrees) throw BrokenRule(fmt::format("the reader of {} {}", path(), fault));
}

const Form& Entry::form(Kind kind) const {
  const auto found = std::ranges::find_if(key_->forms, [&](const Form& form) {
    return form.kind == kind && form.dimension == dimension_.value_or(form.dimension);
  });
  check(found != key_->forms.end(), "asks for a kind of value that is not declared");
  return *found;
}

Range Entry::range(const Form& form) const {
  check(form.low.rule.empty() != low_.has_value() && form.high.rule.empty() != high_.has_value(),
        "must work out just those bounds that are declared as rules");
  return {low_.value_or(form.low.value), high_.value_or(form.high.value), form.low.is_allowed};
}

bool Entry::is_left_to_rule() const {
  check(std::holds_alternative<Rule>(key_->fallback), "has a default that is not declared");
  return !given();
}

/// Null if the value must be read from the file.
template <class T>
const T* Entry::default_if_absent() const {
  if (given() || std::holds_alternative<Required>(key_->fallback)) return nullptr;
  check(std::holds_alternative<T>(key_->fallback), "must work out its default");
  return &std::get<T>(key_->fallback);
}

Entry Entry::map() const {
  if (std::holds_alternative<Required>(key_->fallback)) required();
  const KeyMap& declared = *form(Kind::map).map;
  for (const KeyMap* part = &declared; is_map() && part != nullptr; part = part->traits.also) {
    const KeyMap::Traits& traits = part->traits;
    if (traits.without.empty() || !field()[traits.without].given()) continue;
    field()[traits.without].refuse(std::string(traits.why_without));
  }
  std::vector<std::string_view> names;
  for (const Key* key : declared.all_keys()) names.push_back(key->name);
  keys(names);
  return *this;
}

Entry Entry::required() const {
  Field::required();
  return *this;
}

Entry Entry::operator[](const Key& key) const {
  return {field()[key.name], key};
}

const Key* Entry::one_of(std::initializer_list<const Key*> keys) const {
  const Key* found = nullptr;
  for (const Key* key : keys) {
    if (!(*this)[*key].given()) continue;
    if (found != nullptr) {
      (*this)[*key].refuse(fmt::format("give either {} or {}, not both", found->name, key->name));
    }
    found = key;
  }
  return found;
}

Entry Entry::for_item(const Field& item) const {
  Entry entry = *this;
  static_cast<Field&>(entry) = item;
  return entry;
}

std::vector<Entry> Entry::for_items(const std::vector<Field>& items) const {
  std::vector<Entry> entries;
  entries.reserve(items.size());
  for (const Field& item : items) entries.push_back(for_item(item));
  return entries;
}

Entry Entry::item(std::size_t index) const {
  return for_item(Field::item(index));
}

std::vector<Entry> Entry::items() const {
  for (const Form& form : key_->forms) {
    if (form.most_items > 0 && item_count() > form.most_items) {
      refuse(fmt::format("expected at most {} {}", form.most_items, name()));
    }
  }
  return for_items(Field::items());
}

std::vector<Entry> Entry::one_or_more() const {
  const Form& one = key_->forms.front();
  const std::string_view kind =
      one.kind == Kind::count ? "a whole number" : dimension_name(one.dimension);
  return for_items(Field::one_or_more(fmt::format("{}, or a list of them", kind)));
}

std::vector<Entry> Entry::named_items() const {
  return for_items(Field::named_items());
}

Entry Entry::at_least(double low) const {
  Entry entry = *this;
  entry.low_ = low;
  return entry;
}

Entry Entry::at_most(double high) const {
  Entry entry = *this;
  entry.high_ = high;
  return entry;
}

Entry Entry::as(Dimension dimension) const {
  Entry entry = *this;
  entry.dimension_ = dimension;
  return entry;
}

double Entry::quantity() const {
  const Form& allowed = form(Kind::quantity);
  const auto* fallback = default_if_absent<double>();
  return fallback != nullptr ? Field::quantity(allowed.dimension, range(allowed), *fallback)
                             : Field::quantity(allowed.dimension, range(allowed));
}

double Entry::quantity_or(double by_rule) const {
  const Form& allowed = form(Kind::quantity);
  return is_left_to_rule() ? Field::quantity(allowed.dimension, range(allowed), by_rule)
                           : quantity();
}

std::optional<double> Entry::optional_quantity() const {
  return is_left_to_rule() ? std::nullopt : std::optional(quantity());
}

std::vector<double> Entry::quantities() const {
  if (default_if_absent<double>() != nullptr) return {quantity()};
  std::vector<double> values;
  for (const Entry& item : one_or_more()) values.push_back(item.quantity());
  return values;
}

int Entry::count() const {
  const Range allowed = range(form(Kind::count));
  const auto* fallback = default_if_absent<int>();
  return fallback != nullptr
             ? *fallback
             : integer(static_cast<int>(allowed.low), static_cast<int>(allowed.high));
}

int Entry::count_or(int by_rule) const {
  return is_left_to_rule() ? by_rule : count();
}

bool Entry::flag() const {
  const auto* fallback = default_if_absent<bool>();
  return fallback != nullptr ? *fallback : boolean();
}

bool Entry::flag_or(bool by_rule) const {
  return is_left_to_rule() ? by_rule : flag();
}

std::size_t Entry::word_position() const {
  const std::vector<std::string_view>& words = form(Kind::word).words;
  const auto* fallback = default_if_absent<Word>();
  if (fallback == nullptr) return choice_index(words);
  const auto found = std::ranges::find(words, fallback->text);
  check(found != words.end(), "has a default that is not among its words");
  return found - words.begin();
}

}  // namespace bracewall
