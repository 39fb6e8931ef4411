#include <gtest/gtest.h>

#include "solver/analysis.h"
#include "tools/export/opensees.h"
#include "tools/export/opensees_levers.h"

namespace bracewall {
namespace {

/// Two nodes rest on springs of 100 N/mm in x and y. Forces act on two points between them.
Structure two_points_on_a_side() {
  Structure s;
  s.nodes = {{0, 0}, {400, 0}, {100, 0}, {200, 0}, {0, 0}};
  s.parts = {"springs"};
  s.laws = {Elastic({100})};
  for (const int node : {0, 1}) {
    s.springs.push_back({{0, 4, node}, 0, 1, 0});
    s.springs.push_back({{0, 4, node}, 0, 0, 1});
  }
  s.supports = {{4, Direction::x}, {4, Direction::y}};
  s.interpolations = {{2, 0, 1, 0.25}, {3, 0, 1, 0.5}};
  const Terms loads{{{2, Direction::x}, 800}, {{2, Direction::y}, -400}, {{3, Direction::y}, 200}};
  s.stages = {{"the loads", loads, Control::load, {{1, 1}}, {loads[0]}}};
  for (const Direction direction : {Direction::x, Direction::y}) {
    for (const int node : {0, 1, 2})
      s.monitors.push_back({"", "mm", Terms{{{node, direction}, 1}}});
  }
  return s;
}

TEST(Levers, ShareForcesByTheLeverRule) {
  const Structure levers = with_levers(two_points_on_a_side());
  EXPECT_TRUE(levers.interpolations.empty());
  const Trace trace = analyse(levers);
  const double expected[]{6, 2, 5, -2, 0, -1.5};
  for (std::size_t at = 0; at < std::size(expected); ++at) {
    EXPECT_NEAR(trace.monitors[at].values.back(), expected[at], 1e-9) << at;
  }
}

TEST(Levers, AreInTheScript) {
  const std::string script = opensees_script(two_points_on_a_side(), "");
  EXPECT_NE(script.find("rigidLink"), std::string::npos);
  EXPECT_NE(script.find("constraints Lagrange"), std::string::npos);
}

}  // namespace
}  // namespace bracewall
