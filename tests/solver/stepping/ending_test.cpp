#include <gtest/gtest.h>

#include "solver/analysis.h"
#include "tests/solver/stepping/small_structures.h"

namespace bracewall::testing {
namespace {

Structure pushed(const Law& law, std::vector<Leg> path) {
  Structure s = chain({law}, Control::displacement);
  s.stages[0].path = std::move(path);
  return s;
}

// Past its peak of 100 N at 1 mm it loses 10 N/mm, so it is below 75 N from 3.5 mm on.
TEST(Ending, ComesAtTheFirstRowBelowTheStatedShareOfThePeak) {
  Structure s = pushed(Softening({100, 100, 10, 40}), {{9, 9}});
  s.settings.stop_below = 0.75;
  s.drift_height = 100;
  const Trace trace = analyse(s);
  EXPECT_EQ(trace.status, Status::strength_lost);
  EXPECT_EQ(
      trace.explanation,
      "Structural failure: at a drift of 4 % the load fell below 75 % of its peak of 0.1 kN.");
}

TEST(Ending, DoesNotComeFromUnloadingWithinTheEnvelope) {
  Structure s = pushed(Elastic({100}), {{4, 4}, {-2, 6}, {5, 7}});
  s.settings.stop_below = 0.75;
  EXPECT_EQ(analyse(s).status, Status::reached_target);
}

// Neither has any load at any row. Only smaller steps tell the two apart.
TEST(Ending, TellsASpringThatBreaksInItsFirstStepFromOneThatIsSlack) {
  const Trace brittle = analyse(pushed(Softening({100, 100, 1000, 0}), {{1000, 1}}));
  EXPECT_NEAR(brittle.load.back(), 0, 1e-9);
  EXPECT_EQ(brittle.status, Status::reached_target);
  EXPECT_EQ(analyse(pushed(Contact({100}), {{1000, 1}})).status, Status::mechanism);
}

TEST(Ending, InAnEarlierStageHasARowForWhatWasCarried) {
  Structure s = chain({Bilinear({100, 100})}, Control::load, Rows::traced);
  s.stages[0].path = {{128, 1}};  // in sixteenths of 8 N
  s.stages.push_back(s.stages[0]);
  const Trace trace = analyse(s);
  EXPECT_EQ(trace.status, Status::mechanism);
  EXPECT_EQ(trace.stage, std::vector{1});
  EXPECT_EQ(trace.load_factor, std::vector{96.0});
}

}  // namespace
}  // namespace bracewall::testing
