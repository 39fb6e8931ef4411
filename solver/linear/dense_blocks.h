#pragma once

// The dense arithmetic of a factorisation in blocks. It stands in for the BLAS, some of which are
// not safe on several threads, while others round differently with the number of their own threads.

namespace bracewall {

/// A part of a matrix that is stored by columns.
struct Block {
  double* values;
  long stride;  ///< from one column to the next
  int rows;
  int columns;

  [[nodiscard]] double& operator()(long row, long column) const {
    return values[row + column * stride];
  }
  /// From this row and column on, with so many columns.
  [[nodiscard]] Block from(int row, int column, int width) const {
    return {&(*this)(row, column), stride, rows - row, width};
  }
};

/// target −= source · topᵀ, where top is as many of the source's first rows as the target has
/// columns. Both have the same number of rows. Entries above the target's diagonal are spoilt.
void subtract_product(const Block& source, const Block& target);

/// Replaces the lower triangle of the square at the block's top by its Cholesky factor L, and the
/// rows B below it by B·L⁻ᵀ. False if the square is not positive definite.
[[nodiscard]] bool factorise_block(const Block& block);

}  // namespace bracewall
