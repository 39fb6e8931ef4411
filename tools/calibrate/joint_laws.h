#pragma once

#include <optional>
#include <type_traits>
#include <variant>
#include <vector>

#include "solver/structure.h"

// The questions of materials/sliding.h, put to whichever tangent law a joint has.
namespace bracewall::calibration {

/// The springs of one part all have the same kind of law.
inline TangentLaw joined(const TangentLaw& one, const TangentLaw& other) {
  return std::visit(
      [&](const auto& law) -> TangentLaw {
        return law.joined_with(std::get<std::decay_t<decltype(law)>>(other));
      },
      one);
}

inline std::vector<double> strengths(const Joint& joint) {
  return std::visit([](const auto& law) { return law.strengths(); }, joint.tangent);
}

inline std::optional<double> assumed_first_slip(const Joint& joint) {
  return std::visit([](const auto& law) { return law.assumed_first_slip(); }, joint.tangent);
}

}  // namespace bracewall::calibration
