#pragma once

#include <optional>
#include <vector>

#include "models/mesh/mesh.h"
#include "models/strength/cross_check.h"
#include "solver/results/result.h"
#include "tools/compare/comparison.h"

namespace bracewall::report {

/// What the parts of a report draw on.
struct Subject {
  const Result& result;
  std::vector<const MeshState*> states;  ///< one for each position of the slider
  std::size_t peak_position;
  std::optional<strength::CrossCheck> check;  ///< of a wall
  std::vector<mesh::Derived> derived;
  std::optional<Comparison> comparison;

  [[nodiscard]] const Trace& trace() const { return result.trace; }
  [[nodiscard]] bool reverses() const { return exact_path(curve_of(trace())).legs.size() > 1; }
};

/// One quantity of every member of a group. Zeros if the group does not report it.
std::vector<double> quantity(const Subject& subject, const MeshState& state, const MeshGroup& group,
                             std::string_view name);

/// The same for what does not change, such as an area.
std::vector<double> property(const MeshGroup& group, std::string_view name);

std::vector<double> scaled(std::vector<double> values, double factor);

/// "0.512 % drift and 803.2 kN".
std::string row_in_words(const Trace& trace, std::size_t row);

}  // namespace bracewall::report
