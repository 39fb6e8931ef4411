#include "elements/frame_member.h"

namespace bracewall {
namespace {

constexpr int uniform_bending = 6;
constexpr int shear_displacement = 7;

Vector<8> extended(const Vector<6>& ends, double per_bending, double per_shear) {
  Vector<8> row;
  row << ends, per_bending, per_shear;
  return row;
}

}  // namespace

/// Each spring's deformation as a row over the freedoms, and its response.
template <class Bending>
struct FrameMember<Bending>::Springs {
  Vector<size> elongation;
  Vector<size> rotation_a;
  Vector<size> rotation_b;
  Response<MemberAxial::State> axial;
  Response<typename Bending::State> end_a;
  Response<typename Bending::State> end_b;
  Response<Softening::State> shear;
  double uniform_stiffness;
  double axial_force_per_slip;
};

template <class Bending>
auto FrameMember<Bending>::springs(const Vector<size>& u, const State& committed) const -> Springs {
  const double per_length = 1 / chord_.length();
  const Vector<size> elongation = extended(chord_.elongation(), 0, 0);
  const Vector<size> rotation_a = extended(chord_.rotation_a(), -per_length, -per_length);
  const Vector<size> rotation_b = extended(chord_.rotation_b(), per_length, -per_length);
  const auto shear = shear_.respond(u[shear_displacement], committed.shear);

  const double strain = elongation.dot(u) * per_length;
  const double gap = shortening_per_slip_ * shear.state.travel * per_length;
  const bool in_gap = strain < 0 && strain + gap > 0;
  auto axial = axial_.respond(strain < 0 ? std::min(strain + gap, 0.0) : strain, committed.axial);
  if (in_gap) axial.tangent = 0;
  const double travel_rate =
      std::copysign(1 - shear.tangent / shear_.initial_stiffness(), shear.force);
  return {elongation,
          rotation_a,
          rotation_b,
          axial,
          bending_.respond(rotation_a.dot(u), committed.end_a),
          bending_.respond(rotation_b.dot(u), committed.end_b),
          shear,
          bending_.initial_stiffness() * per_length * per_length,
          strain < 0 ? axial.tangent * shortening_per_slip_ * travel_rate * per_length : 0};
}

template <class Bending>
auto FrameMember<Bending>::respond(const Vector<size>& u, const State& committed) const
    -> ElementResponse<size, State> {
  const Springs s = springs(u, committed);
  Vector<size> force =
      s.axial.force * s.elongation + s.end_a.force * s.rotation_a + s.end_b.force * s.rotation_b;
  force[uniform_bending] += s.uniform_stiffness * u[uniform_bending];
  force[shear_displacement] += s.shear.force;
  if (p_delta_)
    force.template head<6>() += chord_.p_delta_force(u.template head<6>(), s.axial.force);
  return {force, {s.axial.state, s.end_a.state, s.end_b.state, s.shear.state}};
}

template <class Bending>
auto FrameMember<Bending>::stiffness_terms(const Vector<size>& u, const State& committed,
                                           const Slopes& slopes) const -> StiffnessTerms<size, 4> {
  const Springs s = springs(u, committed);
  return {{{slopes(s.axial.tangent, axial_.initial_stiffness()) / chord_.length(), s.elongation},
           {slopes(s.end_a.tangent, bending_.initial_stiffness()), s.rotation_a},
           {slopes(s.end_b.tangent, bending_.initial_stiffness()), s.rotation_b},
           {slopes(s.shear.tangent, shear_.initial_stiffness()),
            Vector<size>::Unit(shear_displacement)}}};
}

template <class Bending>
auto FrameMember<Bending>::stiffness(const Vector<size>& u, const State& committed,
                                     const Slopes& slopes) const -> Matrix<size> {
  const auto terms = stiffness_terms(u, committed, slopes);
  const Springs s = springs(u, committed);
  Matrix<size> matrix = sum_of(terms);
  matrix(uniform_bending, uniform_bending) += s.uniform_stiffness;
  if (!slopes.exact) return matrix;
  matrix.col(shear_displacement) += s.axial_force_per_slip * s.elongation;
  if (p_delta_) {
    matrix.col(shear_displacement).template head<6>() +=
        chord_.p_delta_force(u.template head<6>(), s.axial_force_per_slip);
    matrix.template topLeftCorner<6, 6>() +=
        chord_.p_delta_stiffness(u.template head<6>(), s.axial.force, terms[0].slope);
  }
  return matrix;
}

template <class Bending>
ElementReport<4> FrameMember<Bending>::report(const Vector<size>& u, const State& state) const {
  const Springs s = springs(u, state);
  const Condition condition =
      axial_.condition(0, state.axial) | bending_.condition(0, state.end_a) |
      bending_.condition(0, state.end_b) | when(state.shear.travel > 0, Condition::failed_in_shear);
  return {{s.axial.force, s.shear.force, s.end_a.force, s.end_b.force}, condition};
}

template class FrameMember<Trilinear>;
template class FrameMember<Takeda>;

}  // namespace bracewall
