#pragma once

#include <vector>

namespace bracewall {

/// A square matrix by compressed columns. Its pattern is symmetric and includes the diagonal, and
/// it holds both triangles.
struct SparseMatrix {
  std::vector<int> starts;  ///< of each column, and one past the last
  std::vector<int> rows;    ///< ascending within a column
  std::vector<double> values;

  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }

  /// The index in `values` of an entry of the pattern.
  [[nodiscard]] int slot(int row, int column) const;

  /// sum += factor · this · x
  void add_product(double factor, const double* x, double* sum) const;
};

/// A matrix of zeros. `rows_by_column` may repeat entries.
SparseMatrix make_pattern(std::vector<std::vector<int>> rows_by_column);

}  // namespace bracewall
