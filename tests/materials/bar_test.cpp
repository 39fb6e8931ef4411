#include "materials/bar.h"

#include <gtest/gtest.h>

#include <random>
#include <vector>

#include "materials/contact.h"
#include "materials/tendon.h"

// The worked values are those of the published formulas for fy = 400 MPa, Es = 200000 MPa and a
// hardening of 1 %.

namespace bracewall {
namespace {

ReinforcingBar steel(double tensile_strength = 1000) {
  return ReinforcingBar({2e5, 400, 0.01, tensile_strength, ReinforcingBar::Reversal::rounded});
}

struct Pulled {
  double stress;
  Condition condition;
};

Pulled follow(const Bar& bar, const std::vector<double>& turns, int steps = 1) {
  Response<Bar::State> now{};
  double from = 0;
  for (const double to : turns) {
    for (int step = 1; step <= steps; ++step) {
      now = bar.respond(from + (to - from) * step / steps, now.state);
    }
    from = to;
  }
  return {now.force, bar.condition(from, now.state)};
}

// Their curve from (0.02, 436) has ε0 = 0.016 and R = 1.803.
TEST(Bar, ReversesNearMenegottoAndPintosCurve) {
  const Bar bar(steel());
  EXPECT_NEAR(follow(bar, {0.02}).stress, 436, 1e-9);
  for (const double strain : {0.018, 0.016, 0.014, 0.01, 0.0, -0.02}) {
    const double x = (0.02 - strain) / 0.004;
    const double published =
        436 - 800 * (0.01 * x + 0.99 * x / std::pow(1 + std::pow(x, 1.803), 1 / 1.803));
    EXPECT_NEAR(follow(bar, {0.02, strain}).stress, published, 0.13 * 400) << strain;
  }
  EXPECT_NEAR(follow(bar, {0.02, 0.01}).stress, -302.6, 3);
}

TEST(Bar, HardensToItsTensileStrengthAndBreaks) {
  const Bar bar(steel(540), BarDamage({0.002, 0.1, 0.057}));
  EXPECT_NEAR(follow(bar, {0.099}).stress, 540, 1e-9);
  EXPECT_FALSE(has(follow(bar, {0.099}).condition, Condition::fractured));
  EXPECT_TRUE(has(follow(bar, {0.101}).condition, Condition::fractured));
  EXPECT_NEAR(follow(bar, {0.115}).stress, 270, 1e-9);
  EXPECT_EQ(follow(bar, {0.131, 0.05, 0.08}).stress, 0);
}

// λ = 25: ε* = 0.014 and σ* = 0.7·424. Beyond, the stress falls at 0.02·Es, times σl/σl(ε*).
TEST(Bar, BucklesAsDhakalAndMaekawaSay) {
  const Bar bar(steel(), BarDamage({0.002, 0.1, 0.13, 25, 0.01}));
  EXPECT_NEAR(follow(bar, {-0.002}).stress, -400, 1e-9);
  EXPECT_NEAR(follow(bar, {-0.014}).stress, -296.8, 1e-9);
  EXPECT_NEAR(follow(bar, {-0.04}).stress, -192.8 * 476 / 424, 1e-9);
  EXPECT_EQ(follow(bar, {-0.2}).condition, Condition::yielded | Condition::buckled);
}

TEST(Bar, BucklesWhileStillStretchedOnceItsCoverIsLost) {
  const Bar bar(steel(), BarDamage({0.002, 0.1, 0.13, 25, 0.01}));
  EXPECT_FALSE(has(follow(bar, {0.018, 0.002}).condition, Condition::buckled));
  EXPECT_TRUE(has(follow(bar, {-0.004, 0.018, 0.002}).condition, Condition::buckled));
}

// Brown and Kunnath's constant gives 51 half-cycles at ±0.02 and ±450 MPa.
TEST(Bar, BreaksAfterTheCyclesOfCoffinAndManson) {
  const Bar bar(steel(), BarDamage({450 / 2e5, 0.1, 0.26}));
  std::vector<double> turns{0.02};
  for (int cycle = 0; cycle < 25; ++cycle) turns.insert(turns.end(), {-0.02, 0.02});
  EXPECT_FALSE(has(follow(bar, turns).condition, Condition::fractured));
  turns.insert(turns.end(), {-0.02, 0.02});
  EXPECT_TRUE(has(follow(bar, turns).condition, Condition::fractured));
}

TEST(FatigueSum, DoesNotLetASmallReversalSplitALargeCycle) {
  FatigueSum sum;
  for (const double to : {0.3, 0.0, 0.05, -0.2, 0.1, 0.0, 0.3}) sum.move(to);
  const auto cycle = [](double range) { return 2 * std::pow(range, 1 / 0.506); };
  EXPECT_NEAR(sum.total, cycle(0.5) + cycle(0.05) + cycle(0.1), 1e-12);
}

TEST(Bar, DoesNotDependOnTheStep) {
  const Bar bar(steel(540), BarDamage({0.002, 0.1, 0.13, 25, 0.01}));
  std::mt19937 random(3);
  std::uniform_real_distribution<double> strain(-0.02, 0.06);
  for (int history = 0; history < 200; ++history) {
    std::vector<double> turns(1 + history % 12);
    for (double& turn : turns) turn = strain(random);
    ASSERT_NEAR(follow(bar, turns).stress, follow(bar, turns, 37).stress, 1e-6) << history;
  }
}

TEST(Bar, FailsByItsMeanStrainAndNotItsOwn) {
  const Bar bar(steel(540), BarDamage({0.002, 0.1}), 300);
  EXPECT_NEAR(bar.respond(0.5, 0.05, {}).force, 540, 1e-9);
  EXPECT_EQ(bar.respond(0.05, 0.5, {}).force, 0);
}

// The prestress of 1000 MPa has already taken 0.005 of the elongation of 0.035.
TEST(Tendon, HardensToItsTensileStrengthAndBreaks) {
  const Tendon tendon({2e5, 1600, 0.1, 1000, 1860, 0.035});
  const Tendon::State anchored = tendon.anchored(0);
  EXPECT_NEAR(tendon.respond(0.029, anchored).force, 1860, 1e-9);
  EXPECT_EQ(tendon.condition(0, tendon.respond(0.029, anchored).state), Condition::yielded);
  EXPECT_TRUE(
      has(tendon.condition(0, tendon.respond(0.031, anchored).state), Condition::fractured));
  EXPECT_EQ(tendon.respond(0.041, anchored).force, 0);
}

TEST(Contact, BearsAgainOnceItsBedHasCrushedThrough) {
  const Contact bed({1000, 20, 2});
  EXPECT_EQ(bed.respond(-2, {}).force, -20);
  EXPECT_NEAR(bed.respond(-2.1, {}).force, -100, 1e-9);
}

}  // namespace
}  // namespace bracewall
