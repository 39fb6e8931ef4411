#pragma once

#include <algorithm>

#include "materials/bilinear.h"
#include "materials/contact.h"
#include "materials/law.h"

namespace bracewall {

/// Axial force against strain of a reinforced concrete member. It yields at ag·σy in tension and at
/// b·D·Fc + ag·σy in compression.
///
/// If it `cracks`, the bars and the concrete act in parallel: the concrete's tension rises to the
/// cracking force and fades linearly until the bars yield, unloading towards the origin. Otherwise
/// it keeps its uncracked stiffness up to both strengths.
class MemberAxial {
public:
  struct Parameters {
    double concrete_stiffness;  ///< Ec·b·D, N
    double concrete_strength;   ///< b·D·Fc, N
    double cracking_force;      ///< the concrete's part, N
    double bar_stiffness;       ///< Es·ag, N
    double bar_strength;        ///< ag·σy, N
    double bar_hardening;
    bool cracks;
  };
  struct State {
    Bilinear::State bars;  ///< of the whole member if it does not crack
    Contact::State concrete;
    double most_stretch = 0;
  };

  explicit MemberAxial(const Parameters& p)
      : p_(p),
        bars_({p.bar_stiffness, p.bar_strength, p.bar_hardening}),
        concrete_({p.concrete_stiffness, p.concrete_strength}),
        cracking_strain_(p.cracking_force / p.concrete_stiffness),
        fading_strain_(p.bar_strength / p.bar_stiffness) {
    require(p.cracking_force >= 0 && fading_strain_ > cracking_strain_,
            "a member's concrete must crack at a smaller strain than its bars yield");
  }

  [[nodiscard]] Response<State> respond(double strain, const State& committed) const {
    if (!p_.cracks) return respond_uncracked(strain, committed);
    const auto bars = bars_.respond(strain, committed.bars);
    const auto concrete = concrete_.respond(strain, committed.concrete);
    const double most = std::max(committed.most_stretch, strain);
    Response<State> sum{bars.force + concrete.force,
                        bars.tangent + concrete.tangent,
                        {bars.state, concrete.state, most}};
    if (strain <= 0 || most >= fading_strain_) return sum;

    const double fading_slope = p_.cracking_force / (fading_strain_ - cracking_strain_);
    const bool cracked = most > cracking_strain_;
    const double secant =
        cracked ? fading_slope * (fading_strain_ - most) / most : p_.concrete_stiffness;
    sum.force += secant * strain;
    sum.tangent += cracked && strain >= most ? -fading_slope : secant;
    return sum;
  }

  [[nodiscard]] double initial_stiffness() const {
    return p_.concrete_stiffness + p_.bar_stiffness;
  }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(double /*strain*/, const State& state) const {
    const bool crushed = p_.cracks ? state.concrete.crushed_depth > 0 : state.bars.plastic < 0;
    return when(state.most_stretch > cracking_strain_, Condition::cracked) |
           when(state.bars.plastic > 0, Condition::yielded) | when(crushed, Condition::crushed);
  }

private:
  [[nodiscard]] Response<State> respond_uncracked(double strain, State state) const {
    const double stiffness = initial_stiffness();
    const double elastic = stiffness * (strain - state.bars.plastic);
    const double force =
        std::clamp(elastic, -p_.concrete_strength - p_.bar_strength, p_.bar_strength);
    if (force == elastic) return {force, stiffness, state};
    state.bars.plastic = strain - force / stiffness;
    return {force, 0, state};
  }

  Parameters p_;
  Bilinear bars_;
  Contact concrete_;
  double cracking_strain_;
  double fading_strain_;
};

}  // namespace bracewall
