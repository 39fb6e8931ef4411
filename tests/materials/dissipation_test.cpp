#include <gtest/gtest.h>

#include <random>
#include <set>
#include <sstream>

#include "tests/materials/dissipation_cases.h"
#include "tests/support/files.h"

// No law gives out more work than it has taken. Where a law has a second variable, that is true
// while the variable is held; energy_gains_test.cpp has the cycles of both in which it is not.

namespace bracewall::testing {
namespace {

constexpr int histories = 150;

/// Every law that a structure can hold: those of its two variants, and those of a cell.
template <class Members, class Joints>
struct AllLaws;

template <class... Members, class... Joints>
struct AllLaws<std::variant<Members...>, std::variant<Joints...>> {
  template <template <class...> class List>
  using As = List<Members..., Joints..., Strut, CrackedConcrete, ReinforcingBar, CrackClosure,
                  MemberConcrete, CrackingShear>;
};
using Laws = AllLaws<Law, TangentLaw>;

class Draw {
public:
  explicit Draw(int seed) : random_(seed) {}

  double within(const Range& range) {
    return std::uniform_real_distribution(range.low, range.high)(random_);
  }
  int up_to(int most) { return std::uniform_int_distribution(1, most)(random_); }

  /// Legs of all sizes, from a hundredth of the way to a random point up to the whole way.
  Path walk(Pair at, int legs, const Range& first, const Range& second) {
    Path path;
    for (int leg = 0; leg < legs; ++leg) {
      const double share = std::min(std::pow(10, within({-2, 1})), 1.0);
      at = {std::lerp(at.first, within(first), share), std::lerp(at.second, within(second), share)};
      path.push_back(at);
    }
    return path;
  }
  Path walk(const Pair& from, int legs, const Range& first) {
    return walk(from, legs, first, {from.second, from.second});
  }

private:
  std::mt19937 random_;
};

Path closed(Path path, const Pair& start) {
  path.push_back(start);
  return path;
}

std::string text(const Path& path) {
  std::ostringstream out;
  for (const auto& [first, second] : path) out << " (" << first << ", " << second << ")";
  return out.str();
}

template <class Tested>
class Dissipation : public ::testing::Test {
protected:
  const Case<Tested> case_ = case_of<Tested>();
};

struct LawName {
  template <class Tested>
  static std::string GetName(int /*index*/) {
    return case_of<Tested>().name;
  }
};

TYPED_TEST_SUITE(Dissipation, Laws::As<::testing::Types>, LawName);

TYPED_TEST(Dissipation, ALoopHasTheAreaWorkedByHand) {
  const Loop& loop = this->case_.loop;
  Specimen specimen(this->case_.laws.front());
  specimen.follow(loop.approach);
  const Work work = specimen.follow(loop.path);
  EXPECT_GT(work.gross, 0);
  EXPECT_NEAR(work.net, loop.area, work.error());
}

TYPED_TEST(Dissipation, TheWorkFromTheVirginStateIsNeverNegative) {
  for (const TypeParam& law : this->case_.laws) {
    for (int seed = 0; seed < histories; ++seed) {
      Draw draw(seed);
      Specimen specimen(law, draw.within(this->case_.second));
      const Path path = draw.walk(specimen.position(), draw.up_to(10), this->case_.first);
      const Work work = specimen.follow(path);
      ASSERT_GE(work.least, -work.error()) << text(path);
    }
  }
}

// Ilyushin's postulate: the cycle may start from any state, and need not return to it.
TYPED_TEST(Dissipation, NoClosedCycleOfDeformationGivesOutWork) {
  if (this->case_.reloads_softer) GTEST_SKIP() << "its cycles are closed at zero force instead";
  for (const TypeParam& law : this->case_.laws) {
    for (int seed = 0; seed < histories; ++seed) {
      Draw draw(seed);
      Specimen specimen(law, draw.within(this->case_.second));
      const Path approach = draw.walk(specimen.position(), draw.up_to(5), this->case_.first);
      specimen.follow(approach);
      const Pair start = specimen.position();
      const Path cycle = closed(draw.walk(start, draw.up_to(4), this->case_.first), start);
      const Work work = specimen.follow(cycle);
      ASSERT_GE(work.net, -work.error()) << text(approach) << ", then" << text(cycle);
    }
  }
}

TYPED_TEST(Dissipation, NothingIsLostWithinTheElasticRange) {
  const auto& [approach, range] = this->case_.elastic;
  Specimen specimen(this->case_.laws.front());
  specimen.follow(approach);
  const Pair start = specimen.position();
  const Work work = specimen.follow(closed(Draw(1).walk(start, 30, range), start));
  EXPECT_GT(work.gross, 0);
  EXPECT_NEAR(work.net, 0, work.error());
}

template <class... Tested>
struct Names {
  std::set<std::string> names{case_of<Tested>().name...};
};

TEST(DissipationSuite, HasEveryClassOfTheMaterialsFolder) {
  const std::string keyword = "class ";
  std::set<std::string> declared;
  for (const auto& file : std::filesystem::directory_iterator(source_file("materials"))) {
    if (file.path().filename() == "errors.h") continue;      // exceptions, which are no laws
    if (file.path().filename() == "bar_damage.h") continue;  // a part of Bar, with no force
    std::istringstream lines(file_contents(file.path()));
    for (std::string line; std::getline(lines, line);) {
      if (!line.starts_with(keyword)) continue;
      declared.insert(line.substr(keyword.size(), line.find(' ', keyword.size()) - keyword.size()));
    }
  }
  EXPECT_EQ(declared, Laws::As<Names>().names);
}

// The stiffness of the stick is constant, so a change of pressure can only let stored energy go. A
// single cycle may draw on what was stored before it, so the work is counted from the virgin state.
TEST(TwoVariables, FrictionGivesOutNoWorkHoweverItsPressureChanges) {
  const Case<Friction> friction = case_of<Friction>();
  for (int seed = 0; seed < histories; ++seed) {
    Draw draw(seed);
    const Path cycle = closed(draw.walk({}, 1 + draw.up_to(5), {-1, 1}, friction.second), {});
    Specimen specimen(friction.laws.front());
    const Work first = specimen.follow(cycle);
    ASSERT_GE(first.least, -first.error()) << text(cycle);
    const Work second = specimen.follow(cycle);
    ASSERT_GE(second.net, -second.error()) << text(cycle);
  }
}

// The second variable scales these laws' stiffness with their strength. While it only weakens them,
// it can only take stored energy away.
template <class Tested>
void expect_no_work_from_weakening(const Range& first) {
  const Case<Tested> tested = case_of<Tested>();
  for (int seed = 0; seed < histories; ++seed) {
    Draw draw(seed);
    Path path = draw.walk({0, tested.second.low}, 8, first, tested.second);
    for (std::size_t leg = 1; leg < path.size(); ++leg) {
      path[leg].second = std::max(path[leg].second, path[leg - 1].second);
    }
    const Work work = Specimen(tested.laws.front(), tested.second.low).follow(path);
    ASSERT_GE(work.least, -work.error()) << text(path);
  }
}

TEST(TwoVariables, AJointThatOnlyOpensGivesOutNoWork) {
  expect_no_work_from_weakening<JointShear>({-0.1, 0.1});
  expect_no_work_from_weakening<JointShear>({-3, 3});
}

TEST(TwoVariables, AStrutThatOnlyWeakensGivesOutNoWork) {
  expect_no_work_from_weakening<Strut>({-0.003, 0});
}

// Then neither brace's stress depends on the other's strain.
TEST(TwoVariables, AStrutAndATieWithoutSofteningGiveOutNoWork) {
  const CrackedConcrete law({parabolic_strut, 3, 0.0021, 0, 0, 1});
  const Range strut{-0.004, 0};
  const Range tie{0, 0.003};
  for (int seed = 0; seed < histories; ++seed) {
    Draw draw(seed);
    Specimen specimen(law);
    const Path approach = draw.walk({}, draw.up_to(5), strut, tie);
    specimen.follow(approach);
    const Pair start = specimen.position();
    const Path cycle = closed(draw.walk(start, 3, strut, tie), start);
    const Work work = specimen.follow(cycle);
    ASSERT_GE(work.net, -work.error()) << text(approach) << ", then" << text(cycle);
  }
}

}  // namespace
}  // namespace bracewall::testing
