#pragma once

#include <cmath>

namespace bracewall::strength {

/// tanθ of the strongest arch through a member, measured from the member's axis.
inline double arch_slope(double length, double depth) {
  return depth / (std::hypot(length, depth) + length);  // (√(L² + D²) − L)/D without cancelling
}

}  // namespace bracewall::strength
