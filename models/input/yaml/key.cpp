#include "models/input/yaml/key.h"

#include <algorithm>

namespace bracewall {

Bound above(double value) {
  Bound bound(value);
  bound.is_allowed = false;
  return bound;
}

std::vector<const Key*> KeyMap::all_keys() const {
  std::vector<const Key*> keys = own_keys;
  if (traits.also == nullptr) return keys;
  for (const Key* key : traits.also->all_keys()) {
    const bool has_its_own = std::ranges::count(own_keys, key->name, &Key::name) > 0;
    if (!has_its_own && key->name != traits.without) keys.push_back(key);
  }
  return keys;
}

Forms operator|(Forms first, const Forms& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Key::Key(KeyMap* owner, std::string_view key, Forms allowed, Default absent, std::string_view about)
    : name(key), forms(std::move(allowed)), fallback(absent), meaning(about) {
  owner->own_keys.push_back(this);
}

namespace form {

Forms quantity(Dimension dimension, Bound low, Bound high) {
  return {{.kind = Form::Kind::quantity, .dimension = dimension, .low = low, .high = high}};
}

Forms count(Bound low, Bound high) {
  return {{.kind = Form::Kind::count, .low = low, .high = high}};
}

Forms flag() {
  return {{.kind = Form::Kind::flag}};
}

Forms text() {
  return {{.kind = Form::Kind::text}};
}

Forms bars() {
  return {{.kind = Form::Kind::bars}};
}

Forms map(const KeyMap& keys) {
  return {{.kind = Form::Kind::map, .map = &keys}};
}

Forms list_of(Forms item, std::size_t most) {
  item.front().shape = Form::Shape::list;
  item.front().most_items = most;
  return item;
}

Forms one_or_list_of(const Forms& item) {
  return item | list_of(item);
}

Forms named(Forms item) {
  item.front().shape = Form::Shape::named;
  return item;
}

}  // namespace form
}  // namespace bracewall
