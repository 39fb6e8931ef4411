#include "elements/fibre_member.h"

#include <gtest/gtest.h>

#include <random>

namespace bracewall {
namespace {

FibreMember segment(bool p_delta) {
  const MemberConcrete cover({{30, 3e4, 0.002, 0.03, 70, 300}, 1.8, 0.002});
  const MemberConcrete core({{40, 3e4, 0.005, 8, 400, 300}, 1.8, 0.002});
  const Bar bars(ReinforcingBar({2e5, 400, 0.01, 550, ReinforcingBar::Reversal::rounded}),
                 BarDamage({0.002, 0.05, 0.26, 20, 0.01}));
  return {Chord(180, 240),
          {{{600, 600, 520, 520, 240, 2028, 80, 1014}, cover, core, bars},
           {200, 0},
           300,
           7e-6,
           0.008,
           {600, 600, 60, 30, 16.5, 0.0169, 400, 1, 1800, 1800},
           CrackingShear({1e7, 5e5, 1.2, 1, 4e4, 0.4})},
          p_delta};
}

/// Visits each trial of seeded histories that grow, with the state committed before it.
template <class Visit>
void each_trial(const FibreMember& member, Visit visit) {
  const Vector<8> reach{2, 2, 0.01, 2, 2, 0.01, 1, 4};
  std::mt19937 random(7);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int history = 0; history < 8; ++history) {
    FibreMember::State state;
    for (int step = 1; step <= 20; ++step) {
      Vector<8> u;
      for (int i = 0; i < 8; ++i) u[i] = reach[i] * share(random) * step * step / 400;
      const FibreMember::Motion motion{u, 0.8 * member.own_strain(u, state)};
      visit(motion, state, reach);
      state = member.respond(motion, state).state;
    }
  }
}

TEST(FibreMember, HasTheTangentOfItsForces) {
  for (const bool p_delta : {false, true}) {
    const FibreMember member = segment(p_delta);
    const Matrix<8> initial = member.stiffness({Vector<8>::Zero(), FibreMember::Strain::Zero()}, {},
                                               {.exact = false, .floor = 1});
    double worst = 0;
    each_trial(member, [&](const auto& motion, const auto& state, const auto& reach) {
      const Matrix<8> tangent = member.stiffness(motion, state, {});
      for (int column = 0; column < 8; ++column) {
        const Vector<8> nudge = 1e-8 * reach[column] * Vector<8>::Unit(column);
        const Vector<8> change = member.respond({motion.u + nudge, motion.means}, state).force -
                                 member.respond({motion.u - nudge, motion.means}, state).force;
        const Vector<8> error = change / (2 * nudge[column]) - tangent.col(column);
        const Vector<8> scale = (initial.diagonal() * initial(column, column)).cwiseSqrt();
        worst = std::max(worst, error.cwiseQuotient(scale).cwiseAbs().maxCoeff());
      }
    });
    EXPECT_LT(worst, 1e-6);
  }
}

TEST(FibreMember, BalancesItsForcesAndIgnoresARigidMovement) {
  const FibreMember member = segment(false);
  const Vector<8> turn{0, 0, 1e-3, -0.24, 0.18, 1e-3, 0, 0};
  const Vector<8> shift{1, 2, 0, 1, 2, 0, 0, 0};
  each_trial(member, [&](const auto& motion, const auto& state, const auto& /*reach*/) {
    const Vector<8> force = member.respond(motion, state).force;
    for (const Vector<8>& rigid : {turn, shift}) {
      EXPECT_NEAR(force.dot(rigid), 0, 1e-12 * force.norm());
      EXPECT_LE((member.respond({motion.u + rigid, motion.means}, state).force - force).norm(),
                1e-8 * (1 + force.norm()));
    }
  });
}

}  // namespace
}  // namespace bracewall
