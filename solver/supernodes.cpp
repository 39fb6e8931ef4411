#include "solver/supernodes.h"

#include <omp.h>

namespace bracewall {
namespace {

/// CHOLMOD would start four threads for its shortest loops, which takes longer than the loops.
class OneThread {
public:
  OneThread() { omp_set_max_active_levels(0); }
  ~OneThread() { omp_set_max_active_levels(levels_); }
  OneThread(const OneThread&) = delete;
  OneThread& operator=(const OneThread&) = delete;

private:
  int levels_ = omp_get_max_active_levels();
};

}  // namespace

bool Supernodes::factorise(cholmod_sparse& lower, Cholmod::Factor& columns) {
  const OneThread one_thread;
  double no_shift[2]{};
  cholmod_super_numeric(&lower, nullptr, no_shift, blocks_.get(), &cholmod_);
  cholmod_.check();
  if (blocks_->minor < blocks_->n) return false;

  if (columns) {
    copy_to(*columns);
    return true;
  }
  columns = cholmod_.own(cholmod_copy_factor(blocks_.get(), &cholmod_));
  cholmod_change_factor(CHOLMOD_REAL, /*to_ll=*/0, /*to_super=*/0, /*to_packed=*/1,
                        /*to_monotonic=*/1, columns.get(), &cholmod_);
  cholmod_.check();
  cholmod_resymbol_noperm(&lower, nullptr, 0, /*pack=*/1, columns.get(), &cholmod_);
  cholmod_.check();
  return true;
}

// From L·Lᵀ to L·D·Lᵀ, leaving out the zeros that pad the blocks.
void Supernodes::copy_to(cholmod_factor& columns) const {
  const auto indices = [](const void* array) { return static_cast<const int*>(array); };
  const int* first_columns = indices(blocks_->super);
  const int* row_starts = indices(blocks_->pi);
  for (std::size_t block = 0; block < blocks_->nsuper; ++block) {
    const int height = row_starts[block + 1] - row_starts[block];
    const int* block_rows = indices(blocks_->s) + row_starts[block];
    const double* source = static_cast<const double*>(blocks_->x) + indices(blocks_->px)[block];
    for (int column = first_columns[block]; column < first_columns[block + 1]; ++column) {
      const int* rows = indices(columns.i) + indices(columns.p)[column];
      double* values = static_cast<double*>(columns.x) + indices(columns.p)[column];
      int from = column - first_columns[block];
      const double pivot = source[from];
      const double per_pivot = 1 / pivot;
      for (int at = 1; at < indices(columns.nz)[column]; ++at) {
        while (block_rows[++from] != rows[at]) continue;
        values[at] = source[from] * per_pivot;
      }
      values[0] = pivot * pivot;
      source += height;
    }
  }
}

}  // namespace bracewall
