#pragma once

#include "elements/chord.h"
#include "elements/element.h"

namespace bracewall {

/// A Timoshenko beam. Freedoms: x, y and rotation of end a, then of end b.
class ElasticBeam {
public:
  static constexpr int size = 6;
  struct State {};

  /// EA, EI and G·As; a G·As of 0 leaves out shear deformation.
  ElasticBeam(const Chord& chord, double axial_rigidity, double bending_rigidity,
              double shear_rigidity, bool p_delta);

  [[nodiscard]] ElementResponse<size, State> respond(const Vector<size>& u,
                                                     const State& committed) const;
  [[nodiscard]] Matrix<size> stiffness(const Vector<size>& u, const State& committed,
                                       const Slopes& slopes) const;
  /// Axial force, shear force and the two end moments.
  [[nodiscard]] ElementReport<4> report(const Vector<size>& u, const State& state) const;

private:
  struct Forces {
    double axial;
    double moment_a;
    double moment_b;
  };
  [[nodiscard]] Forces forces(const Vector<size>& u) const;

  Chord chord_;
  double axial_stiffness_;
  double near_end_stiffness_;
  double far_end_stiffness_;
  bool p_delta_;
};

}  // namespace bracewall
