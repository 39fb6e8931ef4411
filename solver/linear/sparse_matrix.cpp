#include "solver/linear/sparse_matrix.h"

#include <algorithm>

namespace bracewall {

int SparseMatrix::slot(int row, int column) const {
  const auto found =
      std::lower_bound(rows.begin() + starts[column], rows.begin() + starts[column + 1], row);
  return static_cast<int>(found - rows.begin());
}

void SparseMatrix::add_product(double factor, const double* x, double* sum) const {
  for (int column = 0; column < size(); ++column) {
    const double scaled = factor * x[column];
    for (int at = starts[column]; at < starts[column + 1]; ++at) {
      sum[rows[at]] += values[at] * scaled;
    }
  }
}

SparseMatrix make_pattern(std::vector<std::vector<int>> rows_by_column) {
  SparseMatrix matrix;
  matrix.starts.push_back(0);
  for (std::vector<int>& rows : rows_by_column) {
    rows.push_back(matrix.size());
    std::sort(rows.begin(), rows.end());
    matrix.rows.insert(matrix.rows.end(), rows.begin(), std::unique(rows.begin(), rows.end()));
    matrix.starts.push_back(static_cast<int>(matrix.rows.size()));
  }
  matrix.values.resize(matrix.rows.size());
  return matrix;
}

}  // namespace bracewall
