#include "solver/stepping/stepper.h"

#include <gtest/gtest.h>

#include <cmath>

#include "tests/solver/stepping/small_structures.h"

namespace bracewall::testing {
namespace {

using Outcome = Stepper::Outcome;

constexpr double tolerance = 1e-7;  // N or mm

/// 100 N at 1 mm, then down by `fall` N/mm to 40 N.
Softening falling(double fall) {
  return Softening({100, 100, fall, 40});
}

/// It cracks at 50 N and 0.5 mm, and carries no more than 100 N, at 3 mm.
Trilinear cracking() {
  return Trilinear({100, 50, 20, 100, 0});
}

/// A stepper in a structure's first stage, and what it told its listener in the last step.
struct Rig {
  explicit Rig(Structure given)
      : structure(std::move(given)), assembly(structure), stepper(assembly, structure) {
    stepper.begin_stage(structure.stages.front());
  }

  Outcome advance(const Goal& goal, Stepper::Reply reply = Stepper::Reply::go_on) {
    arrivals.clear();
    displacements.clear();
    factors.clear();
    const long before = stepper.iterations();
    const Outcome outcome = stepper.advance(goal, [&](const Stepper::Arrival& arrival) {
      arrivals.push_back(arrival);
      displacements.push_back(stepper.displacement());
      factors.push_back(stepper.factor());
      return reply;
    });
    iterations = stepper.iterations() - before;
    return outcome;
  }
  Outcome move_to(double displacement) { return advance({Goal::Kind::displacement, displacement}); }
  Outcome load_to(double factor) { return advance({Goal::Kind::factor, factor}); }

  [[nodiscard]] int equation_of(int node, Direction direction) const {
    return assembly.equations().shares(freedom_index(node, direction)).front().equation;
  }
  [[nodiscard]] double force_in(int spring) const {
    return assembly.member_value({MemberKind::spring, spring, 0});
  }
  [[nodiscard]] double stretch_of(int spring) const {
    return assembly.member_value({MemberKind::spring, spring, 1});
  }
  [[nodiscard]] Condition condition_of(int spring) const {
    return assembly.members(MemberKind::spring).conditions.at(spring);
  }
  [[nodiscard]] std::vector<int> jumps() const {
    std::vector<int> equations;
    for (const auto& [jumped, at_goal] : arrivals) {
      if (jumped) equations.push_back(*jumped);
    }
    return equations;
  }

