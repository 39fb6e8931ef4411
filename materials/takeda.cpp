#include "materials/takeda.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

double sign_of(int side) {
  return side == 0 ? 1 : -1;
}

}  // namespace

Takeda::Takeda(const Parameters& p) : p_(p), skeleton_(p.skeleton) {
  const Trilinear::Parameters& s = p.skeleton;
  require(s.stiffness >= s.cracked_stiffness && s.cracked_stiffness >= s.yielded_stiffness &&
              s.yielded_stiffness >= 0,
          "Takeda's rules need slopes that do not rise, and a last slope of at least 0");
  require(s.yield_force > 0, "Takeda's rules need a yield force above 0");
  require(p.unloading_exponent >= 0 && p.unloading_exponent <= 1,
          "Takeda's rules need an unloading exponent from 0 to 1");
  require(p.in_series >= 0, "Takeda's rules need a deformation in series of at least 0");
}

Takeda::Point Takeda::on_skeleton(double deformation) const {
  const auto virgin = skeleton_.respond(deformation, {});
  return {virgin.force, virgin.tangent};
}

Takeda::Point Takeda::on_branch(double deformation, const State& state) const {
  if (deformation >= state.aim) return on_skeleton(deformation);
  const double entry = unloading_stiffness(state.furthest.at(1 - state.side));
  const double at_knee = state.origin + state.knee / entry;
  if (deformation < at_knee) return {entry * (deformation - state.origin), entry};
  const double slope = (on_skeleton(state.aim).force - state.knee) / (state.aim - at_knee);
  return {state.knee + slope * (deformation - at_knee), slope};
}

double Takeda::unloading_stiffness(double furthest) const {
  const double cracking = skeleton_.cracking_deformation();
  const double yield = skeleton_.yield_deformation();
  if (furthest <= cracking) return initial_stiffness();
  const double before_yield = std::min(furthest, yield);
  const double stiffness =
      (on_skeleton(before_yield).force + p_.skeleton.cracking_force) / (before_yield + cracking);
  if (furthest <= yield) return stiffness;

  // This spring takes all the flexibility that the whole member gains.
  const double whole = yield + p_.in_series;
  const double gain = std::pow(1 + (furthest - yield) / whole, p_.unloading_exponent) - 1;
  return std::max(stiffness / (1 + gain * whole / yield), on_skeleton(furthest).force / furthest);
}

Takeda::State Takeda::reversed(double origin, State state) const {
  const double entry = unloading_stiffness(state.furthest.at(state.side));
  state.side = 1 - state.side;
  state.origin = state.turn = origin;

  const double yield = skeleton_.yield_deformation();
  const double furthest = state.furthest.at(state.side);
  const double to_yield = p_.skeleton.yield_force / (yield - origin);
  const bool cracked = state.cracked.at(state.side);
  const bool aims_at_furthest =
      furthest >= yield ||
      (cracked && on_skeleton(furthest).force > to_yield * (furthest - origin) &&
       furthest > origin);
  state.aim = aims_at_furthest ? furthest : yield;
  state.knee = !cracked && entry > to_yield ? p_.skeleton.cracking_force : 0;
  return state;
}

Response<Takeda::State> Takeda::respond(double deformation, const State& committed) const {
  State state = committed;
  if (sign_of(state.side) * deformation < state.turn) {
    const double sign = sign_of(state.side);
    const double slope = unloading_stiffness(state.furthest.at(state.side));
    const double zero = state.turn - on_branch(state.turn, state).force / slope;
    if (sign * deformation >= zero) return {slope * (deformation - sign * zero), slope, state};
    state = reversed(-zero, state);
  }
  state.turn = sign_of(state.side) * deformation;
  const Point point = on_branch(state.turn, state);
  state.furthest.at(state.side) = std::max(state.furthest.at(state.side), state.turn);
  if (point.force > p_.skeleton.cracking_force) state.cracked.at(state.side) = true;
  return {sign_of(state.side) * point.force, point.slope, state};
}

Condition Takeda::condition(double /*deformation*/, const State& state) const {
  return when(state.cracked[0] || state.cracked[1], Condition::cracked) |
         when(std::ranges::max(state.furthest) > skeleton_.yield_deformation(), Condition::yielded);
}

}  // namespace bracewall
