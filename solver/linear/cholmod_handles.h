#pragma once

#include <cholmod.h>

#include <memory>
#include <new>

#include "solver/linear/sparse_matrix.h"

namespace bracewall {

/// CHOLMOD's settings and workspace. It must outlive all that is made with it.
class Cholmod : public cholmod_common {
public:
  Cholmod() : cholmod_common{} {
    cholmod_start(this);
    print = 0;
  }
  ~Cholmod() { cholmod_finish(this); }
  Cholmod(const Cholmod&) = delete;
  Cholmod& operator=(const Cholmod&) = delete;

  /// With valid arguments, CHOLMOD's only error is a lack of memory.
  void check() const {
    if (status < CHOLMOD_OK) throw std::bad_alloc();
  }

  struct Free {
    Cholmod* owner;
    void operator()(cholmod_factor* factor) const { cholmod_free_factor(&factor, owner); }
  };
  using Factor = std::unique_ptr<cholmod_factor, Free>;

  [[nodiscard]] Factor own(cholmod_factor* made) {
    if (made == nullptr) throw std::bad_alloc();
    return {made, {this}};
  }
};

/// The part of a matrix that CHOLMOD reads.
enum class Triangle { lower = -1, both = 0, upper = 1 };

inline cholmod_sparse cholmod_view(const SparseMatrix& source, std::size_t row_count,
                                   Triangle triangle) {
  cholmod_sparse matrix{};
  matrix.nrow = row_count;
  matrix.ncol = source.size();
  matrix.nzmax = source.rows.size();
  matrix.p = const_cast<int*>(source.starts.data());
  matrix.i = const_cast<int*>(source.rows.data());
  matrix.x = const_cast<double*>(source.values.data());
  matrix.stype = static_cast<int>(triangle);
  matrix.xtype = CHOLMOD_REAL;
  matrix.sorted = matrix.packed = 1;
  return matrix;
}

}  // namespace bracewall
