#include <gtest/gtest.h>

#include <random>
#include <stdexcept>

#include "materials/reinforced_concrete.h"

namespace bracewall {
namespace {

Strut strut(double band_length) {
  return Strut({30, 25000, 0.002, 6, 50, band_length});
}

ReinforcingBar bar() {
  return ReinforcingBar({2e5, 400, 0.02, 540});
}

template <class Law>
void expect_the_tangent_of_its_stress(const Law& law) {
  constexpr double nudge = 1e-10;
  std::mt19937 random(3);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int history = 0; history < 20; ++history) {
    typename Law::State state;
    double strain = 0;
    for (int step = 1; step <= 60; ++step) {
      strain += 5e-6 * step * step * share(random);
      const auto response = law.respond(strain, state);
      const double change =
          law.respond(strain + nudge, state).force - law.respond(strain - nudge, state).force;
      EXPECT_NEAR(change / (2 * nudge), response.tangent, 0.1);
      state = response.state;
    }
  }
}

TEST(Strut, StartsAtItsModulusAndPeaksAtItsStrength) {
  EXPECT_NEAR(strut(100).respond(-1e-9, 1, {}).by_strain, 25000, 0.1);
  EXPECT_NEAR(strut(100).respond(-0.002, 1, {}).value, -30, 1e-12);
  EXPECT_NEAR(strut(100).respond(-0.002, 1, {}).by_strain, 0, 1e-9);
  EXPECT_EQ(strut(100).respond(-1, 1, {}).value, -6);
  EXPECT_EQ(strut(100).respond(0.001, 1, {}).value, 0);
}

TEST(Strut, TakesItsCrushingEnergyWhateverItsLengthAndHoweverItIsWeakened) {
  for (const double length : {10.0, 40.0}) {
    for (const double kept : {1.0, 0.5, 0.2}) {
      const double step = 1e-3 / length;
      Strut::Stress stress = strut(length).respond(-0.002, kept, {});
      double energy = 0;
      for (double strain = -0.002; stress.value < -6 * kept;) {
        strain -= step;
        stress = strut(length).respond(strain, kept, stress.state);
        energy -= stress.value * step * length;
      }
      // The neighbours' rebound gives the rest.
      EXPECT_NEAR(energy, 50, 0.02 * 50) << length << " mm, " << kept;
    }
  }
}

TEST(ReinforcingBar, HardensToItsTensileStrengthAndYieldsEarlyOnTheWayBack) {
  const auto stretched = bar().respond(0.012, {});
  EXPECT_NEAR(stretched.force, 400 + 0.02 * 2e5 * 0.01, 1e-9);
  EXPECT_NEAR(bar().respond(0.2, {}).force, 540, 1e-9);
  EXPECT_EQ(bar().respond(0.0101, stretched.state).tangent, 2e5);
  EXPECT_LT(bar().respond(0.0099, stretched.state).tangent, 0.5e5);
}

TEST(ReinforcingBar, DoesNotDependOnTheStep) {
  const auto stress_after = [](int steps) {
    Response<ReinforcingBar::State> response{};
    double from = 0;
    for (const double to : {0.01, -0.004, 0.06, 0.055, 0.058, -0.002}) {
      for (int step = 1; step <= steps; ++step) {
        response = bar().respond(from + (to - from) * step / steps, response.state);
      }
      from = to;
    }
    return response.force;
  };
  EXPECT_NEAR(stress_after(1), stress_after(7), 1e-8);
  EXPECT_NEAR(stress_after(1), stress_after(1000), 1e-8);
}

TEST(CrackClosure, ResistsOnlyTheClosingOfACrack) {
  const CrackClosure law(2);
  EXPECT_EQ(law.respond(-0.001, {}).force, 0);
  const auto opened = law.respond(0.004, {});
  EXPECT_EQ(opened.force, 0);
  EXPECT_NEAR(law.respond(0.002, opened.state).force, -2, 1e-12);
  EXPECT_NEAR(law.respond(0, law.respond(0.001, {}).state).force, -1, 1e-12);
  EXPECT_EQ(law.respond(-0.002, opened.state).force, 0);
  EXPECT_EQ(law.respond(0.001, law.respond(0, opened.state).state).force, 0);
}

TEST(PanelLaws, HaveTheTangentsOfTheirStresses) {
  expect_the_tangent_of_its_stress(bar());
  expect_the_tangent_of_its_stress(CrackClosure(2));
}

TEST(PanelLaws, RefuseImpossibleParameters) {
  EXPECT_THROW(Strut({30, 10000, 0.002, 6, 50, 100}), BrokenRule);
  EXPECT_THROW(ReinforcingBar({2e5, 400, 0.02, 300}), BrokenRule);
  EXPECT_THROW(CrackClosure(-1), BrokenRule);
  EXPECT_THROW(CrackedConcrete({strut(100).parameters(), 2, 1e-5, 0, 0, 0.1}), BrokenRule);
}

}  // namespace
}  // namespace bracewall
