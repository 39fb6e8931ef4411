#pragma once

#include <memory>

#include "solver/sparse_matrix.h"

namespace bracewall {

/// Factorises matrices of one pattern, which is ordered once.
class Factorisation {
public:
  virtual ~Factorisation() = default;

  /// False if the matrix is singular, or not positive definite where it has to be.
  [[nodiscard]] virtual bool factorise(const SparseMatrix& matrix) = 0;
  virtual void solve(const double* right_side, double* solution) = 0;
  /// About how many solves one factorisation costs.
  [[nodiscard]] virtual double cost_in_solves() const = 0;
};

/// For symmetric positive definite matrices (CHOLMOD).
std::unique_ptr<Factorisation> make_cholesky(const SparseMatrix& pattern);

/// For any regular matrix (KLU).
std::unique_ptr<Factorisation> make_lu(const SparseMatrix& pattern);

}  // namespace bracewall
