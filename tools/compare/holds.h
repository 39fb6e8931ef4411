#pragma once

#include <cstddef>
#include <vector>

#include "tools/compare/noise.h"

namespace bracewall {

/// Rows that were logged while the jack stood still. The row before `first` is the arrival, which
/// stands for them all.
struct Hold {
  std::size_t first;
  std::size_t end;  ///< one past the last
};

/// In the order of their rows.
std::vector<Hold> find_holds(const Curve& readings, const Noise& noise);

/// The number of rows at the start in which nothing moves; at least 1.
std::size_t idle_rows(const Curve& readings, const Noise& noise);

}  // namespace bracewall
