#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <regex>

#include "tools/editors/key_documents.h"
#include "tools/editors/key_wording.h"

namespace bracewall {
namespace {

using Json = nlohmann::ordered_json;
using Kind = Form::Kind;

constexpr std::size_t line_width = 130;

Json reference_to(std::string_view definition) {
  return {{"$ref", fmt::format("#/definitions/{}", definition)}};
}

Json number(double value) {
  return value == std::floor(value) ? Json(static_cast<long>(value)) : Json(value);
}

/// A schema's bounds judge plain numbers, and let a text such as "2.4 m" pass.
Json with_bounds(Json schema, const Form& form) {
  const auto is_fixed = [](const Bound& bound) {
    return bound.rule.empty() && std::isfinite(bound.value);
  };
  if (is_fixed(form.low)) {
    schema[form.low.is_allowed ? "minimum" : "exclusiveMinimum"] = number(form.low.value);
  }
  if (is_fixed(form.high)) schema["maximum"] = number(form.high.value);
  return schema;
}

std::string description(const Key& key) {
  std::string text(key.meaning);
  for (const Form& form : key.forms) {
    if (form.shape != Form::Shape::single) continue;
    if (form.kind != Kind::quantity && form.kind != Kind::count) continue;
    text += fmt::format(" Allowed: {}.", allowed_values(form));
    if (const std::string_view unit = base_unit(form.dimension); !unit.empty()) {
      text += fmt::format(" A plain number is in {}.", unit);
    }
  }
  const bool is_required = std::holds_alternative<Required>(key.fallback);
  text += is_required ? " Required." : fmt::format(" Default: {}.", default_in_words(key));
  static const std::regex link(R"(\[([^\]]*)\]\([^)]*\))");
  return std::regex_replace(text, link, "$1");
}

class Definitions {
public:
  explicit Definitions(Json& definitions) : definitions_(definitions) {}

  Json of(const KeyMap& map) {
    Json keys = Json::object();
    for (const Key* key : map.all_keys()) keys[std::string(key->name)] = of(*key);
    for (const KeyMap* part = &map; part != nullptr; part = part->traits.also) {
      if (part->traits.without.empty()) continue;
      keys[std::string(part->traits.without)] = {{"not", Json::object()},
                                                 {"doNotSuggest", true},
                                                 {"errorMessage", part->traits.why_without}};
    }
    Json schema{{"type", Json::array({"object", "null"})},
                {"additionalProperties", false},
                {"properties", keys}};
    if (map.traits.name.empty()) return schema;
    definitions_[std::string(map.traits.name)] = schema;
    return reference_to(map.traits.name);
  }

private:
  Json of(const Key& key) {
    Json schema;
    if (key.forms.size() == 1) {
      schema = of(key.forms.front());
    } else if (key.forms.back().shape == Form::Shape::single) {
      schema = reference_to("quantity");  // of several dimensions, so the reader must judge it
    } else {
      for (const Form& form : key.forms) schema["anyOf"].push_back(of(form));
    }
    if (const auto* value = std::get_if<double>(&key.fallback)) schema["default"] = number(*value);
    if (const auto* value = std::get_if<int>(&key.fallback)) schema["default"] = *value;
    if (const auto* value = std::get_if<bool>(&key.fallback)) schema["default"] = *value;
    if (const auto* word = std::get_if<Word>(&key.fallback)) schema["default"] = word->text;
    schema["description"] = description(key);
    return schema;
  }

  Json of(const Form& form) {
    Json one = one_value(form);
    if (form.shape == Form::Shape::single) return one;
    if (form.shape == Form::Shape::named) {
      return {{"type", Json::array({"object", "null"})}, {"additionalProperties", one}};
    }
    Json list{{"type", Json::array({"array", "null"})}, {"items", one}};
    if (form.most_items > 0) list["maxItems"] = form.most_items;
    return list;
  }

  Json one_value(const Form& form) {
    switch (form.kind) {
      case Kind::quantity:
        return with_bounds({{"title", dimension_name(form.dimension)},
                            {"type", Json::array({"number", "string"})}},
                           form);
      case Kind::count:
        return with_bounds({{"title", "a whole number"}, {"type", "integer"}}, form);
      case Kind::flag:
        return reference_to("flag");
      case Kind::text:
        return reference_to("text");
      case Kind::bars:
        return reference_to("bars");
      case Kind::word:
        return {{"enum", form.words}};
      case Kind::map:
        break;
    }
    return of(*form.map);
  }

  Json& definitions_;
};

/// What fits stays on one line, so that the definitions which are written by hand remain legible.
std::string laid_out(const Json& value, std::size_t indent) {
  if (!value.is_structured()) return value.dump();
  std::string one_line;
  std::string lines;
  for (const auto& item : value.items()) {
    const std::string label = value.is_object() ? Json(item.key()).dump() + ": " : "";
    const std::string text = label + laid_out(item.value(), indent + 2);
    one_line += (one_line.empty() ? "" : ", ") + text;
    lines += fmt::format("{}\n{:{}}{}", lines.empty() ? "" : ",", "", indent + 2, text);
  }
  const bool is_flat =
      std::ranges::none_of(value, [](const Json& item) { return item.is_object(); });
  const bool fits = indent + one_line.size() <= line_width;
  const bool stays_whole = (is_flat || fits) && one_line.find('\n') == std::string::npos;
  const std::string inside = stays_whole ? one_line : fmt::format("{}\n{:{}}", lines, "", indent);
  return value.is_object() ? "{" + inside + "}" : "[" + inside + "]";
}

}  // namespace

std::string with_key_definitions(std::string_view schema, const KeyMap& top) {
  Json whole = Json::parse(schema);
  Definitions(whole.at("definitions")).of(top);
  return laid_out(whole, 0) + "\n";
}

}  // namespace bracewall
