#include "materials/takeda.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <random>
#include <vector>

namespace bracewall {
namespace {

// Cracking at (1, 100) and yield at (10, 300).
Takeda example(double last_slope, double in_series = 0) {
  return Takeda({{100, 100, 200.0 / 9, 300, last_slope}, 0.4, in_series});
}

struct Driven {
  Takeda law;
  int steps;
  Response<Takeda::State> last{};
  double deformation = 0;
  double work = 0;

  double go_to(double target) {
    const double from = deformation;
    for (int step = 1; step <= steps; ++step) {
      const double next = std::lerp(from, target, 1.0 * step / steps);
      const auto response = law.respond(next, last.state);
      work += (last.force + response.force) / 2 * (next - deformation);
      last = response;
      deformation = next;
    }
    return last.force;
  }
};

TEST(Takeda, FollowsTheExampleWorkedByHand) {
  struct Point {
    double deformation;
    double force;
    double next_slope;
    double onward;  ///< a small further step
  };
  const std::vector<Point> path{{-20, -310, 27.56, 0.01},   {-8.751, 0, 27.56, 0.01},
                                {-5.123, 100, 13.23, 0.01}, {10, 300, 1, 0.01},
                                {30, 320, 23.43, -0.01},    {16.344, 0, 8.530, -0.01},
                                {0, -139.4, 8.530, -0.01}};
  for (const int steps : {1, 7, 1000}) {
    Driven spring{example(1), steps};
    for (const auto& [deformation, force, slope, onward] : path) {
      EXPECT_NEAR(spring.go_to(deformation), force, 0.05) << deformation;
      EXPECT_NEAR(spring.law.respond(deformation + onward, spring.last.state).tangent, slope, 0.01);
    }
  }
}

TEST(Takeda, UnloadsTowardsTheOppositeCrackingPointBeforeYield) {
  Driven spring{example(1), 1};
  EXPECT_NEAR(spring.go_to(5.5), 200, 1e-9);
  EXPECT_NEAR(spring.go_to(-1), -100, 1e-9);
  EXPECT_NEAR(spring.go_to(-5.5), -200, 1e-9);
}

TEST(Takeda, DoesNotDependOnTheStep) {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int history = 0; history < 200; ++history) {
    Driven coarse{example(1), 1};
    Driven fine{example(1), 37};
    for (int leg = 1; leg <= 12; ++leg) {
      const double target = 3 * leg * share(random);
      ASSERT_NEAR(coarse.go_to(target), fine.go_to(target), 1e-8) << history << ", " << leg;
    }
  }
}

// At zero force it stores nothing, so the work done by then must never fall.
TEST(Takeda, NoHalfCycleGivesOutWork) {
  std::mt19937 random(5);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int history = 0; history < 100; ++history) {
    Driven spring{example(1), 1};
    double spent = 0;
    for (int leg = 1; leg <= 15; ++leg) {
      const double from = spring.deformation;
      const double target = (1 + history % 4) * leg * share(random);
      for (int step = 1; step <= 2000; ++step) {
        const double before = spring.last.force;
        if (spring.go_to(std::lerp(from, target, step / 2000.0)) * before >= 0) continue;
        ASSERT_GT(spring.work, spent - 0.1) << history << ", " << leg;
        spent = spring.work;
      }
    }
  }
}

// h = [1 − μ^(α−1)·(1 + dc/dy)/(1 + Fc/Fy)]/π
TEST(Takeda, ASteadyLoopHasThePublishedDamping) {
  for (const auto& [amplitude, damping] : {std::pair(20, 0.145), std::pair(40, 0.204)}) {
    Driven spring{example(0), 4000};
    for (const int side : {1, -1, 1}) spring.go_to(side * amplitude);
    spring.work = 0;
    for (const int side : {-1, 1}) spring.go_to(side * amplitude);
    EXPECT_NEAR(spring.work / (2 * std::numbers::pi * 300 * amplitude), damping, 0.001);
  }
}

// The member is ten such springs. One takes all its plastic deformation, to a ductility of 3, and
// the other nine each give back 300/(400/11). Together they give back 3^0.4 times as much.
TEST(Takeda, APieceOfAMemberUnloadsAsTheWholeMemberWould) {
  Driven piece{example(0, 90), 1};
  piece.go_to(10 + 200);
  const double given_back = 300 / piece.law.respond(209, piece.last.state).tangent;
  EXPECT_NEAR(given_back + 9 * 8.25, 10 * 8.25 * std::pow(3, 0.4), 1e-9);
}

TEST(Takeda, RefusesSlopesThatRise) {
  EXPECT_THROW(Takeda({{100, 100, 200, 300, 0}, 0.4}), BrokenRule);
  EXPECT_THROW(Takeda({{100, 100, 20, 300, -1}, 0.4}), BrokenRule);
}

}  // namespace
}  // namespace bracewall
