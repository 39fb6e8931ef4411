#pragma once

#include <span>
#include <string>
#include <vector>

#include "tools/report/subject.h"

// How each member looks in the drawing of the wall, state by state.
namespace bracewall::report {

struct Look {
  std::string_view label;  ///< for the legend; empty: left out of it
  /// "line", "strut" (across a cell), "area", "dot", "ring", "none", or a sign of drawing.cpp.
  std::string_view shape;
  std::string_view colour;
  double least;  ///< the stroke's width at level 0, or an area's opacity
  double most;   ///< the same at the top level
};

/// In the order in which they are painted.
std::span<const Look> looks();

inline constexpr int top_level = 9;
inline constexpr int angle_steps = 60;  ///< in half a turn

struct Mark {
  int look;
  int level = 0;
  int angle = 0;  ///< of a strut
};

/// One mark for each member of a group, at each position of the slider.
struct Layer {
  const MeshGroup* group;
  std::vector<std::vector<Mark>> marks;
};

std::vector<Layer> layers(const Subject& subject);

}  // namespace bracewall::report
