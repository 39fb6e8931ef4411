#include "tools/batch/model_reference.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "models/input/text/text.h"
#include "models/model/model.h"

namespace bracewall {
namespace {

/// The keys that were read, even if the model is then refused; `refusal` says why it was.
std::vector<NumericKey> numbers_read(const YamlTree& model, const std::vector<Override>& overrides,
                                     std::string& refusal) {
  std::vector<NumericKey> numbers;
  try {
    read_model(model.with(overrides), &numbers);
  } catch (const InputError& error) {
    refusal = error.problem();
  }
  return numbers;
}

std::optional<NumericKey> with_path(const std::vector<NumericKey>& numbers,
                                    const std::string& path) {
  const auto found = std::ranges::find(numbers, path, &NumericKey::path);
  return found == numbers.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

std::filesystem::path named_file(const Field& name, const std::filesystem::path& referrer) {
  std::filesystem::path file = referrer.parent_path() / name.text();
  if (!std::filesystem::exists(file) || std::filesystem::is_directory(file)) {
    name.refuse(fmt::format("there is no file {}; paths are relative to the folder of {}",
                            printable(file.string(), 200), referrer.filename().string()));
  }
  return file;
}

std::string override_text(const Field& value) {
  if (value.is_scalar()) return yaml_scalar(value.text());
  // Asking a null for its items counts as reading it.
  const std::vector<Field> items = value.is_map() ? value.named_items() : value.items();
  if (!value.is_map() && !value.is_list()) return "null";
  std::string text;
  for (const Field& item : items) {
    if (!text.empty()) text += ", ";
    if (value.is_map()) text += yaml_scalar(item.name()) + ": ";
    text += override_text(item);
  }
  return value.is_map() ? "{" + text + "}" : "[" + text + "]";
}

std::string written_value(double value, Dimension dimension) {
  return std::string(trimmed(fmt::format("{} {}", value, base_unit(dimension))));
}

std::string column_heading(const std::string& path, std::string_view unit) {
  return unit.empty() ? path : fmt::format("{} [{}]", path, unit);
}

std::optional<NamedNumber> find_named_number(const YamlTree& model, const Field& entry,
                                             std::string& reason) {
  const std::string path = model.full_path(plain_spelling(entry.name()));
  std::string refusal;
  const std::vector<NumericKey> own = numbers_read(model, {}, refusal);
  std::optional<NumericKey> key = with_path(own, path);
  bool adds_a_part = false;
  if (!key) {
    const Override trial{path, yaml_scalar(entry["max"].text())};
    const std::vector<NumericKey> with_key = numbers_read(model, {trial}, refusal);
    adds_a_part = with_key.size() > own.size() + 1;
    key = with_path(with_key, path);
    if (key) key->value = std::nan("");
  }
  if (!key) {
    std::vector<std::string_view> paths;
    paths.reserve(own.size());
    for (const NumericKey& number : own) paths.push_back(number.path);
    reason = refusal.empty() ? "this key takes a whole number, bars or a word, not any number" +
                                   did_you_mean(path, paths)
                             : refusal;
    return std::nullopt;
  }
  const double min = entry["min"].quantity(key->dimension, key->range);
  const double max = entry["max"].quantity(key->dimension, key->range);
  if (max <= min) entry["max"].refuse_value("more than min");
  return NamedNumber{*key, {min, max}, adds_a_part};
}

}  // namespace bracewall