  Structure structure;
  Assembly assembly;
  Stepper stepper;
  std::vector<Stepper::Arrival> arrivals;
  std::vector<double> displacements;
  std::vector<double> factors;
  long iterations = 0;
};

void expect_values(const std::vector<double>& found, const std::vector<double>& expected) {
  ASSERT_EQ(found.size(), expected.size()) << ::testing::PrintToString(found);
  for (std::size_t at = 0; at < found.size(); ++at) {
    EXPECT_NEAR(found[at], expected[at], tolerance) << "at " << at;
  }
}

// In series, 100 N/mm and 25 N/mm make 20 N/mm.
TEST(StepperPredicts, AnElasticStructureExactlyUnderEitherGoal) {
  Rig rig(chain({Elastic({100}), Elastic({25})}, Control::displacement));
  EXPECT_NEAR(rig.stepper.flexibility(), 1.0 / 20, 1e-15);
  ASSERT_EQ(rig.move_to(3), Outcome::reached);
  expect_values(rig.factors, {60});
  ASSERT_EQ(rig.load_to(-10), Outcome::reached);
  expect_values(rig.displacements, {-0.5});
  EXPECT_EQ(rig.stepper.iterations(), 0);
}

// It yields at 100 N and 2 mm. Then 25 N/mm and 100 N/mm make 20 N/mm, and it unloads at 50 N/mm.
Structure hardening_chain() {
  return chain({Bilinear({100, 100, 0.25}), Elastic({100})}, Control::displacement);
}

TEST(StepperPredicts, ByTheTrendAlongAStraightBranch) {
  Rig rig(hardening_chain());
  for (const double goal : {3.0, 4.0, 6.5}) ASSERT_EQ(rig.move_to(goal), Outcome::reached);
  expect_values(rig.factors, {100 + 20 * 4.5});
  EXPECT_EQ(rig.iterations, 0);
}

TEST(StepperPredicts, ElasticallyAfterAReversal) {
  Rig rig(hardening_chain());
  for (const double goal : {3.0, 4.0, 3.0}) ASSERT_EQ(rig.move_to(goal), Outcome::reached);
  expect_values(rig.factors, {140 - 50});
  EXPECT_EQ(rig.iterations, 0);
}

// The concrete's own shortening is controlled, so the other spring's is a parabola in it.
TEST(StepperPredicts, AParabolaExactlyOnceItHasSeenItsCurvature) {
  Structure s = chain({Concrete({100, 10, 20, 30}), Elastic({10})}, Control::displacement);
  s.stages[0].measure = {{{1, Direction::x}, 1}};
  Rig rig(s);
  for (const double goal : {-1.0, -2.0, -3.0, -4.0}) ASSERT_EQ(rig.move_to(goal), Outcome::reached);
  expect_values(rig.factors, {-100 * 0.4 * (2 - 0.4)});
  EXPECT_EQ(rig.iterations, 0);
}

TEST(StepperIterates, PastAYieldPointInOnePart) {
  Rig rig(hardening_chain());
  ASSERT_EQ(rig.move_to(5), Outcome::reached);
  expect_values(rig.factors, {100 + 20 * 3});
  EXPECT_TRUE(rig.arrivals.back().at_goal);
  EXPECT_GT(rig.iterations, 0);
  EXPECT_LE(rig.stepper.residual(), rig.structure.settings.tolerance);
  EXPECT_NEAR(rig.stretch_of(0), 1 + 60.0 / 25, tolerance);
  EXPECT_EQ(rig.condition_of(0), Condition::yielded);
}

// A whole step loses 10 % of the peak and a half 5 %. A quarter loses less than the 3 % of a jump.
TEST(StepperCuts, AStepThatLosesLoadSuddenly) {
  Rig rig(chain({falling(10)}, Control::displacement));
  ASSERT_EQ(rig.move_to(1), Outcome::reached);
  ASSERT_EQ(rig.move_to(2), Outcome::reached);
  expect_values(rig.displacements, {1.25, 1.5, 1.75, 2});
  expect_values(rig.factors, {97.5, 95, 92.5, 90});
  EXPECT_TRUE(rig.jumps().empty());
  for (const auto& arrival : rig.arrivals) {
    EXPECT_EQ(arrival.at_goal, &arrival == &rig.arrivals.back());
  }
}

// The peak lies at 6/16 of the step. A quarter ends before it, and then an eighth ends on it. The
// next part falls short of its trend however it is cut, so a sixteenth is taken as it is.
TEST(StepperCuts, ATracedStepSoAsNotToMissThePeak) {
  Rig rig(chain({falling(1)}, Control::displacement, Rows::traced));
  ASSERT_EQ(rig.move_to(0.7), Outcome::reached);
  ASSERT_EQ(rig.move_to(1.5), Outcome::reached);
  expect_values(rig.displacements, {0.9, 1, 1.05, 1.1, 1.2, 1.3, 1.5});
  expect_values(rig.factors, {90, 100, 99.95, 99.9, 99.8, 99.7, 99.5});
  EXPECT_EQ(rig.iterations, 0);
}

TEST(StepperCuts, NoListedStepForAPeakSinceItsPartsAreNoRows) {
  Rig rig(chain({falling(1)}, Control::displacement, Rows::listed));
  ASSERT_EQ(rig.move_to(0.7), Outcome::reached);
  ASSERT_EQ(rig.move_to(1.5), Outcome::reached);
  expect_values(rig.factors, {99.5});
}

// An elastic guess is no trend, so a load that falls short of it says nothing about a peak.
TEST(StepperCuts, NoFirstStepForAPeak) {
  Rig rig(chain({falling(1)}, Control::displacement, Rows::traced));
  ASSERT_EQ(rig.move_to(1.5), Outcome::reached);
  expect_values(rig.factors, {99.5});
}

// From 180 N it unloads elastically to −20 N at 2 mm. It then falls short of its trend, at −40 N
// for −70 N, but far below its peak.
TEST(StepperCuts, NoStepForAKinkBelowThePeak) {
  Structure s = hardening_chain();
  s.settings.rows = Rows::traced;
  Rig rig(s);
  for (const double goal : {6.0, 2.5, 1.0}) ASSERT_EQ(rig.move_to(goal), Outcome::reached);
  expect_values(rig.factors, {-40});
}

// The peak is at 1 + 100/5 = 21 mm. As the load falls to 40 N, the soft spring gives back 12 mm and
// the other needs only 6 mm, so the curve runs backwards and the node between them jumps.
TEST(StepperRelaxes, ThroughASnapBack) {
  Rig rig(chain({falling(10), Elastic({5})}, Control::displacement));
  ASSERT_EQ(rig.move_to(20.05), Outcome::reached);
  ASSERT_EQ(rig.move_to(21.65), Outcome::reached);
  expect_values(rig.displacements, {20.85, 20.95, 21.05, 21.25, 21.65});
  expect_values(rig.factors, {20.85 / 0.21, 20.95 / 0.21, 40, 40, 40});
  EXPECT_EQ(rig.jumps(), std::vector{rig.equation_of(1, Direction::x)});
  EXPECT_NEAR(rig.stretch_of(0), 21.65 - 40.0 / 5, tolerance);
}

// Beside 5 N/mm the load peaks at 105 N, and is regained only on the residual strength.
TEST(StepperRelaxes, ThroughASnapUnderLoad) {
  Structure s = chain({falling(50)}, Control::load);
  s.laws.emplace_back(Elastic({5}));
  s.springs.push_back({{0, 0, 1}, 1, 1, 0});
  Rig rig(s);
  ASSERT_EQ(rig.load_to(100), Outcome::reached);
  ASSERT_EQ(rig.load_to(132), Outcome::reached);
  EXPECT_EQ(rig.jumps(), std::vector{rig.equation_of(1, Direction::x)});
  ASSERT_GE(rig.factors.size(), 2U);
  EXPECT_NEAR(rig.displacements[0], 104.0 / 105, tolerance);
  EXPECT_NEAR(rig.displacements[1], (106.0 - 40) / 5, tolerance);
  EXPECT_NEAR(rig.stepper.displacement(), (132.0 - 40) / 5, tolerance);
}

// Either spring could be the broken one in a state of equilibrium, or both. In the real jump the
// weaker breaks, which unloads the other.
TEST(StepperRelaxes, SoThatOnlyTheWeakestLinkBreaks) {
  Rig rig(chain({Softening({100, 101, 1000, 10}), falling(1000)}, Control::displacement));
  ASSERT_EQ(rig.move_to(1.9), Outcome::reached);
  ASSERT_EQ(rig.move_to(5.1), Outcome::reached);
  EXPECT_NEAR(rig.stepper.factor(), 40, tolerance);
  EXPECT_EQ(rig.condition_of(0), Condition::intact);
  EXPECT_NEAR(rig.stretch_of(1), 5.1 - 0.4, tolerance);
}

// The sixteenths of the step from 42 N to 122 N are 5 N each, so the last that it carries is 97 N.
TEST(StepperFails, ByCollapseUnderALoadAboveTheStrength) {
  Rig rig(chain({Elastic({100}), cracking()}, Control::load));
  ASSERT_EQ(rig.load_to(42), Outcome::reached);
  ASSERT_EQ(rig.load_to(122), Outcome::collapsed);
  expect_values(rig.factors, {82, 92, 97});
  EXPECT_FALSE(rig.arrivals.back().at_goal);
  EXPECT_EQ(rig.stepper.carried(), 97);
  EXPECT_EQ(rig.stepper.culprit(), rig.equation_of(2, Direction::x));
  EXPECT_FALSE(rig.stepper.is_near_collapse());
}

// At 97 N it has moved 2.85 mm.
TEST(StepperFails, NearCollapseIfItCarriedItsLoadMostOfTheWay) {
  Structure s = chain({cracking()}, Control::load, Rows::traced);
  s.settings.collapse_movement = 3.2;
  Rig rig(s);
  ASSERT_EQ(rig.load_to(42), Outcome::reached);
  ASSERT_EQ(rig.load_to(122), Outcome::collapsed);
  EXPECT_TRUE(rig.stepper.is_near_collapse());
}

// A pinned column is held at its top by a brittle spring and a very soft one. They would catch it
// at (106 − 40)/0.05 = 1320 mm, a third of its height, which is beyond the range of P-delta.
TEST(StepperFails, ByCollapseIfAMemberWithPDeltaJumpsFar) {
  Structure s = column();
  s.nodes.push_back(s.nodes[1]);
  s.laws = {falling(50), Elastic({0.05})};
  s.springs = {{{0, 2, 1}, 0, 1, 0}, {{0, 2, 1}, 1, 1, 0}};
  s.supports = {{0, Direction::x}, {0, Direction::y}, {2, Direction::x}, {2, Direction::y}};
  s.stages[0].loads = s.stages[0].measure = {{{1, Direction::x}, 1}};
  EXPECT_EQ(Rig(s).load_to(106), Outcome::collapsed);

  s.beams[0].p_delta = false;
  Rig linear(s);
  ASSERT_EQ(linear.load_to(106), Outcome::reached);
  EXPECT_NEAR(linear.stepper.displacement(), 1320, 1e-3);
}

// The sixteenths of the step are 100 kN each.
TEST(StepperFails, ByBucklingOfAColumnThatIsStillInEquilibrium) {
  Rig rig(column());
  ASSERT_EQ(rig.load_to(3000), Outcome::reached);
  expect_values(rig.displacements, {3e6 * 4000 / 4e9});
  ASSERT_EQ(rig.load_to(4600), Outcome::buckled);
  expect_values(rig.factors, {3400, 3600, 3700});
  EXPECT_EQ(rig.stepper.carried(), 3700);
  EXPECT_EQ(rig.stepper.culprit(), rig.equation_of(1, Direction::x));
}

// Round-off leaves some unbalance at one of so many nodes.
TEST(StepperFails, ByGivingUpWhereNoResidualIsSmallEnough) {
  std::vector<Law> laws{Bilinear({100, 10, 0.25})};
  for (int spring = 1; spring < 30; ++spring)
    laws.emplace_back(Elastic({1000 * std::sqrt(spring)}));
  Structure s = chain(laws, Control::displacement);
  s.settings.unbalance_limit = 1e-30;
  Rig rig(s);
  ASSERT_EQ(rig.move_to(80), Outcome::gave_up);
  EXPECT_TRUE(rig.arrivals.empty());
  EXPECT_EQ(rig.stepper.displacement(), 0);
  EXPECT_EQ(rig.condition_of(0), Condition::intact);
}

TEST(StepperRetreats, ToTheStartOfAListedStep) {
  Rig rig(chain({cracking()}, Control::load, Rows::listed));
  ASSERT_EQ(rig.load_to(42), Outcome::reached);
  ASSERT_EQ(rig.load_to(122), Outcome::collapsed);
  EXPECT_EQ(rig.stepper.factor(), 42);
  EXPECT_NEAR(rig.stepper.displacement(), 0.42, tolerance);
  EXPECT_NEAR(rig.force_in(0), 42, tolerance);
  EXPECT_NEAR(rig.assembly.forces()[freedom_index(1, Direction::x)], 42, tolerance);
  EXPECT_EQ(rig.condition_of(0), Condition::intact);
  EXPECT_TRUE(rig.assembly.take_changes().empty());
}

TEST(StepperRetreats, ToTheLastPartOfATracedStep) {
  Rig rig(chain({cracking()}, Control::load, Rows::traced));
  ASSERT_EQ(rig.load_to(42), Outcome::reached);
  ASSERT_EQ(rig.load_to(122), Outcome::collapsed);
  EXPECT_EQ(rig.stepper.factor(), 97);
  EXPECT_NEAR(rig.stepper.displacement(), 0.5 + 47.0 / 20, tolerance);
  EXPECT_NEAR(rig.force_in(0), 97, tolerance);
  EXPECT_EQ(rig.condition_of(0), Condition::cracked);
}

// The collapse committed viscous steps far along the plateau, which would have left a set.
TEST(StepperRetreats, WithoutATraceOfTheCollapse) {
  Rig rig(chain({cracking()}, Control::load, Rows::listed));
  ASSERT_EQ(rig.load_to(42), Outcome::reached);
  ASSERT_EQ(rig.load_to(122), Outcome::collapsed);
  ASSERT_EQ(rig.load_to(-30), Outcome::reached);
  expect_values(rig.displacements, {-0.3});
}

// The rejected trials at 2 mm and 1.5 mm would have left 90 N and 95 N of the strength.
TEST(StepperStops, WhenItsListenerSaysSoAndKeepsNoRejectedTrial) {
  Rig rig(chain({falling(10)}, Control::displacement));
  ASSERT_EQ(rig.move_to(1), Outcome::reached);
  ASSERT_EQ(rig.advance({Goal::Kind::displacement, 2}, Stepper::Reply::stop), Outcome::stopped);
  expect_values(rig.displacements, {1.25});
  EXPECT_NEAR(rig.stepper.displacement(), 1.25, tolerance);
  ASSERT_EQ(rig.move_to(1.25 - 0.975), Outcome::reached);
  expect_values(rig.factors, {0});
}

TEST(LoadIncrement, IsCommittedIfItEndsWithinItsBounds) {
  Rig rig(chain({cracking()}, Control::automatic));
  ASSERT_TRUE(rig.stepper.try_load(60, 0, 1.1));
  EXPECT_EQ(rig.stepper.factor(), 60);
  EXPECT_NEAR(rig.stepper.displacement(), 1, tolerance);
  EXPECT_EQ(rig.condition_of(0), Condition::cracked);
}

TEST(LoadIncrement, LeavesNoTraceIfItIsRefused) {
  Rig rig(chain({cracking()}, Control::automatic));
  EXPECT_FALSE(rig.stepper.try_load(60, 0, 0.9));
  EXPECT_FALSE(rig.stepper.try_load(60, 1.1, 2));
  EXPECT_FALSE(rig.stepper.try_load(101, 0, 50));
  EXPECT_EQ(rig.stepper.factor(), 0);
  ASSERT_EQ(rig.move_to(0.2), Outcome::reached);
  expect_values(rig.factors, {20});
  EXPECT_EQ(rig.condition_of(0), Condition::intact);
}

TEST(LoadIncrement, IsRefusedAboveTheBucklingLoad) {
  Rig rig(column());
  EXPECT_FALSE(rig.stepper.try_load(3760, 0, 10));
  EXPECT_TRUE(rig.stepper.try_load(3740, 0, 10));
}

TEST(NewStage, HoldsTheLoadsAndMeasuresFromItsStart) {
  Rig rig(hardening_chain());
  ASSERT_EQ(rig.load_to(80), Outcome::reached);
  rig.stepper.begin_stage(rig.structure.stages.front());
  EXPECT_EQ(rig.stepper.factor(), 0);
  ASSERT_EQ(rig.load_to(40), Outcome::reached);
  expect_values(rig.displacements, {20.0 / 50 + 20.0 / 20});
  EXPECT_NEAR(rig.force_in(0), 120, tolerance);
}

TEST(NewStage, CannotControlADisplacementAcrossItsLoads) {
  Rig rig(column());
  Stage stage = rig.structure.stages.front();
  EXPECT_TRUE(rig.stepper.can_control(stage));
  stage.measure = {{{1, Direction::x}, 1}};
  EXPECT_FALSE(rig.stepper.can_control(stage));
}

}  // namespace
}  // namespace bracewall::testing
