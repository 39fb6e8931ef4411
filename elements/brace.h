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

  /// (x, y) is the unit vector from a to b.
  Brace(const Law& law, double x, double y, double length, double area)
      : law_(law), x_(x), y_(y), per_length_(1 / length), area_(area) {}

  [[nodiscard]] ElementResponse<size, State> respond(const Vector<size>& u,
                                                     const State& committed) const {
    const auto response = law_.respond(strain(u), committed);
    return {area_ * response.force * axis(), response.state};
  }

  [[nodiscard]] StiffnessTerms<size, 1> stiffness_terms(const Vector<size>& u,
                                                        const State& committed,
                                                        const Slopes& slopes) const {
    const double modulus =
        slopes(law_.respond(strain(u), committed).tangent, law_.initial_stiffness());
    return {{{modulus * area_ * per_length_, axis()}}};
  }

  [[nodiscard]] Matrix<size> stiffness(const Vector<size>& u, const State& committed,
                                       const Slopes& slopes) const {
    return sum_of(stiffness_terms(u, committed, slopes));
  }

  /// For a tendon.
  [[nodiscard]] State anchored(const Vector<size>& u) const { return law_.anchored(strain(u)); }

  /// Force and strain.
  [[nodiscard]] ElementReport<2> report(const Vector<size>& u, const State& state) const {
    const double now = strain(u);
    // A contact counts as open from a width in mm, not from a strain.
    const double judged = std::is_same_v<Law, Contact> ? now / per_length_ : now;
    return {{area_ * law_.respond(now, state).force, now}, law_.condition(judged, state)};
  }

private:
  [[nodiscard]] Vector<size> axis() const { return {-x_, -y_, x_, y_}; }
  [[nodiscard]] double strain(const Vector<size>& u) const {
    return (x_ * (u[2] - u[0]) + y_ * (u[3] - u[1])) * per_length_;
  }

  Law law_;
  double x_;
  double y_;
  double per_length_;
  double area_;
};

}  // namespace bracewall
