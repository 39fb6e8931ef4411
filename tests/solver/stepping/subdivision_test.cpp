#include "solver/stepping/subdivision.h"

#include <gtest/gtest.h>

namespace bracewall {
namespace {

std::vector<double> remaining_parts(Subdivision step) {
  std::vector<double> ends;
  for (; !step.is_complete(); step.complete_part()) ends.push_back(step.part().value);
  return ends;
}

TEST(Subdivision, TriesTheWholeStepFirst) {
  const Subdivision step(10, {Goal::Kind::displacement, -6});
  EXPECT_TRUE(step.is_whole());
  EXPECT_EQ(step.part().kind, Goal::Kind::displacement);
  EXPECT_EQ(remaining_parts(step), std::vector<double>{-6});
}

TEST(Subdivision, CutsDownToSixteenthsAndThenDoublesItsParts) {
  Subdivision step(100, {Goal::Kind::factor, 116});
  while (step.can_halve()) step.halve();
  EXPECT_FALSE(step.is_whole());
  EXPECT_EQ(remaining_parts(step), (std::vector<double>{101, 102, 104, 108, 116}));
}

TEST(Subdivision, DoublesAPartOnlyAtAMultipleOfTheNewLength) {
  Subdivision step(0, {Goal::Kind::factor, 16});
  step.halve();
  step.complete_part();
  step.halve();
  step.halve();
  EXPECT_EQ(remaining_parts(step), (std::vector<double>{10, 12, 16}));
}

// In floating point, 0.7 + (0.1 − 0.7) is not 0.1.
TEST(Subdivision, EndsExactlyAtTheGoal) {
  Subdivision step(0.7, {Goal::Kind::factor, 0.1});
  step.halve();
  EXPECT_EQ(remaining_parts(step).back(), 0.1);
}

}  // namespace
}  // namespace bracewall
