#pragma once

#include <cmath>

#include "elements/element.h"

namespace bracewall {

/// The geometry of a line member: how its deformations follow from x, y and rotation of end a, then
/// of end b.
class Chord {
public:
  /// (dx, dy) runs from a to b.
  Chord(double dx, double dy) : length_(std::hypot(dx, dy)), x_(dx / length_), y_(dy / length_) {
    require(length_ > 0, "a line member needs a length above 0");
  }

  [[nodiscard]] double length() const { return length_; }
  [[nodiscard]] Vector<6> elongation() const { return Vector<6>{-x_, -y_, 0, x_, y_, 0}; }
  /// The chord's own rotation.
  [[nodiscard]] Vector<6> sway() const { return Vector<6>{y_, -x_, 0, -y_, x_, 0} / length_; }
  /// The end rotations, measured from the chord.
  [[nodiscard]] Vector<6> rotation_a() const { return Vector<6>::Unit(2) - sway(); }
  [[nodiscard]] Vector<6> rotation_b() const { return Vector<6>::Unit(5) - sway(); }

  /// The couple N·v/L of an axial force N (tension positive) on the swayed chord.
  [[nodiscard]] Vector<6> p_delta_force(const Vector<6>& u, double axial_force) const {
    return axial_force * length_ * sway().dot(u) * sway();
  }

  /// Its derivative. `axial_stiffness` is that of N with respect to the elongation.
  [[nodiscard]] Matrix<6> p_delta_stiffness(const Vector<6>& u, double axial_force,
                                            double axial_stiffness) const {
    return length_ * sway() *
           (axial_force * sway() + sway().dot(u) * axial_stiffness * elongation()).transpose();
  }

private:
  double length_;
  double x_;
  double y_;
};

}  // namespace bracewall
