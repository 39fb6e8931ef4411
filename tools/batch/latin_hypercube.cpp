#include "tools/batch/latin_hypercube.h"

#include <random>
#include <utility>

namespace bracewall {

std::vector<std::vector<double>> latin_hypercube(std::size_t count, std::size_t dimensions,
                                                 std::uint64_t seed) {
  // The standard fixes this engine's numbers, but not those of std::shuffle or its distributions.
  std::mt19937_64 random(seed);
  std::vector points(count, std::vector<double>(dimensions));
  for (std::size_t axis = 0; axis < dimensions; ++axis) {
    for (std::size_t slice = 0; slice < count; ++slice) {
      const double within = (static_cast<double>(random() >> 44) + 0.5) * 0x1p-20;
      points[slice][axis] = (static_cast<double>(slice) + within) / static_cast<double>(count);
      std::swap(points[slice][axis], points[random() % (slice + 1)][axis]);
    }
  }
  return points;
}

}  // namespace bracewall
