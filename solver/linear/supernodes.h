#pragma once

#include <vector>

#include "solver/linear/cholmod_handles.h"
#include "solver/linear/dense_blocks.h"

namespace bracewall {

/// Factorises a large matrix in dense blocks, which is several times faster than column by column.
/// Only a factor by columns can be updated, so the result is copied into one. CHOLMOD finds the
/// blocks, but the arithmetic is done here, since its own would call the BLAS.
class Supernodes {
public:
  /// `analysed` is a supernodal symbolic factor.
  Supernodes(Cholmod& cholmod, Cholmod::Factor analysed);

  /// `lower` is a triangle in the order of elimination. `columns` is made on the first success.
  [[nodiscard]] bool factorise(cholmod_sparse& lower, Cholmod::Factor& columns);

private:
  /// The rows of an earlier block from `first_row` on, whose first `columns` lie in a later one.
  struct Update {
    int source;
    int first_row;
    int columns;
  };

  [[nodiscard]] int first_column(int block) const;
  [[nodiscard]] const int* rows_of(int block) const;
  [[nodiscard]] Block values_of(int block) const;

  /// Fills a block from the matrix, and makes `places_` refer to it.
  void load(int block, const cholmod_sparse& lower);
  void apply(const Update& update, const Block& target);
  void copy_to(cholmod_factor& columns) const;

  Cholmod& cholmod_;
  Cholmod::Factor blocks_;
  std::vector<std::vector<Update>> updates_;  ///< of each block
  std::vector<int> places_;                   ///< of each row in the block in hand
  std::vector<double> product_;
};

}  // namespace bracewall
