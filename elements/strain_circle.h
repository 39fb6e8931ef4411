#pragma once

#include <cmath>

namespace bracewall {

/// Mohr's circle of strain. θ is the direction of the greater principal strain.
struct StrainCircle {
  StrainCircle(double x, double y, double gamma)
      : centre((x + y) / 2), radius(std::sqrt((x - y) * (x - y) + gamma * gamma) / 2) {
    if (radius == 0) return;
    const double per_diameter = 0.5 / radius;
    cos_twice = (x - y) * per_diameter;
    sin_twice = gamma * per_diameter;
  }

  double centre;
  double radius;
  double cos_twice = 1;
  double sin_twice = 0;
};

}  // namespace bracewall
