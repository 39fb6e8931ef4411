#pragma once

// A joint's tangent law gives the force along the joint from the slip, the opening, and the
// pressure (the contact force, positive) of the same instant:
//
//   SlidingResponse<State> respond(double slip, double opening, double pressure, const State&)
//   double initial_stiffness() const;
//   Condition condition(const State& state) const;
//
// Calibration knows no law by its type or its keys. It asks each these three things:
//
//   /// One spring that carries what this and `other`, of the same joint, carry side by side.
//   Law joined_with(const Law& other) const;
//   /// Every parameter that sets the force at which it slides, in any fixed order.
//   std::vector<double> strengths() const;
//   /// The slip at which it starts to slide, if its first stiffness is its strength over that
//   /// slip. Until then, readings tell only the ratio of the two. None if its stiffness is a
//   /// parameter of its own.
//   std::optional<double> assumed_first_slip() const;

namespace bracewall {

template <class State>
struct SlidingResponse {
  double force;
  double per_slip;  ///< partial derivatives of the force
  double per_opening;
  double per_pressure;
  State state;
};

}  // namespace bracewall
