#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "models/strength/sheet.h"
#include "models/wall/wall.h"

namespace bracewall::strength {

/// A closed form that gives a wall's lateral strength.
struct Formula {
  std::string name;   ///< its key in JSON and CSV: "hirosawa_mean"
  std::string title;  ///< what people read: "Hirosawa's shear strength (mean)"
  double strength = 0;
  std::string mode;
  /// The least of the limits is the wall's strength. The other formulas are second opinions.
  bool is_limit = false;
  Sheet sheet;
};

struct Inapplicable {
  std::string name;
  std::string title;
  std::string reason;
};

struct WallStrength {
  std::vector<Formula> formulas;  ///< those that apply, in the order of formula_names()
  std::vector<Inapplicable> inapplicable;
  std::vector<Sheet> parts;  ///< columns, beam, side joints, stiffness: none is a wall's strength
  std::vector<std::string> warnings;

  /// Each is null if there is no such formula.
  [[nodiscard]] const Formula* governing() const;
  [[nodiscard]] const Formula* runner_up() const;
  [[nodiscard]] const Formula* find(std::string_view name) const;
};

/// Every formula that can apply to some wall, for the columns of a table.
std::vector<std::string> formula_names();

/// Evaluates the wall as it is drawn, with the published coefficients whatever the model overrides.
/// A formula that cannot take the wall is listed with its reason; nothing is thrown.
WallStrength wall_strength(const wall::Wall& wall);

/// Every sheet, then a table of the strengths.
std::string wall_strength_text(const WallStrength& strength);

}  // namespace bracewall::strength
