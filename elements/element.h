#pragma once

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <type_traits>

#include "materials/law.h"

// An element is immutable, and maps the displacements of its `size` freedoms to resisting forces:
//
//   ElementResponse<size, State> respond(const Vector<size>& u, const State& committed) const;
//   Matrix<size> stiffness(const Vector<size>& u, const State& committed, const Slopes&) const;
//   ElementReport<n> report(const Vector<size>& u, const State& state) const;
//
// An element made of springs that keep their directions also lists them, so that a factorised
// matrix can follow a change of slope cheaply:
//
//   StiffnessTerms<size, n> stiffness_terms(const Vector<size>& u, const State& committed,
//                                           const Slopes&) const;
//
// Displacements are small.

namespace bracewall {

template <int N>
using Vector = Eigen::Matrix<double, N, 1>;
template <int N>
using Matrix = Eigen::Matrix<double, N, N>;

template <int N, class State>
struct ElementResponse {
  Vector<N> force;
  State state;
};

/// The motion of a line member whose laws also follow a mean of its `Strain` over the members in
/// line with it. Such an element takes this in place of `u`, and has `own_strain(u)` and
/// `gauge_length()`. Its stiffness holds the other members' part of the mean.
template <int N, class Strain>
struct LineMotion {
  LineMotion(const Vector<N>& displacements, const Strain& of_others, double weight)
      : u(displacements), others(of_others), own_weight(weight) {}
  /// Of a member that stands alone.
  template <class Expression>
  LineMotion(const Eigen::MatrixBase<Expression>& displacements) : u(displacements) {
    if constexpr (!std::is_arithmetic_v<Strain>) others.setZero();
  }

  [[nodiscard]] Strain mean(const Strain& own) const { return others + own_weight * own; }

  Vector<N> u;
  Strain others{};
  double own_weight = 1;
};

template <std::size_t N>
struct ElementReport {
  std::array<double, N> values;
  Condition condition;
};

/// One spring's share of a stiffness matrix: slope · shape · shapeᵀ.
template <int N>
struct StiffnessTerm {
  double slope;
  Vector<N> shape;  ///< its deformation as a row over the freedoms; it never changes
};
template <int N, std::size_t count>
using StiffnessTerms = std::array<StiffnessTerm<N>, count>;

template <int N, std::size_t count>
Matrix<N> sum_of(const StiffnessTerms<N, count>& terms) {
  Matrix<N> matrix = Matrix<N>::Zero();
  for (const auto& [slope, shape] : terms) matrix.noalias() += (slope * shape) * shape.transpose();
  return matrix;
}

/// Which stiffness matrix is wanted. It steers the iteration only: forces come from the true laws.
struct Slopes {
  /// True: the derivative of the forces, which may be indefinite and unsymmetric. False: a
  /// symmetric positive stand-in, without coupling or geometric terms and with each slope raised to
  /// `floor`.
  bool exact = true;
  double floor = 0;  ///< a share of the initial stiffness

  [[nodiscard]] double operator()(double tangent, double initial) const {
    return exact ? tangent : std::max(tangent, floor * initial);
  }
};

}  // namespace bracewall
