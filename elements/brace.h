#pragma once

#include <type_traits>

#include "elements/element.h"
#include "materials/contact.h"

namespace bracewall {

/// A member that acts along one line. Freedoms: x and y of end a, then of end b.
///
/// As a truss brace its law gives stress from strain. With an area and a length of 1 it is a plain
/// spring, whose law gives force from deformation.
template <class Law>
class Brace {
public:
  static constexpr int size = 4;
  using State = typename Law::State;
  using Strain = double;
  using Motion = LineMotion<size, Strain>;
  static constexpr bool follows_mean = requires { &Law::gauge_length; };

  /// (x, y) is the unit vector from a to b.
  Brace(const Law& law, double x, double y, double length, double area)
      : law_(law), x_(x), y_(y), per_length_(1 / length), area_(area) {}

  [[nodiscard]] ElementResponse<size, State> respond(const Motion& motion,
                                                     const State& committed) const {
    const auto response = stress(motion, committed);
    return {area_ * response.force * axis(), response.state};
  }

  [[nodiscard]] StiffnessTerms<size, 1> stiffness_terms(const Motion& motion,
                                                        const State& committed,
                                                        const Slopes& slopes) const {
    const double modulus = slopes(stress(motion, committed).tangent, law_.initial_stiffness());
    return {{{modulus * area_ * per_length_, axis()}}};
  }

  [[nodiscard]] Matrix<size> stiffness(const Motion& motion, const State& committed,
                                       const Slopes& slopes) const {
    return sum_of(stiffness_terms(motion, committed, slopes));
  }

  /// For a tendon.
  [[nodiscard]] State anchored(const Motion& motion) const {
    return law_.anchored(own_strain(motion.u));
  }

  /// For steel that can fail.
  [[nodiscard]] double gauge_length() const { return law_.gauge_length(); }
  [[nodiscard]] double own_strain(const Vector<size>& u) const {
    return (x_ * (u[2] - u[0]) + y_ * (u[3] - u[1])) * per_length_;
  }

  /// Force and strain.
  [[nodiscard]] ElementReport<2> report(const Motion& motion, const State& state) const {
    const double now = own_strain(motion.u);
    // A contact counts as open from a width in mm, not from a strain.
    const double judged = std::is_same_v<Law, Contact> ? now / per_length_ : now;
    return {{area_ * stress(motion, state).force, now}, law_.condition(judged, state)};
  }

private:
  [[nodiscard]] Vector<size> axis() const { return {-x_, -y_, x_, y_}; }
  [[nodiscard]] Response<State> stress(const Motion& motion, const State& committed) const {
    const double strain = own_strain(motion.u);
    if constexpr (follows_mean) {
      return law_.respond(strain, motion.mean(strain), committed)
          .with_own_weight(motion.own_weight);
    } else {
      return law_.respond(strain, committed);
    }
  }

  Law law_;
  double x_;
  double y_;
  double per_length_;
  double area_;
};

}  // namespace bracewall
