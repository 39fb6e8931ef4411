#pragma once

#include "materials/law.h"

namespace bracewall {

/// Hooke's law.
class Elastic {
public:
  struct Parameters {
    double stiffness;
  };
  struct State {};

  explicit Elastic(const Parameters& p) : p_(p) {
    require(p.stiffness > 0, "an elastic law needs a stiffness above 0");
  }

  [[nodiscard]] Response<State> respond(double deformation, const State& /*committed*/) const {
    return {p_.stiffness * deformation, p_.stiffness, {}};
  }

  [[nodiscard]] double initial_stiffness() const { return p_.stiffness; }
  [[nodiscard]] const Parameters& parameters() const { return p_; }
  [[nodiscard]] static Condition condition(double /*deformation*/, const State& /*state*/) {
    return Condition::intact;
  }

private:
  Parameters p_;
};

}  // namespace bracewall
