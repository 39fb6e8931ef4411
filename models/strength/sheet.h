#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

// A calculation sheet as plain data. Numbers are in N, mm and MPa; each names its unit.

namespace bracewall::strength {

/// How far an equation can be trusted.
enum class Basis {
  source,    ///< stated in the cited paper, with its misprints corrected
  checked,   ///< agrees with an independent public implementation; the standard was not seen
  recalled,  ///< from memory and unconfirmed
  ours,      ///< this project's derivation or decision
};

std::string_view basis_name(Basis basis);

struct Value {
  std::string name;    ///< "tendon_yield_force"; of an input, its key in a `strength:` file
  std::string symbol;  ///< "Ny"
  std::variant<double, bool, std::string> value;
  std::string unit;      ///< "N", "N*mm", "MPa", "deg", "%"; empty for a pure number
  std::string equation;  ///< of an input: where it came from, unless the user gave it
  Basis basis = Basis::source;
  bool is_result = false;  ///< one of the few values that the method exists to give
};

struct Step {
  std::string title;
  std::vector<Value> values;
};

struct Table {
  struct Column {
    std::string name;
    std::string symbol;
    std::string unit;
  };
  std::string name;  ///< "moment_curvature"
  std::vector<Column> columns;
  std::vector<std::vector<std::optional<double>>> rows;
};

/// A lateral load at which one mechanism is reached.
struct Limit {
  std::string mode;  ///< "flexure", "shear", "sliding", or a method's own: "beam_yield"
  std::string symbol;
  double strength = 0;
};

struct Sheet {
  std::string method;  ///< as `strength.method` names it
  std::string title;
  std::string source;
  std::string scope;  ///< what the method assumes and leaves unchecked
  std::vector<Value> inputs;
  std::vector<Table> input_tables;
  std::vector<Step> steps;
  std::vector<Table> tables;
  /// The governing limit, then the runner-up, then the rest. Empty if the method gives no load.
  std::vector<Limit> limits;
  std::vector<std::string> warnings;
  std::vector<std::string> notes;

  /// The first computed number with this symbol, or else the input. Throws std::out_of_range.
  [[nodiscard]] double number(std::string_view symbol) const;
};

/// A number as people read it, to five figures: 377290 "N" gives "377.29" and "kN".
struct Shown {
  std::string number;
  std::string unit;
};
Shown shown(double value, std::string_view unit);
Shown shown(const Value& value);

/// "377.29 kN".
std::string with_unit(double value, std::string_view unit);

/// "beam_yield" gives "beam yield".
std::string in_words(std::string_view name);

/// The whole sheet for a terminal.
std::string sheet_text(const Sheet& sheet);

}  // namespace bracewall::strength
