#include "models/input/text/quantity.h"

#include <fmt/core.h>

#include <numbers>
#include <random>

#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

using enum Dimension;

// The factors are those of NIST Special Publication 811, to its seven figures.
TEST(Quantity, ConvertsToNewtonsAndMillimetres) {
  const struct {
    const char* text;
    Dimension dimension;
    double value;
  } cases[] = {
      {"120", length, 120},
      {"+1.2e2mm", length, 120},
      {"3/8 in", length, 9.525},
      {"6 ft", length, 1828.8},
      {"１２　㎝", length, 120},
      {"−5 m", length, -5000},
      {"342 kgf/cm2", stress, 33.53874},
      {"342kg/cm²", stress, 33.53874},
      {"2.1×10^6 kgf/cm^2", stress, 205939.65},
      {"2.05x10⁵ N/㎟", stress, 205000},
      {"4 ksi", stress, 27.57903},
      {"30 Mpa", stress, 30},
      {"30000 kN/m2", stress, 30},
      {"82.1 tf", force, 805126.0},
      {"1 kip", force, 4448.222},
      {"2 KN", force, 2000},
      {"2 MN", force, 2e6},
      {"3 kN·m", moment, 3e6},
      {"3 kNm", moment, 3e6},
      {"1 kip-ft", moment, 1355818},
      {"1 tf*m/rad", rotational_stiffness, 9806650},
      {"1 kN m/deg", rotational_stiffness, 5.729578e7},
      {"1 kNm2", flexural_rigidity, 1e9},
      {"1 tf/cm", force_per_length, 980.665},
      {"1 N/mm2/mm", stress_per_length, 1},
      {"1 kgf/cm3", stress_per_length, 0.00980665},
      {"1 in2", area, 645.16},
      {"1 in^4", second_moment, 416231.4},
      {"2 1/m", curvature, 0.002},
      {"2/m", curvature, 0.002},
      {"0.53 %", ratio, 0.0053},
      {"1/200", ratio, 0.005},
      {"1/200 rad", ratio, 0.005},
      {"5×10-3rad", ratio, 0.005},
      {"2000 µε", ratio, 0.002},
      {"45 deg", angle, 0.7853982},
      {"45°", angle, 0.7853982},
  };
  for (const auto& [text, dimension, value] : cases) {
    EXPECT_NEAR(parse_quantity(text, dimension) / value, 1.0, 5e-7) << text;
  }
}

TEST(Quantity, RefusesWhatCouldBeMisread) {
  for (const char* text :
       {"",         "abc",    ".nan",    "nan",  "inf",   "1e999", "1e308 m", "0x10",
        "1_000",    "1/0",    "1.2.3",   "5 kN", "5 mm2", "5 %",   "5 nm",    "--5",
        "1 1/2 in", "5 mm-1", "100-200", "10 x", "5 mm/", "5 m m", "5 1/m",   "5'"}) {
    EXPECT_REFUSAL(parse_quantity(text, length), "expected a length") << text;
  }
  EXPECT_REFUSAL(parse_quantity("1,200", length), "thousands separator");
  EXPECT_REFUSAL(parse_quantity("1 200", length), "thousands separator");
  EXPECT_REFUSAL(parse_quantity("80 ton", force), "ambiguous");
  EXPECT_REFUSAL(parse_quantity("80 mN", force), "unknown");
}

TEST(Quantity, SuggestsTheUnitThatABareNumberLacks) {
  const Range right_angle = Range::positive(std::numbers::pi / 2);
  EXPECT_REFUSAL(parse_quantity("45", angle, right_angle), "did you mean \"45 deg\"");
  EXPECT_EQ(parse_quantity("90 deg", angle, right_angle), right_angle.high);
  EXPECT_REFUSAL(parse_quantity("0.53", ratio, Range::positive(0.1)), "did you mean \"0.53 %\"");
  EXPECT_REFUSAL(parse_quantity("30e6", stress, Range::positive(300)), "\"3e+07 Pa\"");
  EXPECT_REFUSAL(parse_quantity("30e6 MPa", stress, Range::positive(300)), "at most 300 MPa");
  EXPECT_REFUSAL(parse_quantity("0", length, Range::positive()), "above 0");
}

TEST(Quantity, TheUnitChoosesAmongDimensions) {
  EXPECT_EQ(parse_quantity_among("2 %", {length, ratio}).dimension, ratio);
  EXPECT_EQ(parse_quantity_among("1/50", {length, ratio}).dimension, ratio);
  EXPECT_EQ(parse_quantity_among("2 cm", {ratio, length}).dimension, length);
  EXPECT_TRUE(parse_quantity_among("2", {length, ratio}).bare);
  EXPECT_REFUSAL(parse_quantity_among("2 kN", {length, ratio}), "or a ratio");
}

TEST(Quantity, EveryNumberReadsBackExactlyInItsBaseUnit) {
  std::mt19937 random(1);
  std::normal_distribution<double> exponent(0.0, 10.0);
  for (int i = 0; i <= static_cast<int>(flexural_rigidity); ++i) {
    const auto dimension = static_cast<Dimension>(i);
    const double value = -std::exp(exponent(random));
    EXPECT_EQ(parse_quantity(fmt::format("{} {}", value, base_unit(dimension)), dimension), value);
    for (const std::string_view unit : usual_units(dimension)) {
      EXPECT_LT(parse_quantity(fmt::format("{} {}", value, unit), dimension), 0.0);
    }
  }
}

}  // namespace
}  // namespace bracewall
