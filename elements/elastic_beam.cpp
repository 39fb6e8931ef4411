#include "elements/elastic_beam.h"

namespace bracewall {

ElasticBeam::ElasticBeam(const Chord& chord, double axial_rigidity, double bending_rigidity,
                         double shear_rigidity, bool p_delta)
    : chord_(chord), axial_stiffness_(axial_rigidity / chord.length()), p_delta_(p_delta) {
  require(axial_rigidity > 0 && bending_rigidity > 0 && shear_rigidity >= 0,
          "a beam needs rigidities above 0");
  const double length = chord.length();
  const double shear_share =
      shear_rigidity > 0 ? 12 * bending_rigidity / (shear_rigidity * length * length) : 0;
  const double unit = bending_rigidity / (length * (1 + shear_share));
  near_end_stiffness_ = (4 + shear_share) * unit;
  far_end_stiffness_ = (2 - shear_share) * unit;
}

ElasticBeam::Forces ElasticBeam::forces(const Vector<size>& u) const {
  const double sway = chord_.sway().dot(u);
  const double a = u[2] - sway;
  const double b = u[5] - sway;
  return {axial_stiffness_ * chord_.elongation().dot(u),
          near_end_stiffness_ * a + far_end_stiffness_ * b,
          far_end_stiffness_ * a + near_end_stiffness_ * b};
}

ElementResponse<ElasticBeam::size, ElasticBeam::State> ElasticBeam::respond(
    const Vector<size>& u, const State& /*committed*/) const {
  const Forces ends = forces(u);
  Vector<size> force = ends.axial * chord_.elongation() + ends.moment_a * chord_.rotation_a() +
                       ends.moment_b * chord_.rotation_b();
  if (p_delta_) force += chord_.p_delta_force(u, ends.axial);
  return {force, {}};
}

Matrix<ElasticBeam::size> ElasticBeam::stiffness(const Vector<size>& u, const State& /*committed*/,
                                                 const Slopes& slopes) const {
  const Vector<size> a = chord_.rotation_a();
  const Vector<size> b = chord_.rotation_b();
  Matrix<size> matrix = axial_stiffness_ * chord_.elongation() * chord_.elongation().transpose() +
                        a * (near_end_stiffness_ * a + far_end_stiffness_ * b).transpose() +
                        b * (far_end_stiffness_ * a + near_end_stiffness_ * b).transpose();
  if (p_delta_ && slopes.exact) {
    matrix += chord_.p_delta_stiffness(u, forces(u).axial, axial_stiffness_);
  }
  return matrix;
}

ElementReport<4> ElasticBeam::report(const Vector<size>& u, const State& /*state*/) const {
  const Forces ends = forces(u);
  const double shear = (ends.moment_a + ends.moment_b) / chord_.length();
  return {{ends.axial, shear, ends.moment_a, ends.moment_b}, Condition::intact};
}

}  // namespace bracewall
