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

/// Of steel whose damage follows its mean strain over a `gauge_length()`:
///
///   GaugedResponse<State> respond(double strain, double mean_strain, const State& committed)
///   const;
template <class State>
struct GaugedResponse {
  double force;
  double by_strain;  ///< partial derivatives of the force
  double by_mean;
  State state;

  /// Given the weight of its own strain in the mean.
  [[nodiscard]] Response<State> with_own_weight(double weight) const {
    return {force, by_strain + weight * by_mean, state};
  }
};

/// What has happened to a member, as bits that combine. The values are stored in result files.
enum class Condition : std::uint16_t {
  intact = 0,
  cracked = 1,
  opened = 2,
  slipped = 4,
  yielded = 8,
  crushed = 16,
  failed_in_shear = 32,
  spalled = 64,
  buckled = 128,
  fractured = 256,
  splice_failed = 512,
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
