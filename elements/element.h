#pragma once

#include <Eigen/Core>

#include <algorithm>
#include <array>

#include "materials/law.h"

// An element is immutable, and maps the displacements of its `size` freedoms to resisting forces:
//
//   ElementResponse<size, State> respond(const Vector<size>& u, const State& committed) const;
//   Matrix<size> stiffness(const Vector<size>& u, const State& committed, const Slopes&) const;
//   ElementReport<n> report(const Vector<size>& u, const State& state) const;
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

template <std::size_t N>
struct ElementReport {
  std::array<double, N> values;
  Condition condition;
};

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
