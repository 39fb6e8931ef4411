#include <gtest/gtest.h>

#include "materials/fibre_laws.h"

namespace bracewall {
namespace {

// 600 × 600 with fc = 30 MPa, 1.69 % of bars of 390 MPa, and hoops of ρw·fyw = 1 MPa.
MemberShear column(double shear_span, double from_support) {
  return {600, 600, 60, 30, 16.5, 0.0169, 390, 1, shear_span, from_support};
}

// Vc = 0.16·1.69·(1 − 0.48)·√30·600·540 = 249.5 kN and Vw = 600·480 = 288 kN. At 2,160 kN the
// compressed depth is 0.42·D, and the arch carries 0.58/6·2160 = 208.8 kN.
TEST(MemberShear, FollowsItsAxialForceAndDuctility) {
  const MemberShear slender = column(1800, 1800);
  EXPECT_NEAR(slender.strength(0, 0), 537.5e3, 100);
  EXPECT_NEAR(slender.strength(-1e6, 0), 537.5e3, 100);
  EXPECT_NEAR(slender.strength(2.16e6, 0), 746.3e3, 100);
  EXPECT_NEAR(slender.strength(2.16e6, 2), 208.8e3 + 0.9 * 537.5e3, 100);
  EXPECT_NEAR(slender.strength(2.16e6, 50), 208.8e3 + 0.75 * 537.5e3, 100);
}

// The bars clamp with 6.591 MPa, so τ0 = 3.98 + 0.85·6.591 = 9.582 MPa. With 6 MPa more it is
// 6.6 + 0.49·12.591 = 12.77 MPa.
TEST(MemberShear, ALoadNearASupportMustPunchThrough) {
  EXPECT_NEAR(column(600, 240).strength(0, 0), 0.5 * 9.582 * 360e3, 500);
  EXPECT_NEAR(column(600, 240).strength(2.16e6, 0), 0.5 * 12.77 * 360e3, 500);
  EXPECT_NEAR(column(600, 0).strength(2.16e6, 0), 16.5 / 2 * 360e3, 1);
}

TEST(CrackingShear, HoldsItsStrengthAndThenFallsWithItsNeighbours) {
  const CrackingShear law({100, 100, 4.6, 1, 5, 0.4});
  EXPECT_NEAR(law.respond(2.6, {}).force, 80, 1e-9);
  EXPECT_NEAR(law.respond(5.5, {}).force, 100, 1e-9);
  // A slip of 5 mm leaves 80 N, at which the secant gives back 3.68 mm.
  EXPECT_NEAR(law.respond(5 + 3.68, {}).force, 80, 1e-9);
  EXPECT_NEAR(law.respond(100, {}).force, 40, 1e-9);
  // After 5 mm of its neighbours' slip it carries 80 N, and then falls as well.
  EXPECT_NEAR(law.respond(2.6, 100, 5, {}).force, 80, 1e-9);
  EXPECT_LT(law.respond(3, 100, 5, {}).force, 80);
}

// The band of 300 mm crushes in a tenth of its length, or all along it.
TEST(MemberConcrete, LosesItsStrengthByTheMeanStrain) {
  const MemberConcrete law({{30, 3e4, 0.002, 6, 50, 300}, 3, 0.002});
  const double halfway = 0.002 + (2 * 50.0 / 36 / 300 - 0.8 * 0.0013) / 2;
  EXPECT_NEAR(law.respond(-halfway, -halfway, 1, {}).force, -18, 1e-6);
  EXPECT_NEAR(law.respond(-0.002 - 10 * (halfway - 0.002), -halfway, 1, {}).force, -18, 1e-6);
  EXPECT_NEAR(law.respond(-0.05, -0.002, 1, {}).force, -30, 1e-6);
  EXPECT_NEAR(law.respond(-halfway, -halfway, 2, {}).force, -6, 1e-6);
}

}  // namespace
}  // namespace bracewall
