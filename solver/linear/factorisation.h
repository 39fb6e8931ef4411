#pragma once

#include <memory>

#include "solver/linear/sparse_matrix.h"

namespace bracewall {

/// L·D·Lᵀ of symmetric positive definite matrices of one pattern, which is ordered once.
class Factorisation {
public:
  struct System {
    const double* right_side;
    double* solution;
  };

  virtual ~Factorisation() = default;

  /// False if the matrix is not positive definite.
  [[nodiscard]] virtual bool factorise(const SparseMatrix& matrix) = 0;
  /// Adds changes within the pattern to the factorised matrix (Davis and Hager, 2001). After false
  /// it must be factorised anew.
  [[nodiscard]] virtual bool update(const RankOneChanges& found) = 0;

  /// One system, or two for little more than the cost of one.
  virtual void solve(std::initializer_list<System> systems) = 0;
  void solve(const double* right_side, double* solution) { solve({System{right_side, solution}}); }

  /// About how many solves, and how many rank-one changes, one factorisation costs.
  [[nodiscard]] virtual double cost_in_solves() const = 0;
  [[nodiscard]] virtual double cost_in_changes() const = 0;
};

std::unique_ptr<Factorisation> make_cholesky(const SparseMatrix& pattern);

}  // namespace bracewall
