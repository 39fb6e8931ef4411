#pragma once

#include <span>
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

/// Changes to a symmetric matrix, each a slope · v · vᵀ with a sparse v.
struct RankOneChanges {
  struct Entry {
    int row;  ///< may repeat within one v
    double value;
  };
  struct Change {
    double slope;
    std::size_t first;  ///< the entries of v
    std::size_t end;
  };

  std::vector<Change> changes;
  std::vector<Entry> entries;

  [[nodiscard]] std::span<const Entry> entries_of(const Change& change) const {
    return {entries.data() + change.first, entries.data() + change.end};
  }
};

/// A matrix of zeros. `rows_by_column` may repeat entries.
SparseMatrix make_pattern(std::vector<std::vector<int>> rows_by_column);

}  // namespace bracewall
