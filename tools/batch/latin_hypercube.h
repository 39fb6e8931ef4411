#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace bracewall {

/// `count` points in the unit cube, such that each of the `count` equal slices of every axis holds
/// one (McKay, Beckman and Conover, 1979). A seed gives the same points on every system.
std::vector<std::vector<double>> latin_hypercube(std::size_t count, std::size_t dimensions,
                                                 std::uint64_t seed);

}  // namespace bracewall
