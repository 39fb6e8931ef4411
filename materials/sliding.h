#pragma once

// A joint's tangent law gives the force along the joint from the slip, the opening, and the
// pressure (the contact force, positive) of the same instant:
//
//   SlidingResponse<State> respond(double slip, double opening, double pressure, const State&)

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
