#include "elements/fibre_member.h"

#include <cmath>

namespace bracewall {
namespace {

constexpr int shear_displacement = 7;
constexpr int axial_force = 0;  // in State::forces

}  // namespace

FibreMember::FibreMember(const Chord& chord, const FibreLaws& laws, bool p_delta)
    : chord_(chord),
      section_(laws.section),
      shear_strength_(laws.shear_strength),
      shear_(laws.shear),
      hinge_length_(laws.hinge_length),
      yield_curvature_(laws.yield_curvature),
      yield_rotation_(laws.yield_rotation),
      p_delta_(p_delta),
      lengths_{chord.length() / 2 + laws.penetration[0], chord.length() / 2 + laws.penetration[1]} {
  require(laws.penetration[0] >= 0 && laws.penetration[1] >= 0 && laws.hinge_length > 0 &&
              laws.yield_rotation > 0,
          "a fibre member needs a hinge length and a yield rotation above 0");
  const double per_length = 1 / chord.length();
  shapes_[0] << chord.elongation().transpose() / 2, 1, 0,  //
      -chord.rotation_a().transpose(), 0, per_length;
  shapes_[1] << chord.elongation().transpose() / 2, -1, 0,  //
      chord.rotation_b().transpose(), 0, -per_length;
}

FibreMember::Strain FibreMember::own_strain(const Vector<size>& u, const State& committed) const {
  Strain strains;
  for (const int end : {0, 1}) {
    strains.col(end) << shapes_[end] * u, committed.shear.travel / 2;
    strains.col(end) /= lengths_[end];
  }
  return strains;
}

// One inclined crack crosses all the segments of a hinge, so the slip of each weakens them all.
Response<CrackingShear::State> FibreMember::shear(const Motion& motion,
                                                  const State& committed) const {
  const double ductility =
      (committed.most_curvature - yield_curvature_) * hinge_length_ / yield_rotation_;
  const double hinge_travel = motion.means.row(2).maxCoeff() * hinge_length_;
  return shear_.respond(motion.u[shear_displacement],
                        shear_strength_.strength(-committed.forces[axial_force], ductility),
                        std::max(hinge_travel - committed.shear.travel, 0.0), committed.shear);
}

ElementResponse<FibreMember::size, FibreMember::State> FibreMember::respond(
    const Motion& motion, const State& committed) const {
  ElementResponse<size, State> response{Vector<size>::Zero(), {}};
  auto& [force, state] = response;
  state.most_curvature = committed.most_curvature;
  std::array<Vector<2>, 2> carried;
  for (const int end : {0, 1}) {
    const Vector<2> mean = motion.means.col(end).head<2>();
    carried[end] = section_.forces(shapes_[end] * motion.u / lengths_[end], mean,
                                   committed.sections[end], state.sections[end]);
    force += shapes_[end].transpose() * carried[end];
    state.most_curvature = std::max(state.most_curvature, std::abs(mean[1]));
  }
  const auto spring = shear(motion, committed);
  force[shear_displacement] += spring.force;
  state.shear = spring.state;

  const double tension = (carried[0][0] + carried[1][0]) / 2;
  if (p_delta_) force.head<6>() += chord_.p_delta_force(motion.u.head<6>(), tension);
  state.forces = {tension, spring.force, -carried[0][1], carried[1][1]};
  return response;
}

Matrix<FibreMember::size> FibreMember::stiffness(const Motion& motion, const State& committed,
                                                 const Slopes& slopes) const {
  Matrix<size> matrix = Matrix<size>::Zero();
  Eigen::Matrix<double, 1, size> tension_rate = Eigen::Matrix<double, 1, size>::Zero();
  for (const int end : {0, 1}) {
    const Matrix<2> section =
        section_.stiffness(shapes_[end] * motion.u / lengths_[end], motion.means.col(end).head<2>(),
                           committed.sections[end], slopes);
    const Eigen::Matrix<double, 2, size> rates = section / lengths_[end] * shapes_[end];
    matrix += shapes_[end].transpose().lazyProduct(rates);
    tension_rate += rates.row(0) / 2;
  }
  matrix(shear_displacement, shear_displacement) +=
      slopes(shear(motion, committed).tangent, shear_.initial_stiffness());
  if (slopes.exact && p_delta_) {
    const Vector<6> ends = motion.u.head<6>();
    const double tension = respond(motion, committed).state.forces[axial_force];
    matrix.topLeftCorner<6, 6>() += chord_.p_delta_stiffness(ends, tension, 0);
    matrix.topRows<6>() += chord_.p_delta_force(ends, 1) * tension_rate;
  }
  return matrix;
}

ElementReport<4> FibreMember::report(const Motion& /*motion*/, const State& state) const {
  return {state.forces, section_.condition(state.sections[0]) |
                            section_.condition(state.sections[1]) |
                            CrackingShear::condition(0, state.shear)};
}

}  // namespace bracewall
