#pragma once

#include "solver/cholmod_handles.h"

namespace bracewall {

/// Factorises a large matrix in dense blocks, which is several times faster than column by column.
/// Only a factor by columns can be updated, so the result is copied into one.
class Supernodes {
public:
  /// `analysed` is a supernodal symbolic factor.
  Supernodes(Cholmod& cholmod, Cholmod::Factor analysed)
      : cholmod_(cholmod), blocks_(std::move(analysed)) {}

  /// `lower` is a triangle in the order of elimination. `columns` is made on the first success.
  [[nodiscard]] bool factorise(cholmod_sparse& lower, Cholmod::Factor& columns);

private:
  void copy_to(cholmod_factor& columns) const;

  Cholmod& cholmod_;
  Cholmod::Factor blocks_;
};

}  // namespace bracewall
