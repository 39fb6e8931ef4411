#include "solver/linear/supernodes.h"

#include <algorithm>

namespace bracewall {
namespace {

const int* indices(const void* array) {
  return static_cast<const int*>(array);
}

}  // namespace

Supernodes::Supernodes(Cholmod& cholmod, Cholmod::Factor analysed)
    : cholmod_(cholmod),
      blocks_(std::move(analysed)),
      updates_(blocks_->nsuper),
      places_(blocks_->n),
      product_(blocks_->maxcsize) {
  cholmod_change_factor(CHOLMOD_REAL, /*to_ll=*/1, /*to_super=*/1, /*to_packed=*/1,
                        /*to_monotonic=*/1, blocks_.get(), &cholmod_);
  cholmod_.check();

  const int count = static_cast<int>(blocks_->nsuper);
  std::vector<int> block_of(blocks_->n);
  for (int block = 0; block < count; ++block) {
    std::fill_n(block_of.begin() + first_column(block), values_of(block).columns, block);
  }
  for (int source = 0; source < count; ++source) {
    const Block values = values_of(source);
    const int* rows = rows_of(source);
    for (int row = values.columns; row < values.rows; ++row) {
      std::vector<Update>& updates = updates_[block_of[rows[row]]];
      if (updates.empty() || updates.back().source != source) updates.push_back({source, row, 0});
      ++updates.back().columns;
    }
  }
}

int Supernodes::first_column(int block) const {
  return indices(blocks_->super)[block];
}

const int* Supernodes::rows_of(int block) const {
  return indices(blocks_->s) + indices(blocks_->pi)[block];
}

Block Supernodes::values_of(int block) const {
  const int rows = indices(blocks_->pi)[block + 1] - indices(blocks_->pi)[block];
  return {static_cast<double*>(blocks_->x) + indices(blocks_->px)[block], rows, rows,
          first_column(block + 1) - first_column(block)};
}

void Supernodes::load(int block, const cholmod_sparse& lower) {
  const Block values = values_of(block);
  for (int row = 0; row < values.rows; ++row) places_[rows_of(block)[row]] = row;
  std::fill_n(values.values, values.stride * values.columns, 0.0);
  const int* starts = indices(lower.p) + first_column(block);
  for (int column = 0; column < values.columns; ++column) {
    for (int at = starts[column]; at < starts[column + 1]; ++at) {
      values(places_[indices(lower.i)[at]], column) = static_cast<const double*>(lower.x)[at];
    }
  }
}

void Supernodes::apply(const Update& update, const Block& target) {
  const Block whole = values_of(update.source);
  const Block source = whole.from(update.first_row, 0, whole.columns);
  const Block product{product_.data(), source.rows, source.rows, update.columns};
  std::fill_n(product.values, product.stride * product.columns, 0.0);
  subtract_product(source, product);

  const int* rows = rows_of(update.source) + update.first_row;
  for (int column = 0; column < product.columns; ++column) {
    double* into = &target(0, places_[rows[column]]);
    for (int row = column; row < product.rows; ++row) {
      into[places_[rows[row]]] += product(row, column);
    }
  }
}

// Left-looking: each block takes the updates of those before it, and is then factorised.
bool Supernodes::factorise(cholmod_sparse& lower, Cholmod::Factor& columns) {
  for (int block = 0; block < std::ssize(updates_); ++block) {
    load(block, lower);
    for (const Update& update : updates_[block]) apply(update, values_of(block));
    if (!factorise_block(values_of(block))) return false;
  }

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
  for (int block = 0; block < std::ssize(updates_); ++block) {
    const int* block_rows = rows_of(block);
    for (int column = first_column(block); column < first_column(block + 1); ++column) {
      const int* rows = indices(columns.i) + indices(columns.p)[column];
      double* values = static_cast<double*>(columns.x) + indices(columns.p)[column];
      int from = column - first_column(block);
      const double* source = &values_of(block)(0, from);
      const double pivot = source[from];
      const double per_pivot = 1 / pivot;
      for (int at = 1; at < indices(columns.nz)[column]; ++at) {
        while (block_rows[++from] != rows[at]) continue;
        values[at] = source[from] * per_pivot;
      }
      values[0] = pivot * pivot;
    }
  }
}

}  // namespace bracewall
