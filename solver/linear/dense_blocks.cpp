#include "solver/linear/dense_blocks.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace bracewall {
namespace {

using Pair [[gnu::vector_size(2 * sizeof(double))]] = double;
using Quad [[gnu::vector_size(4 * sizeof(double))]] = double;

template <class Packet>
constexpr int lanes = sizeof(Packet) / sizeof(double);

constexpr int tile_width = 4;

/// One tile of the product, which stays in registers: `height` packets by `width` columns.
template <class Packet, int height, int width>
void subtract_tile(const Block& source, const Block& target, int row, int column) {
  Packet sums[width][height]{};
  const double* values = source.values;
  for (int inner = 0; inner < source.columns; ++inner, values += source.stride) {
    Packet left[height];
#pragma GCC unroll 4
    for (long i = 0; i < height; ++i) {
      std::memcpy(&left[i], values + row + i * lanes<Packet>, sizeof(Packet));
    }
#pragma GCC unroll 4
    for (int j = 0; j < width; ++j) {
#pragma GCC unroll 4
      for (int i = 0; i < height; ++i) sums[j][i] += left[i] * values[column + j];
    }
  }
#pragma GCC unroll 4
  for (int j = 0; j < width; ++j) {
#pragma GCC unroll 4
    for (long i = 0; i < height; ++i) {
      double* place = &target(row + i * lanes<Packet>, column + j);
      Packet entries;
      std::memcpy(&entries, place, sizeof(Packet));
      entries -= sums[j][i];
      std::memcpy(place, &entries, sizeof(Packet));
    }
  }
}

/// Takes strips of `height` packets for as long as they fit, and returns the next row.
template <class Packet, int height>
int subtract_strips(const Block& source, const Block& target, int row) {
  for (constexpr int rows = height * lanes<Packet>; row + rows <= target.rows; row += rows) {
    const int columns = std::min(target.columns, row + rows);
    int column = 0;
    for (; column + tile_width <= columns; column += tile_width) {
      subtract_tile<Packet, height, tile_width>(source, target, row, column);
    }
    for (; column < columns; ++column) {
      subtract_tile<Packet, height, 1>(source, target, row, column);
    }
  }
  return row;
}

template <class Packet>
void subtract_in_packets(const Block& source, const Block& target) {
  constexpr int depth = 64;  // source columns at a time, so that a strip of them stays in the cache
  for (int first = 0; first < source.columns; first += depth) {
    const Block part = source.from(0, first, std::min(depth, source.columns - first));
    int row = subtract_strips<Packet, 3>(part, target, 0);
    row = subtract_strips<Packet, 1>(part, target, row);
    subtract_strips<double, 1>(part, target, row);
  }
}

#ifdef __x86_64__
[[gnu::target("avx2,fma"), gnu::flatten]] void subtract_with_avx2(const Block& source,
                                                                  const Block& target) {
  subtract_in_packets<Quad>(source, target);
}
#endif

}  // namespace

void subtract_product(const Block& source, const Block& target) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    subtract_with_avx2(source, target);
    return;
  }
#endif
  subtract_in_packets<Pair>(source, target);
}

// By halves, so that nearly all the work is in large products.
bool factorise_block(const Block& block) {
  if (block.columns == 1) {
    if (!(block(0, 0) > 0)) return false;
    const double per_root = 1 / std::sqrt(block(0, 0));
    for (int row = 0; row < block.rows; ++row) block(row, 0) *= per_root;
    return true;
  }
  const int whole_tiles = (block.columns / tile_width + 1) / 2 * tile_width;
  const int half = block.columns > tile_width ? whole_tiles : block.columns / 2;
  const Block right = block.from(half, half, block.columns - half);
  if (!factorise_block(block.from(0, 0, half))) return false;
  subtract_product(block.from(half, 0, half), right);
  return factorise_block(right);
}

}  // namespace bracewall
