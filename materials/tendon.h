#pragma once

#include "materials/law.h"

namespace bracewall {

/// Post-tensioned steel. It carries nothing while the jack does; once anchored it starts from its
/// effective prestress, is bilinear in tension, and goes slack rather than take compression.
class Tendon {
public:
  struct Parameters {
    double stiffness;
    double strength;
    double hardening;  ///< the slope after yield over the stiffness
    double prestress;  ///< after losses
  };
  struct State {
    bool anchored = false;
    double unstressed = 0;  ///< the deformation at which the new steel has no stress
    double plastic = 0;
  };

  explicit Tendon(const Parameters& p) : p_(p) {
    require(p.stiffness > 0, "a tendon needs a stiffness above 0");
    require(p.prestress >= 0 && p.prestress < p.strength,
            "a tendon needs 0 <= prestress < strength");
    require(p.hardening >= 0 && p.hardening < 1, "a tendon needs 0 <= hardening < 1");
  }

  /// The state in which it takes over from the jack at this deformation.
  [[nodiscard]] State anchored(double deformation) const {
    return {true, deformation - p_.prestress / p_.stiffness, 0};
  }

  [[nodiscard]] Response<State> respond(double deformation, const State& committed) const {
    const double stretch = deformation - committed.unstressed;
    const double elastic = p_.stiffness * (stretch - committed.plastic);
    if (!committed.anchored || elastic < 0) return {0, 0, committed};
    const double hardening_slope = p_.hardening * p_.stiffness;
    const double limit = (1 - p_.hardening) * p_.strength + hardening_slope * stretch;
    if (elastic <= limit) return {elastic, p_.stiffness, committed};
    return {limit, hardening_slope, {true, committed.unstressed, stretch - limit / p_.stiffness}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*deformation*/, const State& state) {
    return when(state.plastic > 0, Condition::yielded);
  }

private:
  Parameters p_;
};

}  // namespace bracewall
