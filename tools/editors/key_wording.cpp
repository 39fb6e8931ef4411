#include "tools/editors/key_wording.h"

#include <fmt/core.h>

#include <cmath>

#include "models/input/text/text.h"

namespace bracewall {
namespace {

/// A larger unit, and the value in the base unit from which it reads better.
struct Preferred {
  Dimension dimension;
  std::string_view unit;
  double from;
};

constexpr Preferred preferred_units[] = {
    {Dimension::ratio, "%", 0},   {Dimension::angle, "deg", 0},  {Dimension::length, "m", 1e4},
    {Dimension::area, "m2", 1e6}, {Dimension::force, "MN", 1e6}, {Dimension::stress, "GPa", 3000}};

std::string with_unit(double value, Dimension dimension) {
  if (value == 0) return "0";
  std::string_view unit = base_unit(dimension);
  for (const Preferred& larger : preferred_units) {
    if (larger.dimension != dimension || std::abs(value) < larger.from) continue;
    unit = larger.unit;
    value /= parse_unit(unit).value_or(Unit{}).factor;
  }
  return std::string(trimmed(fmt::format("{:g} {}", value, unit)));
}

std::string range_in_words(const Form& form) {
  const auto is_open = [](const Bound& bound) { return std::isinf(bound.value); };
  const auto said = [&](const Bound& bound) {
    return bound.rule.empty() ? with_unit(bound.value, form.dimension) : std::string(bound.rule);
  };
  const std::string_view kind = dimension_name(form.dimension);
  if (is_open(form.low)) {
    return is_open(form.high) ? std::string(kind) : "up to " + said(form.high);
  }
  if (is_open(form.high)) {
    return fmt::format("{} {} {}", kind, form.low.is_allowed ? "from" : "above", said(form.low));
  }
  std::string low = said(form.low);
  const std::string high = said(form.high);
  if (!form.low.is_allowed) return fmt::format("above {}, up to {}", low, high);
  const bool has_rule = !form.low.rule.empty() || !form.high.rule.empty();
  if (!has_rule && form.low.value == -form.high.value) return "±" + high;
  if (has_rule || low.find('-') != std::string::npos) return fmt::format("{} to {}", low, high);
  const std::size_t unit = low.find(' ');
  if (unit != std::string::npos && high.ends_with(low.substr(unit))) low.resize(unit);
  return fmt::format("{}–{}", low, high);
}

std::string in_code(std::string_view word) {
  return fmt::format("`{}`", word);
}

}  // namespace

std::string allowed_values(const Form& form) {
  switch (form.kind) {
    case Form::Kind::quantity:
    case Form::Kind::count:
      return range_in_words(form);
    case Form::Kind::flag:
      return "`true` or `false`";
    case Form::Kind::text:
      return "text";
    case Form::Kind::bars:
      return "bars";
    case Form::Kind::word: {
      std::vector<std::string> words;
      words.reserve(form.words.size());
      for (const std::string_view word : form.words) words.push_back(in_code(word));
      return listed(std::vector<std::string_view>(words.begin(), words.end()));
    }
    case Form::Kind::map:
      break;
  }
  return "";
}

std::string default_in_words(const Key& key) {
  struct InWords {
    Dimension dimension;

    std::string operator()(Required) const { return "required"; }
    std::string operator()(double value) const { return with_unit(value, dimension); }
    std::string operator()(int value) const { return std::to_string(value); }
    std::string operator()(bool value) const { return in_code(value ? "true" : "false"); }
    std::string operator()(Word word) const { return in_code(word.text); }
    std::string operator()(Rule rule) const { return std::string(rule.text); }
  };
  return std::visit(InWords{key.forms.front().dimension}, key.fallback);
}

}  // namespace bracewall
