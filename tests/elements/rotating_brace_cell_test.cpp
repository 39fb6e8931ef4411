#include "elements/rotating_brace_cell.h"

#include <gtest/gtest.h>
#include <Eigen/Eigenvalues>

#include <numbers>
#include <random>

namespace bracewall {
namespace {

constexpr double width = 300;
constexpr double height = 200;
constexpr double thickness = 100;
constexpr double modulus = 25000;

ReinforcedConcrete laws(double ratio) {
  const Bar bar(ReinforcingBar({2e5, 400, 0.02, 540}));
  return {CrackedConcrete({{30, modulus, 0.002, 6, 80, height}, 1.5, 0.002, 3000, 0.002, 0.1}),
          {ratio, bar},
          {2 * ratio, bar},
          Bilinear({6000, 36}),
          CrackClosure(1.8)};
}

/// With a core, cracks that wear, and bars that buckle and break.
ReinforcedConcrete edge_laws() {
  ReinforcedConcrete edge = laws(0.01);
  CrackedConcrete::Parameters concrete = edge.concrete.parameters();
  concrete.strut.keeps_energy = false;
  concrete.core = {0.6, {40, modulus, 0.005, 8, 200, height, false}};
  concrete.misfit = 0.7;
  concrete.reopening_share = 0.5;
  edge.concrete = CrackedConcrete(concrete);
  edge.horizontal.law = edge.vertical.law =
      Bar(ReinforcingBar({2e5, 400, 0.02, 540, ReinforcingBar::Reversal::rounded}),
          BarDamage({0.002, 0.06, 0.13, 25, 0.02}));
  edge.band_follows_strut = true;
  return edge;
}

RotatingBraceCell::Motion uniform(double x, double y, double gamma) {
  return {{0, 0, x * width, 0, x * width + gamma * height, y * height, gamma * height, y * height},
          {x, y, gamma}};
}

/// σx, σy and τ, from the forces on the right side and on the top.
Vector<3> stresses(const Vector<8>& force) {
  return Vector<3>{(force[2] + force[4]) / height, (force[5] + force[7]) / width,
                   (force[4] + force[6]) / width} /
         thickness;
}

/// Visits seeded histories that grow until the cell is crushed, with the state before each trial.
template <class Visit>
void each_trial(Visit visit) {
  std::mt19937 random(11);
  std::uniform_real_distribution<double> share(-1, 1);
  for (int history = 0; history < 32; ++history) {
    const RotatingBraceCell cell(width, height, thickness, history < 20 ? laws(0.01) : edge_laws());
    RotatingBraceCell::State state;
    for (int step = 1; step <= 30; ++step) {
      RotatingBraceCell::Motion motion;
      const double reach = 0.005 * step * step;
      for (double& value : motion.u) value = reach * share(random);
      for (double& value : motion.around) value = reach / height * share(random);
      if (history % 2 == 1) motion.around *= 10;  // far more than the cell's own strains
      if (history % 4 > 1) motion.nearby = 1e-4 * step * (1 + share(random));
      if (history >= 20) {
        motion.nearby = 1e-4 * step * (1 + share(random));
        motion.along_bars = {0.003 * step * share(random), 0.003 * step * share(random)};
      }
      visit(cell, motion, state);
      state = cell.respond(motion, state).state;
    }
  }
}

TEST(RotatingBraceCell, HasTheTangentOfItsForces) {
  constexpr double nudge = 1e-8;
  double worst = 0;
  each_trial([&](const auto& cell, auto motion, const auto& state) {
    const Matrix<8> tangent = cell.stiffness(motion, state, {});
    for (int column = 0; column < 8; ++column) {
      motion.u[column] += nudge;
      const Vector<8> above = cell.respond(motion, state).force;
      motion.u[column] -= 2 * nudge;
      const Vector<8> below = cell.respond(motion, state).force;
      motion.u[column] += nudge;
      worst = std::max(worst, ((above - below) / (2 * nudge) - tangent.col(column)).norm());
    }
  });
  EXPECT_LT(worst, 1e-6 * modulus * thickness);
}

// The cell is stretched to 0.0005. The tension is 1.5 MPa at a stretch of 0.00006, and 0 at 0.002.
TEST(RotatingBraceCell, SpendsItsTensionByTheMeanStretchNearbyIfThatIsGiven) {
  const RotatingBraceCell cell(width, height, thickness, laws(0));
  const auto tension = [&](std::optional<double> nearby) {
    RotatingBraceCell::Motion motion = uniform(0.0005, 0, 0);
    motion.nearby = nearby;
    return stresses(cell.respond(motion, {}).force)[0];
  };
  EXPECT_NEAR(tension(std::nullopt), 1.5 * 0.0015 / 0.00194, 1e-9);
  EXPECT_NEAR(tension(0.0015), 1.5 * 0.0005 / 0.00194, 1e-9);
  EXPECT_NEAR(tension(0), 1.5, 1e-9);
  EXPECT_EQ(tension(0.003), 0);
}

TEST(RotatingBraceCell, HasNoJumpOfStressWhereItsBracesChangePlaces) {
  const RotatingBraceCell cell(width, height, thickness, laws(0));
  const auto pressure = [&](double excess) {
    RotatingBraceCell::Motion motion = uniform(-0.0005 + excess, -0.0005, 0);
    motion.around = {0.02, 0, 0};
    return stresses(cell.respond(motion, {}).force)[1];
  };
  EXPECT_NEAR(pressure(1e-9), pressure(-1e-9), 1e-3);
}

TEST(RotatingBraceCell, IteratesWithASymmetricMatrixThatResistsAllButRigidMotion) {
  each_trial([](const auto& cell, const auto& motion, const auto& state) {
    const Matrix<8> matrix = cell.stiffness(motion, state, {.exact = false, .floor = 1e-4});
    EXPECT_LT((matrix - matrix.transpose()).norm(), 1e-12 * matrix.norm());
    const Vector<8> values = Eigen::SelfAdjointEigenSolver<Matrix<8>>(matrix).eigenvalues();
    EXPECT_LT(values.head<3>().norm(), 1e-10 * matrix.norm());
    EXPECT_GT(values[3], 1e-6 * modulus * thickness);
  });
}

TEST(RotatingBraceCell, BalancesItsForcesAndRepeatsACommittedTrial) {
  each_trial([](const auto& cell, const auto& motion, const auto& state) {
    const auto [force, next] = cell.respond(motion, state);
    const double round_off = 1e-9 * (1 + force.norm());
    EXPECT_NEAR(force[0] + force[2] + force[4] + force[6], 0, round_off);
    EXPECT_NEAR(force[1] + force[3] + force[5] + force[7], 0, round_off);
    EXPECT_NEAR((force[3] + force[5]) * width, (force[4] + force[6]) * height, round_off * width);
    EXPECT_LE((cell.respond(motion, next).force - force).norm(), round_off);
  });
}

TEST(RotatingBraceCell, GivesPlainConcreteTheSameStressesInEveryDirection) {
  const RotatingBraceCell cell(width, height, thickness, laws(0));
  // The tie is spent, and the strut is at its peak, weakened to 1/√(1 + 3000·0.001) of 30 MPa.
  constexpr double tie = 0.003;
  constexpr double strut = -0.002;
  for (double angle = 0; angle < std::numbers::pi; angle += 0.2) {
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    const auto motion = uniform(tie * s * s + strut * c * c, tie * c * c + strut * s * s,
                                2 * (strut - tie) * s * c);
    const Vector<3> expected = -15 * Vector<3>{c * c, s * s, s * c};
    EXPECT_LT((stresses(cell.respond(motion, {}).force) - expected).norm(), 1e-9) << angle;
  }
}

TEST(RotatingBraceCell, BendsWithTheStiffnessOfABeam) {
  const RotatingBraceCell cell(width, height, thickness, laws(0));
  constexpr double turn = 1e-10;  // of the top
  constexpr double rise = turn * width / 2;
  const Vector<8> u{0, 0, 0, 0, -turn * height / 2, rise, -turn * height / 2, -rise};
  const Vector<8> force = cell.respond({u, Vector<3>::Zero()}, {}).force;
  const double moment = modulus * thickness * width * width * width / 12 * turn / height;
  EXPECT_NEAR(force[5] * width, moment, 1e-6 * moment);
  EXPECT_NEAR(force[4] + force[6], 0, 1e-6 * moment / height);
}

}  // namespace
}  // namespace bracewall
