#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "materials/law.h"
#include "materials/sliding.h"

namespace bracewall {

/// The tangent law of a precast joint (Hoshi and Mochizuki), as three parts in parallel:
///
/// - keys or adhesion, and friction μ·N under the current pressure, which grow in proportion to the
///   slip until `first_slip` and then slide;
/// - the bars' dowel action, which starts at `first_slip` and is complete at `dowel_slip`.
///
/// A closed joint thus passes through (δ1, Q1 + μN) and (δ2, Q2 + μN), and is flat beyond. As the
/// joint opens, friction vanishes with the pressure, and the other two parts fall linearly to their
/// `when_open` fractions, which they reach at `open_width`.
class JointShear {
public:
  struct Parameters {
    double key_strength;    ///< Q1, N: keys, or adhesion where there are none
    double dowel_strength;  ///< Q2 − Q1, N; 0 without bars
    double friction;        ///< μ
    double first_slip;      ///< δ1, mm
    double dowel_slip;      ///< δ2, mm
    double open_width;      ///< mm
    double key_when_open;
    double dowel_when_open;
  };
  struct State {
    double face_slide = 0;
    double dowel_slide = 0;
  };

  explicit JointShear(const Parameters& p) : p_(p) {
    require(p.key_strength >= 0 && p.dowel_strength >= 0 && p.friction >= 0,
            "a joint needs strengths and a friction coefficient of at least 0");
    require(p.key_strength + p.dowel_strength + p.friction > 0,
            "a joint needs keys, adhesion, bars or friction to carry shear");
    require(p.first_slip > 0 && p.dowel_slip > p.first_slip,
            "a joint needs 0 < first slip < dowel slip");
    require(p.open_width > 0, "a joint needs an open width above 0");
    require(p.key_when_open >= 0 && p.key_when_open <= 1 && p.dowel_when_open >= 0 &&
                p.dowel_when_open <= 1,
            "a joint keeps between 0 and 1 of its strength when open");
  }

  [[nodiscard]] SlidingResponse<State> respond(double slip, double opening, double pressure,
                                               const State& committed) const {
    State state = committed;
    const Share face = mobilise(slip, p_.first_slip, state.face_slide);
    const double past_first = slip - std::clamp(slip, -p_.first_slip, p_.first_slip);
    const Share dowel = mobilise(past_first, p_.dowel_slip - p_.first_slip, state.dowel_slide);

    const double openness = std::clamp(opening / p_.open_width, 0.0, 1.0);
    const double openness_rate = openness > 0 && openness < 1 ? 1 / p_.open_width : 0.0;
    const double key_loss = p_.key_strength * (1 - p_.key_when_open);
    const double dowel_loss = p_.dowel_strength * (1 - p_.dowel_when_open);
    const double face_strength = p_.key_strength - key_loss * openness + p_.friction * pressure;
    const double dowel_strength = p_.dowel_strength - dowel_loss * openness;

    return {face_strength * face.value + dowel_strength * dowel.value,
            face_strength * face.rate + (past_first != 0 ? dowel_strength * dowel.rate : 0.0),
            -(key_loss * face.value + dowel_loss * dowel.value) * openness_rate,
            p_.friction * face.value, state};
  }

  /// Under no pressure.
  [[nodiscard]] double initial_stiffness() const {
    return p_.key_strength / p_.first_slip + p_.dowel_strength / p_.dowel_slip;
  }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] Condition condition(const State& state) const {
    return when(state.face_slide != 0, Condition::slipped) |
           when(state.dowel_slide != 0 && p_.dowel_strength > 0, Condition::yielded);
  }

  [[nodiscard]] JointShear joined_with(const JointShear& other) const {
    Parameters sum = p_;
    sum.key_strength += other.p_.key_strength;
    sum.dowel_strength += other.p_.dowel_strength;
    return JointShear(sum);
  }
  [[nodiscard]] std::vector<double> strengths() const {
    return {p_.key_strength, p_.dowel_strength, p_.friction};
  }
  [[nodiscard]] std::optional<double> assumed_first_slip() const { return p_.first_slip; }

private:
  /// The signed share of a part's strength that is in use, and its rate of change with slip.
  struct Share {
    double value;
    double rate;
  };

  static Share mobilise(double slip, double reach, double& slide) {
    const double elastic = slip - slide;
    if (std::abs(elastic) <= reach) return {elastic / reach, 1 / reach};
    slide = slip - std::copysign(reach, elastic);
    return {std::copysign(1.0, elastic), 0};
  }

  Parameters p_;
};

}  // namespace bracewall
