#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "models/strength/keys.h"

// What the flexural methods share. A depth runs from the compressed edge; compression is positive.

namespace bracewall::strength {

/// A layer of bars.
struct BarLayer {
  double depth = 0;
  double area = 0;
  double yield_stress = 0;

  void describe(Keys& keys);
};

/// A layer of bars whose area does not matter apart from its yield force.
struct ForceLayer {
  double depth = 0;
  double yield_force = 0;

  void describe(Keys& keys);
};

/// Refuses a layer of the list `key` that lies deeper than the section.
void require_inside(std::span<const ForceLayer> layers, double length, std::string_view key);
std::vector<ForceLayer> yield_forces(std::span<const BarLayer> bars);

/// A force and its moment about the compressed edge.
struct Resultant {
  double force = 0;
  double edge_moment = 0;

  void add(double part, double depth) {
    force += part;
    edge_moment += part * depth;
  }
  /// Positive when it compresses the edge.
  [[nodiscard]] double moment_about(double depth) const { return force * depth - edge_moment; }
};

/// Where a function that is negative at `low` and not at `high` changes sign.
double bisect(const std::function<double(double)>& function, double low, double high);

enum class CompressedBars { yield, are_ignored };

struct PlasticBalance {
  double neutral_axis = 0;
  Resultant bars;
};

/// Balances the axial load with yielded layers and `spread_force(xn)`, which must rise steadily.
/// If the load falls inside the step that a layer makes, the axis lies on that layer, which takes
/// the force that closes the balance. Throws Inadmissible if no axis within `length` will do.
PlasticBalance balance_plastic(const std::function<double(double)>& spread_force,
                               std::span<const ForceLayer> layers, CompressedBars compressed,
                               double length, double axial_load);

}  // namespace bracewall::strength
