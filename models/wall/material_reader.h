#pragma once

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

Concrete read_concrete(const Entry& entry);

/// What bars may be spread over.
struct Spread {
  double length = 0;  ///< for bars with a spacing; 0 rules them out
  double area = 0;    ///< for a ratio; 0 only where the map refuses one
};

/// From the steel keys of a map, which has been checked.
Bars read_bars(const Entry& entry, Spread spread = {});
Bars read_required_bars(const Entry& entry, Spread spread = {});

/// From `bars` with a spacing, or `ratio`.
SpacedBars read_spaced_bars(const Entry& entry, double thickness);
/// The same, but "D6@50" is a closed hoop with two legs.
SpacedBars read_hoops(const Entry& entry, double width);

}  // namespace bracewall::wall
