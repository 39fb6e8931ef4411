#pragma once

#include <cstdint>

#include "materials/errors.h"

// A law is immutable and maps a deformation to a force, or a strain to a stress, tension positive:
//
//   Response<State> respond(double deformation, const State& committed) const;
//   double initial_stiffness() const;
//   Condition condition(double deformation, const State& state) const;
//
// `respond` depends only on its arguments, so a rejected trial leaves no trace and threads can
// share a law. Its constructor `require`s the rules of its parameters, and never repairs them.
// Units are N, mm and MPa.

namespace bracewall {

template <class State>
struct Response {
  double force;
  double tangent;  ///< the derivative of the force with respect to the deformation
  State state;
};

/// What has happened to a member, as bits that combine. The values are stored in result files.
enum class Condition : std::uint8_t {
  intact = 0,
  cracked = 1,
  opened = 2,
  slipped = 4,
  yielded = 8,
  crushed = 16,
  failed_in_shear = 32,
};

constexpr Condition operator|(Condition a, Condition b) {
  return static_cast<Condition>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

constexpr bool has(Condition set, Condition bits) {
  return (static_cast<unsigned>(set) & static_cast<unsigned>(bits)) != 0;
}

constexpr Condition when(bool happened, Condition condition) {
  return happened ? condition : Condition::intact;
}

}  // namespace bracewall
