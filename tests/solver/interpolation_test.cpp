#include <gtest/gtest.h>

#include <stdexcept>

#include "solver/analysis.h"

namespace bracewall {
namespace {

constexpr int left = 0;
constexpr int right = 1;
constexpr int between = 2;
constexpr int hook = 3;
constexpr int ground = 4;

/// A hook with 800 N hangs by 100 N/mm from the quarter point of a lever. The lever's left end is
/// held, and its right end rests on 50 N/mm.
Structure lever() {
  Structure s;
  s.nodes = {{0, 0}, {4000, 0}, {1000, 0}, {1000, -500}, {4000, -500}};
  s.parts = {"springs"};
  s.laws = {Elastic({100}), Elastic({50})};
  s.springs = {{{0, hook, between}, 0, 0, 1}, {{0, ground, right}, 1, 0, 1}};
  s.supports = {{left, Direction::x}, {left, Direction::y},   {right, Direction::x},
                {hook, Direction::x}, {ground, Direction::x}, {ground, Direction::y}};
  s.interpolations = {{between, left, right, 0.25}};
  const Terms sag{{{hook, Direction::y}, 1}};
  s.stages = {{"the weight", {{{hook, Direction::y}, -800}}, Control::load, {{1, 1}}, sag}};
  s.monitors = {{"left", "N", Reaction{{left, Direction::y}}},
                {"between", "mm", Terms{{{between, Direction::y}, 1}}}};
  return s;
}

TEST(Interpolation, SharesAForceByTheLeverRule) {
  const Trace trace = analyse(lever());
  EXPECT_EQ(trace.degrees_of_freedom, 2);
  EXPECT_NEAR(trace.monitors[0].values.back(), 600, 1e-6);
  EXPECT_NEAR(trace.monitors[1].values.back(), -200.0 / 50 / 4, 1e-9);
  EXPECT_NEAR(trace.displacement.back(), -1 - 800.0 / 100, 1e-9);
}

TEST(Interpolation, TakesALoadOfItsOwn) {
  Structure s = lever();
  s.stages[0].loads[0].freedom.node = between;
  const Trace trace = analyse(s);
  EXPECT_NEAR(trace.monitors[0].values.back(), 600, 1e-6);
  EXPECT_NEAR(trace.displacement.back(), -1, 1e-9);
}

TEST(Interpolation, FollowsAttachedNodes) {
  Structure s = lever();
  s.attachments = {{left, right}};
  std::erase_if(s.supports, [](const Freedom& held) { return held.node == right; });
  const Trace trace = analyse(s);
  EXPECT_NEAR(trace.monitors[0].values.back(), 600, 1e-6);
  EXPECT_NEAR(trace.displacement.back(), -9, 1e-9);
}

TEST(Interpolation, RefusesASecondConstraint) {
  Structure held = lever();
  held.supports.push_back({between, Direction::y});
  EXPECT_THROW(check_structure(held), BrokenRule);
  Structure tied = lever();
  tied.ties = {{hook, between, Direction::y}};
  EXPECT_THROW(check_structure(tied), BrokenRule);
}

}  // namespace
}  // namespace bracewall
