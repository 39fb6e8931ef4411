#include "solver/stepping/stability.h"

#include <fmt/core.h>

#include <cmath>

#include "materials/errors.h"

namespace bracewall {
namespace {

[[noreturn]] void refuse(const Equations& equations, int equation) {
  throw Refusal(
      fmt::format("the structure is a mechanism: nothing holds {}; add a support or a member",
                  equations.describe(equation)));
}

/// The translation that moves most, or the rotation if the mode has no translation to speak of.
int most_moved(const Equations& equations, const VectorXd& mode) {
  constexpr double rotation_weight = 1e-3;
  constexpr double round_off = 1e-6;  // among equals, the first is named
  int most = 0;
  double largest = 0;
  for (int equation = 0; equation < mode.size(); ++equation) {
    const double moved =
        std::abs(mode[equation]) * (equations.is_rotation(equation) ? rotation_weight : 1);
    if (moved > largest * (1 + round_off)) {
      most = equation;
      largest = moved;
    }
  }
  return most;
}

}  // namespace

// A factorisation reports only exact zero pivots, and round-off hides most. Inverse iteration on
// the slightly shifted matrix finds the softest mode instead; its strain energy then tells.
void refuse_mechanism(const Equations& equations, const SparseMatrix& initial_stiffness,
                      Factorisation& cholesky) {
  constexpr double no_stiffness = 2e-15;  // relative to the diagonal: round-off
  const int size = equations.count();
  VectorXd diagonal(size);
  VectorXd mode(size);
  for (int equation = 0; equation < size; ++equation) {
    diagonal[equation] = initial_stiffness.values[initial_stiffness.slot(equation, equation)];
    if (!(diagonal[equation] > 0)) refuse(equations, equation);
    // Any start will do that is uneven enough to hold some of every mode.
    mode[equation] = (1.5 + std::sin(equation)) / std::sqrt(diagonal[equation]);
  }

  SparseMatrix shifted = initial_stiffness;
  double shift = 1e-14;
  do {
    if (shift > 1) throw Refusal("the structure's stiffness is not a finite number");
    for (int equation = 0; equation < size; ++equation) {
      shifted.values[shifted.slot(equation, equation)] = diagonal[equation] * (1 + shift);
    }
    shift *= 10;
  } while (!cholesky.factorise(shifted));

  VectorXd force(size);
  for (int pass = 0; pass < 3; ++pass) {
    force = diagonal.cwiseProduct(mode);
    cholesky.solve(force.data(), mode.data());
    mode /= std::sqrt(mode.dot(diagonal.cwiseProduct(mode)));
  }
  force.setZero();
  initial_stiffness.add_product(1, mode.data(), force.data());
  if (mode.dot(force) < no_stiffness) refuse(equations, most_moved(equations, mode));
}

}  // namespace bracewall
