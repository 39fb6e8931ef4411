#include <gtest/gtest.h>

#include "tests/materials/dissipation_cases.h"

// The known cycles in which a law gives out more work than it takes, which no material does. They
// mark the limits of dissipation_test.cpp, and each gain is worked by hand. A law that is freed of
// its gain fails its test here, and its cycle then belongs in that file.

namespace bracewall::testing {
namespace {

/// The cycle gains as much each time that it is repeated.
template <class Tested>
void expect_gain(const Tested& law, const Path& approach, const Path& cycle, double gain) {
  Specimen specimen(law);
  specimen.follow(approach);
  for (int repeat = 0; repeat < 3; ++repeat) {
    const Work work = specimen.follow(cycle);
    EXPECT_NEAR(-work.net, gain, work.error()) << "in cycle " << repeat + 1;
  }
}

// A joint's force is its present strength times the share of it in use, so its stiffness follows
// its strength. Loaded while weak and unloaded while strong, it gives back more than it took.
TEST(EnergyGain, OfAJointThatIsPressedWhileItSticks) {
  const JointShear joint({100, 200, 0.84, 0.05, 2.05, 2, 0, 0.5});
  // μ·ΔN·δ1/2, with ΔN = 1000 N.
  expect_gain(joint, {}, {{0.05, 0}, {0.05, -1}, {0, -1}, {0, 0}}, 0.84 * 1000 * 0.05 / 2);
}

TEST(EnergyGain, OfAJointThatClosesWhileItsDowelsAreBent) {
  const JointShear joint({0, 200, 0.84, 0.05, 2.05, 2, 0, 0.5});
  // The dowel strength that closing restores, times (δ2 − δ1)/2.
  expect_gain(joint, {}, {{0, 2}, {2.05, 2}, {2.05, 0}, {0, 0}}, 100 * 2 / 2.0);
}

// A strut regains its stress as the cracks along it close. Reloaded to its peak at half its stress
// and unloaded at all of it, it gains half of the triangle under its unloading line.
constexpr double half_the_rebound = 0.5 * 30 * 0.0013 / 2;

TEST(EnergyGain, OfAStrutThatRecoversUnderLoad) {
  expect_gain(Strut(parabolic_strut), {{-0.002}, {0}},
              {{0, 0.5}, {-0.002, 0.5}, {-0.002, 0}, {0, 0}}, half_the_rebound);
}

TEST(EnergyGain, OfConcreteWhoseCracksCloseAlongALoadedStrut) {
  expect_gain(case_of<CrackedConcrete>().laws.front(), {{-0.002}, {0}, {0, 0.01}},
              {{-0.002, 0.01}, {-0.002, 0}, {0, 0}, {0, 0.01}}, half_the_rebound);
}

// The lesser shortening takes the secant modulus of the greater, which does not depend on it in
// return. That modulus is 0 at the residual strain of 0.0007, and 15000 MPa at the peak.
TEST(EnergyGain, OfConcreteThatIsShortenedBothWays) {
  expect_gain(case_of<CrackedConcrete>().laws.front(), {{-0.002}, {-0.0007}},
              {{-0.0007, -0.0005}, {-0.002, -0.0005}, {-0.002, 0}, {-0.0007, 0}},
              15000 * 0.0005 * 0.0005 / 2);
}

// A slope that rises makes a slider of negative stiffness, here of −100 N beyond 1 mm, whose loop
// runs backwards.
TEST(EnergyGain, OfATrilinearLawThatStiffens) {
  expect_gain(Trilinear({100, 100, 200, 300, 200}), {{3}}, {{-3}, {3}}, 4 * 100 * (3 - 1));
}

// A falling third slope has no end. Here the force passes 0 at 26 mm, and then drives the motion.
TEST(EnergyGain, OfATrilinearLawThatFallsThroughZero) {
  const Work work = Specimen(Trilinear({100, 100, 20, 200, -10})).follow({{56}});
  const double taken = 100 * 1 / 2.0 + 150 * 5 + 200 * 20 / 2.0;
  EXPECT_NEAR(-work.net, 300 * 30 / 2.0 - taken, work.error());
}

// The two formulas for the residual strain meet at twice the peak strain with 0.840 and 0.834 of
// it. The unloading line lengthens by the difference once, which earlier losses far outweigh.
TEST(EnergyGain, OfConcreteThatJustPassesTwiceItsPeakStrain) {
  constexpr double hair = 1e-12;
  Specimen specimen(Concrete({30, 0.002, 6, 0.006}));
  specimen.follow({{-0.004 + hair}, {0}});
  const Path cycle{{-0.004 - hair}, {0}};
  const Work first = specimen.follow(cycle);
  EXPECT_NEAR(-first.net, 18 * (0.840 - 0.834) * 0.002 / 2, first.error());
  const Work second = specimen.follow(cycle);
  EXPECT_NEAR(second.net, 0, second.error());
}

}  // namespace
}  // namespace bracewall::testing
