#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "models/strength/adapters/cut.h"

namespace bracewall::strength {

/// The flexural mechanism that the least load forms, by the fully plastic moments of the cuts.
struct Hinges {
  Cut lower;
  std::optional<Cut> upper;  ///< if the top cannot rotate
};

Hinges first_hinges(const wall::Wall& wall);

/// The sheet of the lower hinge, with the base shear of the whole mechanism as its limit in
/// flexure. `evaluate` gives a cut's sheet, whose moment has the symbol `moment`.
Sheet flexural_mechanism(const wall::Wall& wall, const Hinges& hinges,
                         const std::function<Sheet(const Cut&)>& evaluate, std::string_view moment);

}  // namespace bracewall::strength
