#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "materials/errors.h"
#include "models/strength/keys.h"
#include "models/strength/sheet.h"

namespace bracewall::strength {

/// Inputs for which a method has no answer.
class Inadmissible : public Refusal {
public:
  /// `key` is the input most to blame, as in "bars.2.depth", or empty.
  Inadmissible(std::string_view key, const std::string& cause) : Refusal(cause), key_(key) {}

  [[nodiscard]] const std::string& key() const { return key_; }

private:
  std::string key_;
};

/// Throws Inadmissible, with `cause`, unless the condition holds.
void require(bool condition, std::string_view key, std::string_view cause);

/// Throws Inadmissible if `value` exceeds `most`, which `what` names: "the column's depth D".
void require_at_most(double value, double most, std::string_view unit, std::string_view key,
                     std::string_view what);
void require_below(double value, double bound, std::string_view unit, std::string_view key,
                   std::string_view what);

/// "bars.2.depth".
std::string item_key(std::string_view list, std::size_t index, std::string_view key);

struct About {
  std::string_view method;
  std::string_view title;
  std::string_view source;
  std::string_view scope;
};

/// Writes a sheet while a method computes, so that what is printed is what was used.
class Calculation {
public:
  /// Lists the inputs, and refuses one that is outside its Kind.
  template <class Inputs>
  Calculation(const About& about, Inputs inputs) {
    start(about, Keys::record(inputs));
  }
  /// Carries on with a finished sheet.
  explicit Calculation(Sheet sheet);
  ~Calculation();

  /// Starts a step, whose values have this basis unless they name their own.
  void step(std::string_view title, Basis basis);

  /// Records a number and returns it. Refuses one that is not finite.
  double value(std::string_view symbol, std::string_view name, std::string_view unit,
               std::string_view equation, double number, std::optional<Basis> basis = {});
  /// The same for a value that the sheet's summary repeats.
  double result(std::string_view symbol, std::string_view name, std::string_view unit,
                std::string_view equation, double number, std::optional<Basis> basis = {});
  /// The same for a number held within an empirical formula's bounds; warns if it had to be.
  double limited(std::string_view symbol, std::string_view name, std::string_view unit,
                 std::string_view equation, double number, double low, double high);
  bool fact(std::string_view symbol, std::string_view name, std::string_view condition, bool holds,
            std::optional<Basis> basis = {});
  void verdict(std::string_view symbol, std::string_view name, std::string_view word);

  /// Starts a table, to which `row` adds.
  void table(std::string_view name, std::initializer_list<Key> columns);
  void row(std::initializer_list<double> cells);

  /// Warns if the number lies outside the range that the method's tests covered.
  void tested(std::string_view what, double number, double low, double high,
              std::string_view unit = "");
  void warn(std::string_view text);
  void note(std::string_view text);
  /// Says where a derived input came from.
  void origin(std::string_view key, std::string_view text);

  /// Adds a limit in order of strength; on a tie the earlier one governs.
  void limit(std::string_view mode, std::string_view symbol, double strength);
  /// Adds a limit after the others, whatever its strength.
  void later_limit(std::string_view mode, std::string_view symbol, double strength);

  [[nodiscard]] Sheet finish();

private:
  void start(const About& about, Keys::Record inputs);
  Value& add(std::string_view symbol, std::string_view name, std::string_view equation,
             std::optional<Basis> basis);

  Sheet sheet_;
  Basis basis_ = Basis::source;
};

constexpr double square(double x) {
  return x * x;
}

}  // namespace bracewall::strength
