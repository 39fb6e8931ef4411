#include <gtest/gtest.h>

#include <stdexcept>
#include <vector>

#include "materials/bilinear.h"
#include "materials/concrete.h"
#include "materials/contact.h"
#include "materials/friction.h"
#include "materials/joint_shear.h"
#include "materials/member_axial.h"
#include "materials/softening.h"
#include "materials/tendon.h"
#include "materials/trilinear.h"

namespace bracewall {
namespace {

struct Turn {
  double deformation;
  double force;  ///< worked by hand
};

// User report 11: the forces at the turning points do not depend on the number of steps.
template <class Law>
void expect_path(const Law& law, const std::vector<Turn>& path, typename Law::State start = {}) {
  for (const int steps : {1, 7, 1000}) {
    typename Law::State state = start;
    double from = 0;
    for (const auto& [to, expected] : path) {
      double force = 0;
      for (int step = 1; step <= steps; ++step) {
        const auto response = law.respond(from + (to - from) * step / steps, state);
        state = response.state;
        force = response.force;
      }
      EXPECT_NEAR(force, expected, 1e-10 * (1 + std::abs(expected))) << to << " in " << steps;
      from = to;
    }
  }
}

/// A tangent law under a constant opening and pressure.
template <class Law>
struct Held {
  using State = typename Law::State;
  Law law;
  double opening;
  double pressure;

  [[nodiscard]] auto respond(double slip, const State& state) const {
    return law.respond(slip, opening, pressure, state);
  }
};

Held<JointShear> joint(double keys, double dowels, double opening, double pressure) {
  return {JointShear({keys, dowels, 0.84, 0.05, 2.05, 2, 0, 0.5}), opening, pressure};
}

TEST(Laws, SteelHardensKinematically) {
  expect_path(Bilinear({200, 400, 0.1}), {{1, 200}, {4, 440}, {1, -160}, {-3, -420}, {0, 180}});
}

TEST(Laws, TrilinearUnloadsAlongItsSkeletonDoubled) {
  expect_path(Trilinear({100, 100, 20, 200, 1}),
              {{0.5, 50}, {3.5, 150}, {16, 210}, {14, 10}, {4, -190}, {-16, -210}});
}

TEST(Laws, SofteningLosesItsStrengthInBothDirections) {
  expect_path(Softening({100, 100, 10, 40}), {{1, 100}, {3, 80}, {2.5, 30}, {0.4, -70}, {-9, -40}});
}

TEST(Laws, ConcreteFollowsKentScottParkAndCarriesNoTension) {
  // From twice the peak strain, Karsan and Jirsa leave 0.834 of the peak strain.
  const double half_way = -(0.004 + 0.834 * 0.002) / 2;
  expect_path(Concrete({30, 0.002, 6, 0.006}), {{0.01, 0},
                                                {-0.001, -22.5},
                                                {-0.002, -30},
                                                {-0.004, -18},
                                                {half_way, -9},
                                                {-0.001, 0},
                                                {-0.004, -18},
                                                {-0.02, -6}});
}

TEST(Laws, CrushingLeavesAGapInAContact) {
  expect_path(Contact({1000, 20}), {{1, 0}, {-0.01, -10}, {-0.1, -20}, {-0.07, 0}, {-0.09, -10}});
}

TEST(Laws, ATendonStartsFromItsPrestressAndGoesSlack) {
  const Tendon tendon({100, 1000, 0.1, 600});
  expect_path(tendon, {{5, 0}});
  expect_path(tendon, {{0, 600}, {9, 1050}, {0, 150}, {-5, 0}, {0, 150}}, tendon.anchored(0));
}

TEST(Laws, AMemberCracksInTensionAndSquashesAtBothStrengths) {
  MemberAxial::Parameters p{9e9, 9e6, 9e5, 1e9, 2.1e6, 0, true};
  expect_path(MemberAxial(p), {{1e-4, 1e6}, {1.1e-3, 1.55e6}, {0.01, 2.1e6}, {-0.01, -11.1e6}});
  p.cracks = false;
  expect_path(MemberAxial(p), {{2e-4, 2e6}, {1.1e-3, 2.1e6}, {-0.01, -11.1e6}});
}

TEST(Laws, FrictionSticksAndSlides) {
  expect_path(Held<Friction>{Friction({100, 0.5}), 0, 80}, {{0.2, 20}, {3, 40}, {2.5, -10}});
  expect_path(Held<Friction>{Friction({100, 0.5}), 1, 0}, {{3, 0}});
}

TEST(Laws, PressureLiftsAJointsWholePolyline) {
  expect_path(joint(100, 200, 0, 0), {{0.05, 100}, {1.05, 200}, {2.05, 300}, {9, 300}, {-9, -300}});
  expect_path(joint(100, 200, 0, 1000), {{0.05, 940}, {2.05, 1140}, {9, 1140}, {8.9, -750}});
  expect_path(joint(100, 0, 0, 1000), {{0.025, 470}, {9, 940}});
}

TEST(Laws, AnOpenJointKeepsItsStatedShares) {
  expect_path(joint(100, 200, 1, 0), {{9, 50 + 150}});
  expect_path(joint(100, 200, 5, 0), {{9, 100}});
}

TEST(Laws, RefuseImpossibleParameters) {
  EXPECT_THROW(Bilinear({0, 400}), BrokenRule);
  EXPECT_THROW(Trilinear({100, 100, 20, 50, 1}), BrokenRule);
  EXPECT_THROW(Softening({100, 100, 10, 101}), BrokenRule);
  EXPECT_THROW(Concrete({30, 0.002, 6, 0.001}), BrokenRule);
  EXPECT_THROW(Tendon({100, 1000, 0, 1000}), BrokenRule);
  EXPECT_THROW(JointShear({1, 1, 1, 2, 1, 2, 0, 1}), BrokenRule);
}

}  // namespace
}  // namespace bracewall
