#include "models/strength/calculation.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace bracewall::strength {
namespace {

/// A bound written in another unit may miss by the rounding of its conversion.
constexpr double rounding = 1e-12;

bool exceeds(double value, double bound) {
  return value > bound + rounding * std::abs(bound);
}

Table::Column column(const Key& key) {
  return {std::string(key.name), std::string(key.symbol),
          std::string(base_unit(key.kind.dimension))};
}

/// Checks each input and copies it to the sheet: a list's items as the rows of a table.
class InputLister : public Keys {
public:
  explicit InputLister(Sheet& sheet) : sheet_(sheet) {}

  void required(const Key& key, double& value) override { add(key, value); }
  void optional(const Key& key, double& value) override { add(key, value); }
  void optional(const Key& key, std::optional<double>& value) override { add(key, value); }

  void numbers(const Key& key, std::vector<double>& values) override {
    Table table{std::string(key.name), {column(key)}};
    for (const double value : values) {
      check(key, value);
      table.rows.push_back({value});
    }
    sheet_.input_tables.push_back(std::move(table));
  }

  void flag(std::string_view name, bool& value) override {
    sheet_.inputs.push_back({std::string(name), "", value});
  }

  void choice(std::string_view name, std::span<const std::string_view> words,
              std::size_t& position) override {
    sheet_.inputs.push_back({std::string(name), "", std::string(words[position])});
  }

private:
  static void check(const Key& key, double value) {
    if (key.kind.range.contains(value)) return;
    throw Inadmissible(
        key.name, fmt::format("{} {} is {}; the formula takes {}", in_words(key.name), key.symbol,
                              with_unit(value, base_unit(key.kind.dimension)),
                              describe_allowed(key.kind.dimension, key.kind.range)));
  }

  void add(const Key& key, std::optional<double> value) {
    if (value) check(key, *value);
    Table::Column head = column(key);
    if (in_list_) {
      Table& table = sheet_.input_tables.back();
      if (table.rows.size() == 1) table.columns.push_back(std::move(head));
      table.rows.back().push_back(value);
    } else if (value) {
      sheet_.inputs.push_back({head.name, head.symbol, *value, head.unit});
    }
  }

  std::size_t list_size(std::string_view name, std::size_t size, std::size_t fewest) override {
    require(size >= fewest, name, fmt::format("the formula needs {}", in_words(name)));
    if (size > 0) sheet_.input_tables.push_back({std::string(name)});
    return size;
  }

  void list_item(std::string_view /*name*/, std::size_t /*index*/, Record item) override {
    sheet_.input_tables.back().rows.emplace_back();
    in_list_ = true;
    item.describe(*this);
    in_list_ = false;
  }

  Sheet& sheet_;
  bool in_list_ = false;
};

}  // namespace

void require(bool condition, std::string_view key, std::string_view cause) {
  if (!condition) throw Inadmissible(key, std::string(cause));
}

void require_at_most(double value, double most, std::string_view unit, std::string_view key,
                     std::string_view what) {
  if (!exceeds(value, most)) return;
  throw Inadmissible(key, fmt::format("{} is more than {}, {}", with_unit(value, unit), what,
                                      with_unit(most, unit)));
}

void require_below(double value, double bound, std::string_view unit, std::string_view key,
                   std::string_view what) {
  if (exceeds(bound, value)) return;
  throw Inadmissible(key, fmt::format("{} must be less than {}, {}", with_unit(value, unit), what,
                                      with_unit(bound, unit)));
}

std::string item_key(std::string_view list, std::size_t index, std::string_view key) {
  return fmt::format("{}.{}.{}", list, index, key);
}

Calculation::Calculation(Sheet sheet) : sheet_(std::move(sheet)) {}

Calculation::~Calculation() = default;

void Calculation::start(const About& about, Keys::Record inputs) {
  sheet_.method = about.method;
  sheet_.title = about.title;
  sheet_.source = about.source;
  sheet_.scope = about.scope;
  InputLister lister(sheet_);
  inputs.describe(lister);
}

void Calculation::step(std::string_view title, Basis basis) {
  sheet_.steps.push_back({std::string(title)});
  basis_ = basis;
}

