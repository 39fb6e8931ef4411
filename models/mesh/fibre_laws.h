#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "materials/fibre_laws.h"
#include "models/wall/wall.h"

// The laws of a column or beam of fibres, from its section. docs/theory/frame.md gives the sources.

namespace bracewall::mesh {

/// What holds each end of a member: the length of bar that can stretch in it, which is unbounded in
/// a footing and 0 where the bars end or have a joint's spring. Nothing if the end is not held.
using Supports = std::array<std::optional<double>, 2>;

/// How a member is held and loaded.
struct MemberSetting {
  Supports supports;
  /// Whether no panel presses on the member at a station.
  std::function<bool(double station)> is_free;
  /// The least shear strength of the stretch round a station.
  std::function<double(double station)> least_shear = [](double /*station*/) { return 0.0; };
};

/// The longest segment whose two sections still describe it: the hinge length where the member
/// bends freely, and twice that beside a panel.
double longest_segment(const wall::Section& section, bool is_free);

/// The laws of each segment of a member that has nodes at `stations`, which ascend.
std::vector<FibreLaws> fibre_laws(const wall::Section& section, std::span<const double> stations,
                                  const MemberSetting& setting);

}  // namespace bracewall::mesh
