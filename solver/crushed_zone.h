#pragma once

#include <algorithm>
#include <limits>

#include "solver/structure.h"

namespace bracewall {

/// The rectangle round the crushed members of one part, in one half of the structure.
class CrushedZone {
public:
  void add(const Node& node) {
    left_ = std::min(left_, node.x);
    right_ = std::max(right_, node.x);
    bottom_ = std::min(bottom_, node.y);
    top_ = std::max(top_, node.y);
  }

  /// Its longer side, in mm.
  [[nodiscard]] double size() const { return std::max(right_ - left_, top_ - bottom_); }

private:
  static constexpr double far = std::numeric_limits<double>::infinity();

  double left_ = far;
  double right_ = -far;
  double bottom_ = far;
  double top_ = -far;
};

}  // namespace bracewall
