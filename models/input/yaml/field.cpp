#include "models/input/yaml/field.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"

namespace bracewall {

using Kind = YamlNode::Kind;

struct Field::Reading {
  YamlTree tree;
  std::vector<NumericKey>* log;
  std::vector<bool> was_read;  ///< by node index; the root is the last node
  int format = newest_format;

  void mark(YamlNode node) { was_read[node.index()] = true; }
};

Field::Field(std::shared_ptr<Reading> reading, YamlNode node)
    : reading_(std::move(reading)), node_(node), label_(node) {}

Place Field::place() const {
  Place own = node_.place(path_);
  return own.line == 0 ? own : label_.place(path_);
}

int Field::format() const {
  return reading_->format;
}

void Field::refuse(const std::string& problem) const {
  throw InputError(place(), problem);
}

void Field::refuse_value(const std::string& allowed) const {
  if (!given_) refuse("this key is missing; expected " + allowed);
  if (is_scalar()) throw InputError(place(), std::string(node_.text()), allowed);
  const char* found = is_map() ? "a map of keys" : is_list() ? "a list" : "no value";
  refuse(fmt::format("found {}; expected {}", found, allowed));
}

Field Field::absent_child(std::string_view name) const {
  Field field(reading_, node_);
  field.label_ = label_;
  field.given_ = false;
  field.path_.reserve(path_.size() + 1 + name.size());
  if (!path_.empty()) field.path_.append(path_).append(".");
  field.name_start_ = field.path_.size();
  field.path_ += name;
  return field;
}

Field Field::child(std::size_t position) const {
  const bool in_map = is_map();
  Field field =
      in_map ? absent_child(node_.key(position).text()) : absent_child(std::to_string(position));
  field.given_ = true;
  field.node_ = node_.value(position);
  field.label_ = in_map ? node_.key(position) : field.node_;
  return field;
}

void Field::expect(Kind collection) const {
  if (!given_) return;
  reading_->mark(node_);
  if (is(collection) || is(Kind::null)) return;
  refuse_value(collection == Kind::map ? "a map of keys, each written \"key: value\""
                                       : "a list, written [a, b] or with \"- \" before each item");
}

Field Field::keys(std::span<const std::string_view> allowed) const {
  if (is_scalar() || is_list()) refuse_value("a map with the keys " + listed(allowed, "and"));
  expect(Kind::map);
  for (std::size_t i = 0; given_ && i < node_.size(); ++i) {
    const std::string key = plain_spelling(node_.key(i).text());
    if (std::ranges::find(allowed, key) != allowed.end()) continue;
    std::string advice = did_you_mean(key, allowed);
    if (key == "<<") advice = " (YAML's merge keys are not supported)";
    if (key.find(':') != std::string::npos) advice = " (a space must follow the colon)";
    if (key.find_first_of("0123456789") == 0 && node_.value(i).kind() == Kind::null) {
      advice = " (a comma ends a value: write numbers without one)";
    }
    throw UnknownKey(
        node_.key(i).place(child(i).path_),
        fmt::format("unknown key{}; the keys allowed here are {}", advice, listed(allowed, "and")));
  }
  return *this;
}

Field Field::required() const {
  if (!given_) refuse("this key is missing");
  return *this;
}

Field Field::operator[](std::string_view key) const {
  expect(Kind::map);
  Field field = absent_child(key);
  if (!given_) return field;
  if (const std::optional<std::size_t> position = node_.find(key)) {
    field.given_ = true;
    field.node_ = node_.value(*position);
    field.label_ = node_.key(*position);
  }
  return field;
}

std::size_t Field::item_count() const {
  expect(Kind::list);
  return given_ ? node_.size() : 0;
}

Field Field::item(std::size_t index) const {
  return index < item_count() ? child(index) : absent_child(std::to_string(index));
}

std::vector<Field> Field::items() const {
  std::vector<Field> fields;
  fields.reserve(item_count());
  for (std::size_t i = 0; i < item_count(); ++i) fields.push_back(child(i));
  return fields;
}

std::vector<Field> Field::one_or_more(const std::string& allowed) const {
  if (is_scalar() || is_map()) return {*this};
  if (!is_list()) refuse_value(allowed);
  if (item_count() == 0) refuse("this list is empty; expected " + allowed);
  return items();
}

std::vector<Field> Field::named_items() const {
  expect(Kind::map);
  std::vector<Field> fields;
  for (std::size_t i = 0; given_ && i < node_.size(); ++i) fields.push_back(child(i));
  return fields;
}

/// Parses a single value, and gives its place to the parser's refusal.
template <class Describe, class Parse>
auto Field::read(const Describe& allowed, const Parse& parse) const {
  if (!is_scalar()) refuse_value(allowed());
  reading_->mark(node_);
  try {
    return parse(node_.text());
  } catch (const InputError& error) {
    refuse(error.problem());
  }
}

void Field::log(double value, Dimension dimension, Range range) const {
  if (reading_->log != nullptr) reading_->log->push_back({path_, value, dimension, range, given_});
}

double Field::quantity(Dimension dimension, Range range) const {
  const double value =
      read([&] { return describe_allowed(dimension, range); },
           [&](std::string_view text) { return parse_quantity(text, dimension, range); });
  log(value, dimension, range);
  return value;
}

double Field::quantity(Dimension dimension, Range range, double fallback) const {
  if (given_) return quantity(dimension, range);
  log(fallback, dimension, range);
  return fallback;
}

std::optional<double> Field::optional_quantity(Dimension dimension, Range range) const {
  return given_ ? std::optional(quantity(dimension, range)) : std::nullopt;
}

Quantity Field::quantity_among(std::initializer_list<Dimension> dimensions) const {
  const auto allowed = [&] {
    std::vector<std::string_view> names;
    for (const Dimension dimension : dimensions) names.push_back(dimension_name(dimension));
    return listed(names);
  };
  const Quantity found =
      read(allowed, [&](std::string_view text) { return parse_quantity_among(text, dimensions); });
  log(found.value, found.dimension, {});
  return found;
}

int Field::integer(int low, int high) const {
  const auto allowed = [&] { return fmt::format("a whole number from {} to {}", low, high); };
  const std::optional<double> number = read(
      allowed, [](std::string_view text) { return parse_number(trimmed(plain_spelling(text))); });
  if (!number || *number < low || *number > high || *number != std::floor(*number)) {
    refuse_value(allowed());
  }
  return static_cast<int>(*number);
}

int Field::integer(int low, int high, int fallback) const {
  return given_ ? integer(low, high) : fallback;
}

bool Field::boolean() const {
  const auto allowed = [] { return std::string("true or false"); };
  const std::string value =
      read(allowed, [](std::string_view text) { return lower_case(plain_spelling(text)); });
  if (value == "true" || value == "yes" || value == "on") return true;
  if (value == "false" || value == "no" || value == "off") return false;
  refuse_value(allowed());
}

std::string Field::text() const {
  return read([] { return std::string("text"); },
              [](std::string_view text) { return std::string(text); });
}

std::string Field::text(const std::string& fallback) const {
  return given_ ? text() : fallback;
}

Bars Field::bars() const {
  return read(
      [] { return std::string("bars such as D10@200 or 4-D19; put \"#4@12in\" in quotes"); },
      parse_bars);
}

std::size_t Field::choice_index(std::span<const std::string_view> words) const {
  const std::string value = read([&] { return listed(words); }, plain_spelling);
  const auto found = std::ranges::find(words, value);
  if (found == words.end()) refuse_value(listed(words) + did_you_mean(value, words));
  return found - words.begin();
}

std::string Field::word(Words words) const {
  return std::string(words.begin()[choice_index(words)]);
}

std::string Field::word(Words words, const std::string& fallback) const {
  return given_ ? word(words) : fallback;
}

void Field::refuse_unread_keys() const {
  for (std::size_t i = 0; given_ && i < node_.size(); ++i) {
    const YamlNode value = node_.value(i);
    if (!reading_->was_read[value.index()]) {
      child(i).refuse("this has no effect with the other keys as they are; remove it");
    }
    if (value.size() > 0) child(i).refuse_unread_keys();
  }
}

Field open_model(const YamlTree& tree, Field::Words top_keys, std::vector<NumericKey>* log) {
  const std::vector<bool> unread(tree.root().index() + 1);
  const Field file(std::make_shared<Field::Reading>(Field::Reading{tree, log, unread}),
                   tree.root());
  const std::string first_line = fmt::format("\"format: {}\"", newest_format);
  const std::string wanted = first_line + " and then " + listed(top_keys);
  if (!file.is_map()) file.refuse_value("a file that holds " + wanted);

  // A newer format may have other keys, so the format is checked first.
  const Field format = file["format"];
  if (format.given()) {
    const double number = parse_number(plain_spelling(format.text())).value_or(0);
    if (!(number >= 1 && number <= newest_format) || number != std::floor(number)) {
      format.refuse_value(
          fmt::format("a format that this version of bracewall reads, 1 to {}", newest_format));
    }
    file.reading_->format = static_cast<int>(number);
  }
  for (const std::string_view other : {"wall", "structure", "strength", "study", "sweep"}) {
    if (file[other].given() && std::ranges::find(top_keys, other) == top_keys.end()) {
      file[other].refuse("this command reads a file that holds " + listed(top_keys));
    }
  }
  std::vector<std::string_view> allowed = {"format"};
  allowed.insert(allowed.end(), top_keys);
  file.keys(allowed);
  if (!format.given()) format.refuse("this key is missing; start the file with " + first_line);

  std::optional<Field> model;
  for (const std::string_view key : top_keys) {
    if (!file[key].given()) continue;
    if (model) file[key].refuse("a file holds only one of " + listed(top_keys, "and"));
    model = file[key];
  }
  if (!model) file.refuse("expected " + wanted);
  return *model;
}

}  // namespace bracewall
