#include <gtest/gtest.h>

#include <random>

#include "elements/brace.h"
#include "elements/elastic_beam.h"
#include "elements/frame_member.h"
#include "elements/spring_pair.h"
#include "materials/bar.h"
#include "materials/concrete.h"
#include "materials/elastic.h"
#include "materials/friction.h"
#include "materials/joint_shear.h"
#include "materials/tendon.h"

// Each law is tested inside the element that carries it. A subject gives an element, its first
// state, and how far a random history moves each of its freedoms.

namespace bracewall {
namespace {

template <class Made>
struct Subject {
  using Element = Made;
  Made element;
  Vector<Made::size> reach;
  typename Made::State state{};
};

template <class Law>
Subject<Brace<Law>> brace(const Law& law, double strain) {
  return {{law, 0.6, 0.8, 500, 70}, Vector<4>::Constant(500 * strain)};
}

template <class Law>
Subject<SpringPair<Law>> spring_pair(const Law& law) {
  return {{Contact({5e3, 1e4}), law, -0.6, 0.8}, Vector<4>::Constant(2)};
}

MemberAxial member_axial(bool cracks) {
  return MemberAxial({9e9, 9e6, 9e5, 1e9, 2e6, 0.01, cracks});
}

Subject<FrameMember<Trilinear>> frame(double shortening_per_slip, bool p_delta) {
  Vector<8> reach;
  reach << 1, 1, 0.004, 1, 1, 0.004, 1, 2;
  return {{Chord(300, 400), member_axial(true), Trilinear({1e11, 1e8, 2e10, 3e8, 1e8}),
           Softening({1e6, 5e5, 3e4, 2e5}), shortening_per_slip, p_delta},
          reach};
}

struct ElasticBrace {
  static auto make() { return brace(Elastic({2e5}), 0.01); }
};
struct SteelBrace {
  static auto make() { return brace(Bilinear({2e5, 400, 0.01}), 0.005); }
};
struct FailingBar {
  static auto make() {
    return brace(Bar(ReinforcingBar({2e5, 400, 0.01, 540, ReinforcingBar::Reversal::rounded}),
                     BarDamage({0.002, 0.07, 0.2, 25, 0.01, 0.03, 0.05, 0.2})),
                 0.04);
  }
};
struct ConcreteBrace {
  static auto make() { return brace(Concrete({30, 0.002, 6, 0.006}), 0.004); }
};
struct TrilinearBrace {
  static auto make() { return brace(Trilinear({2e5, 100, 5e4, 400, 200}), 0.008); }
};
struct TakedaBrace {
  static auto make() { return brace(Takeda({{2e5, 100, 5e4, 400, 200}, 0.4}), 0.02); }
};
struct SofteningBrace {
  static auto make() { return brace(Softening({2e5, 400, 6e3, 160}), 0.005); }
};
struct ContactBrace {
  static auto make() { return brace(Contact({3e4, 30}), 0.002); }
};
struct CrackingMember {
  static auto make() { return brace(member_axial(true), 0.002); }
};
struct UncrackedMember {
  static auto make() { return brace(member_axial(false), 0.002); }
};
struct TendonBrace {
  static auto make() {
    auto subject = brace(Tendon({2e5, 1000, 0.02, 600}), 0.004);
    subject.state = subject.element.anchored(Vector<4>::Zero());
    return subject;
  }
};
struct FrictionPair {
  static auto make() { return spring_pair(Friction({4e3, 0.8})); }
};
struct PrecastPair {
  static auto make() { return spring_pair(JointShear({3e3, 9e3, 0.84, 0.3, 2, 2, 0.1, 0.6})); }
};
struct SwayingBeam {
  static auto make() {
    return Subject<ElasticBeam>{{Chord(300, 400), 1e9, 1e13, 4e8, true},
                                Vector<6>{1, 1, 0.01, 1, 1, 0.01}};
  }
};
struct PlainFrame {
  static auto make() { return frame(0, false); }
};
struct SwayingSlippingFrame {
  static auto make() { return frame(0.2, true); }
};

template <class Maker>
class EveryElement : public ::testing::Test {
protected:
  using Element = typename decltype(Maker::make())::Element;
  using Freedoms = Vector<Element::size>;

  /// Visits each trial of seeded histories that grow, with the state committed before it.
  template <class Visit>
  static void each_trial(Visit visit) {
    constexpr int histories = 12;
    constexpr int steps = 25;
    std::mt19937 random(7);
    std::uniform_real_distribution<double> share(-1, 1);
    for (int history = 0; history < histories; ++history) {
      auto [element, reach, state] = Maker::make();
      for (int step = 1; step <= steps; ++step) {
        Freedoms u;
        for (int i = 0; i < Element::size; ++i) u[i] = reach[i] * share(random) * step / steps;
        visit(element, u, state, reach);
        state = element.respond(u, state).state;
      }
    }
  }
};

using Makers = ::testing::Types<ElasticBrace, SteelBrace, FailingBar, ConcreteBrace, TrilinearBrace,
                                TakedaBrace, SofteningBrace, ContactBrace, CrackingMember,
                                UncrackedMember, TendonBrace, FrictionPair, PrecastPair,
                                SwayingBeam, PlainFrame, SwayingSlippingFrame>;
TYPED_TEST_SUITE(EveryElement, Makers, );

// User report 3. With differences this small, no trial of these histories straddles a corner.
TYPED_TEST(EveryElement, HasTheTangentOfItsForces) {
  double worst = 0;
  this->each_trial([&](const auto& element, auto u, const auto& state, const auto& reach) {
    const auto tangent = element.stiffness(u, state, {});
    const auto initial = element.stiffness(0 * u, {}, {.exact = false, .floor = 1});
    for (int column = 0; column < u.size(); ++column) {
      const double nudge = 1e-7 * reach[column];
      u[column] += nudge;
      const auto above = element.respond(u, state).force;
      u[column] -= 2 * nudge;
      const auto below = element.respond(u, state).force;
      u[column] += nudge;
      for (int row = 0; row < u.size(); ++row) {
        const double error = (above[row] - below[row]) / (2 * nudge) - tangent(row, column);
        worst = std::max(worst,
                         std::abs(error) / std::sqrt(initial(row, row) * initial(column, column)));
      }
    }
  });
  EXPECT_LT(worst, 1e-6);
}

// User report 10: commit A, try B, try A.
TYPED_TEST(EveryElement, ForgetsARejectedTrial) {
  this->each_trial([](const auto& element, const auto& u, const auto& state, const auto& reach) {
    const auto accepted = element.respond(u, state);
    const auto first = element.respond(u, accepted.state).force;
    std::ignore = element.respond(u + 3 * reach.cwiseProduct(u), accepted.state);
    EXPECT_TRUE(element.respond(u, accepted.state).force == first);
    EXPECT_LE((first - accepted.force).norm(), 1e-9 * (1 + first.norm()));
  });
}

TYPED_TEST(EveryElement, BalancesItsOwnForcesAndIgnoresATranslation) {
  constexpr int far_end = TestFixture::Element::size == 4 ? 2 : 3;
  this->each_trial([](const auto& element, auto u, const auto& state, const auto& /*reach*/) {
    const auto force = element.respond(u, state).force;
    for (const int direction : {0, 1}) {
      EXPECT_NEAR(force[direction], -force[far_end + direction], 1e-12 * force.norm());
      u[direction] += 0.25;
      u[far_end + direction] += 0.25;
    }
    EXPECT_LE((element.respond(u, state).force - force).norm(), 1e-8 * (1 + force.norm()));
  });
}

}  // namespace
}  // namespace bracewall
