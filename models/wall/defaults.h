#pragma once

#include <optional>
#include <string>

#include "models/input/yaml/entry.h"
#include "models/wall/wall.h"

namespace bracewall::wall {

/// The defaults that depend on the file's format, or on `method: published`.
/// docs/reference/wall-file.md has the same table. A key that the file gives always wins.
struct Defaults {
  Method method;  ///< unless a crack angle is given, which asks for fixed braces
  std::optional<double> crack_angle;
  /// The published braces leave the axial load to columns. In a panel with none, and no vertical
  /// concrete, that load spreads the braces and yields the bars.
  bool vertical_concrete_if_bare;
  MemberModel member_model;
  double key_when_open;
  double dowel_when_open;
  double open_width;
  double bearing;
};

/// Hoshi and Mochizuki's bearing strength of a joint, over fc.
inline constexpr double published_bearing = 0.8;

/// The column of the table that holds for the `wall:` key of a file.
const Defaults& defaults_of(const Entry& wall);

/// The method that the wall names, or else its default.
Method read_method(const Entry& wall);

/// One line on what the newest format would change in this wall; empty if nothing.
std::string newer_format_note(const Field& field);

}  // namespace bracewall::wall
