#pragma once

#include "elements/element.h"
#include "materials/contact.h"

namespace bracewall {

/// One point of a joint: a normal spring, and a tangent spring whose strength follows the normal
/// spring's force. Freedoms: x and y of face a, then of face b.
template <class TangentLaw>
class SpringPair {
public:
  static constexpr int size = 4;
  struct State {
    Contact::State normal;
    typename TangentLaw::State tangent;
  };

  /// (x, y) is the unit normal from a to b. Slip is along that normal turned clockwise.
  SpringPair(const Contact& normal, const TangentLaw& tangent, double x, double y)
      : normal_(normal), tangent_(tangent), x_(x), y_(y) {}

  [[nodiscard]] ElementResponse<size, State> respond(const Vector<size>& u,
                                                     const State& committed) const {
    const auto [normal, tangent] = springs(u, committed);
    return {normal.force * across() + tangent.force * along(), {normal.state, tangent.state}};
  }

  [[nodiscard]] StiffnessTerms<size, 2> stiffness_terms(const Vector<size>& u,
                                                        const State& committed,
                                                        const Slopes& slopes) const {
    const auto [normal, tangent] = springs(u, committed);
    // A joint held by friction alone has no tangent stiffness until it is pressed.
    constexpr double least_share = 1e-3;  // of the normal stiffness
    const double initial_tangent =
        std::max(tangent_.initial_stiffness(), least_share * normal_.initial_stiffness());
    return {{{slopes(normal.tangent, normal_.initial_stiffness()), across()},
             {slopes(tangent.per_slip, initial_tangent), along()}}};
  }

  [[nodiscard]] Matrix<size> stiffness(const Vector<size>& u, const State& committed,
                                       const Slopes& slopes) const {
    Matrix<size> matrix = sum_of(stiffness_terms(u, committed, slopes));
    if (slopes.exact) {
      const auto [normal, tangent] = springs(u, committed);
      const double coupling = tangent.per_opening - tangent.per_pressure * normal.tangent;
      matrix += coupling * along() * across().transpose();
    }
    return matrix;
  }

  /// Contact force, shear force, opening and slip.
  [[nodiscard]] ElementReport<4> report(const Vector<size>& u, const State& state) const {
    const auto [normal, tangent] = springs(u, state);
    const double opening = across().dot(u);
    return {{std::abs(normal.force), tangent.force, opening, along().dot(u)},
            Contact::condition(opening, state.normal) | tangent_.condition(state.tangent)};
  }

private:
  [[nodiscard]] Vector<size> across() const { return {-x_, -y_, x_, y_}; }
  [[nodiscard]] Vector<size> along() const { return {-y_, x_, y_, -x_}; }

  [[nodiscard]] auto springs(const Vector<size>& u, const State& committed) const {
    const double dx = u[2] - u[0];
    const double dy = u[3] - u[1];
    const double opening = x_ * dx + y_ * dy;
    const auto normal = normal_.respond(opening, committed.normal);
    return std::pair(
        normal, tangent_.respond(y_ * dx - x_ * dy, opening, -normal.force, committed.tangent));
  }

  Contact normal_;
  TangentLaw tangent_;
  double x_;
  double y_;
};

}  // namespace bracewall