Value& Calculation::add(std::string_view symbol, std::string_view name, std::string_view equation,
                        std::optional<Basis> basis) {
  return sheet_.steps.back().values.emplace_back(Value{std::string(name), std::string(symbol), 0.0,
                                                       "", std::string(equation),
                                                       basis.value_or(basis_)});
}

double Calculation::value(std::string_view symbol, std::string_view name, std::string_view unit,
                          std::string_view equation, double number, std::optional<Basis> basis) {
  if (!std::isfinite(number)) {
    throw Inadmissible("", fmt::format("the {} {} = {} has no finite value with these inputs",
                                       in_words(name), symbol, equation));
  }
  Value& added = add(symbol, name, equation, basis);
  added.value = number + 0.0;  // −0 becomes 0
  added.unit = unit;
  return number;
}

double Calculation::result(std::string_view symbol, std::string_view name, std::string_view unit,
                           std::string_view equation, double number, std::optional<Basis> basis) {
  value(symbol, name, unit, equation, number, basis);
  sheet_.steps.back().values.back().is_result = true;
  return number;
}

double Calculation::limited(std::string_view symbol, std::string_view name, std::string_view unit,
                            std::string_view equation, double number, double low, double high) {
  const double used = std::clamp(number, low, high);
  if (exceeds(number, high) || exceeds(low, number)) {
    warn(fmt::format("{} {} = {} is {}, outside the formula's range; {} is used", in_words(name),
                     symbol, equation, with_unit(number, unit), with_unit(used, unit)));
  }
  return value(symbol, name, unit, fmt::format("{}, limited to {:.4g}…{:.4g}", equation, low, high),
               used);
}

bool Calculation::fact(std::string_view symbol, std::string_view name, std::string_view condition,
                       bool holds, std::optional<Basis> basis) {
  add(symbol, name, condition, basis).value = holds;
  return holds;
}

void Calculation::verdict(std::string_view symbol, std::string_view name, std::string_view word) {
  Value& added = add(symbol, name, "", {});
  added.value = std::string(word);
  added.is_result = true;
}

void Calculation::table(std::string_view name, std::initializer_list<Key> columns) {
  Table& table = sheet_.tables.emplace_back(Table{std::string(name)});
  for (const Key& key : columns) table.columns.push_back(column(key));
}

void Calculation::row(std::initializer_list<double> cells) {
  Table& table = sheet_.tables.back();
  if (!std::ranges::all_of(cells, [](double cell) { return std::isfinite(cell); })) {
    throw Inadmissible("", fmt::format("the {} has no finite value", in_words(table.name)));
  }
  table.rows.emplace_back(cells.begin(), cells.end());
}

void Calculation::tested(std::string_view what, double number, double low, double high,
                         std::string_view unit) {
  if (!exceeds(number, high) && !exceeds(low, number)) return;
  const std::string range =
      low == high
          ? "every test had " + with_unit(low, unit)
          : fmt::format("the tests cover {} to {}", shown(low, unit).number, with_unit(high, unit));
  warn(fmt::format("{} is {}, outside the tested range: {}", what, with_unit(number, unit), range));
}

void Calculation::warn(std::string_view text) {
  sheet_.warnings.emplace_back(text);
}

void Calculation::note(std::string_view text) {
  sheet_.notes.emplace_back(text);
}

void Calculation::origin(std::string_view key, std::string_view text) {
  for (Value& input : sheet_.inputs) {
    if (input.name == key) input.equation = text;
  }
}

void Calculation::limit(std::string_view mode, std::string_view symbol, double strength) {
  const auto stronger = std::ranges::find_if(
      sheet_.limits, [&](const Limit& other) { return exceeds(other.strength, strength); });
  sheet_.limits.insert(stronger, {std::string(mode), std::string(symbol), strength});
}

void Calculation::later_limit(std::string_view mode, std::string_view symbol, double strength) {
  sheet_.limits.push_back({std::string(mode), std::string(symbol), strength});
}

Sheet Calculation::finish() {
  return std::move(sheet_);
}

}  // namespace bracewall::strength
