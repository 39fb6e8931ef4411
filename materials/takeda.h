#pragma once

#include <array>

#include "materials/law.h"
#include "materials/trilinear.h"

namespace bracewall {

/// A tri-linear skeleton with the rules of Takeda, Sozen and Nielsen (1970), whose loops narrow as
/// the furthest point (dm, Fm) of each direction moves out. In magnitudes, it unloads at
///
///   Kr = (Fm + Fc)/(dm + dc) before yield,   Kr = (Fy + Fc)/(dy + dc)·(dm/dy)^−α after it,
///
/// but never below Fm/dm, or its loops would give out energy. Reloading retraces that line. Past
/// zero force it aims at the other direction's furthest point, or at its yield point if that is
/// steeper. Into a direction that has not cracked, it keeps its slope up to Fc first. Inner loops
/// follow the same rules, without the paper's memory of earlier reversals.
class Takeda {
public:
  struct Parameters {
    Trilinear::Parameters skeleton;
    double unloading_exponent;  ///< α
    /// The yield deformation of the rest of the member, if this spring is a piece of one. The
    /// member's ductility then sets Kr, so that its loops do not depend on how it is divided.
    double in_series = 0;
  };
  /// The present branch starts at zero force. Its deformations are measured towards `side`.
  struct State {
    int side = 0;  ///< 0 positive, 1 negative
    double origin = 0;
    double aim = 0;   ///< where it joins the skeleton
    double knee = 0;  ///< the force up to which it keeps the slope that it came with
    double turn = 0;  ///< how far it has been followed
    std::array<double, 2> furthest{};
    std::array<bool, 2> cracked{};
  };

  explicit Takeda(const Parameters& p);

  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const;

  [[nodiscard]] double initial_stiffness() const { return skeleton_.initial_stiffness(); }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] const Trilinear& skeleton() const { return skeleton_; }
  [[nodiscard]] Condition condition(double deformation, const State& state) const;

private:
  struct Point {
    double force;
    double slope;
  };

  [[nodiscard]] Point on_skeleton(double deformation) const;
  [[nodiscard]] Point on_branch(double deformation, const State& state) const;
  [[nodiscard]] double unloading_stiffness(double furthest) const;
  [[nodiscard]] State reversed(double origin, State state) const;

  Parameters p_;
  Trilinear skeleton_;
};

}  // namespace bracewall
