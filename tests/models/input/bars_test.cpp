#include "models/input/text/bars.h"

#include <numbers>

#include "models/input/text/bar_sizes.h"
#include "models/input/text/text.h"
#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

TEST(Bars, ReadsTheNotationOfDrawings) {
  const struct {
    const char* text;
    int count;
    double area, diameter, spacing;
  } cases[] = {
      {"D6@100", 1, 31.67, 6.35, 100},
      {"2-D6@50", 2, 63.34, 6.35, 50},
      {"13-D6", 13, 411.71, 6.35, 0},
      {"4-#5", 4, 800.0, 15.875, 0},
      {"2#4@12in", 2, 258.06, 12.7, 304.8},
      {"#4 @ 300", 1, 129.03, 12.7, 300},
      {"φ4.1@55", 1, 13.20, 4.1, 55},
      {"4.1mm@55", 1, 13.20, 4.1, 55},
      {"9φ@20cm", 1, 63.62, 9, 200},
      {"4-13φ", 4, 530.93, 13, 0},
      {"4Ø12", 4, 452.39, 12, 0},
      {"2x6mm@100", 2, 56.55, 6, 100},
      {"2x1/2in", 2, 253.35, 12.7, 0},
      {"4-D19+2-D13", 6, 1399.4, 19.1, 0},
      {"D10@400 + D13@400", 2, 198.03, 12.7, 400},
      {"２－Ｄ１０＠８０", 2, 142.66, 9.53, 80},
      {"D10-@100", 1, 71.33, 9.53, 100},
  };
  for (const auto& expected : cases) {
    const Bars bars = parse_bars(expected.text);
    EXPECT_EQ(bars.count, expected.count) << expected.text;
    EXPECT_NEAR(bars.area, expected.area, 0.01) << expected.text;
    EXPECT_NEAR(bars.diameter, expected.diameter, 1e-9) << expected.text;
    EXPECT_NEAR(bars.spacing.value_or(0), expected.spacing, 1e-9) << expected.text;
  }
}

TEST(Bars, NominalAreasAgreeWithNominalDiameters) {
  for (const char* size : {"D4",  "D5",  "D6",  "D8",  "D10", "D13", "D16", "D19", "D22", "D25",
                           "D29", "D32", "D35", "D38", "D41", "D51", "#2",  "#3",  "#4",  "#5",
                           "#6",  "#7",  "#8",  "#9",  "#10", "#11", "#14", "#18"}) {
    const Bars bar = parse_bars(size);
    const double circle = std::numbers::pi / 4 * bar.diameter * bar.diameter;
    EXPECT_NEAR(bar.area / circle, 1.0, size[0] == 'D' ? 0.003 : 0.02) << size;
  }
}

TEST(Bars, RefusesWhatCouldBeMisread) {
  for (const char* text : {"", "12", "4-12", "D", "D6@", "@100", "D6+", "D6@100@200", "4-", "φ"}) {
    EXPECT_REFUSAL(parse_bars(text), "bars written like") << text;
  }
  EXPECT_REFUSAL(parse_bars("D12@200"), "by its diameter");
  EXPECT_REFUSAL(parse_bars("#4@18"), "#4@12in");
  EXPECT_REFUSAL(parse_bars("D10@0.2"), "larger than the bar");
  EXPECT_REFUSAL(parse_bars("0-D10"), "count");
  EXPECT_REFUSAL(parse_bars("1-1/4in"), "can mean either");
  EXPECT_REFUSAL(parse_bars("D10+D13@200"), "the same spacing");
}

TEST(Bars, ASlashIsASpacingUnlessItIsInAFractionOfAnInch) {
  const std::pair<const char*, const char*> same[] = {{"2Ø16/150", "2-16mm@150"},
                                                      {"Ø16/150", "16mm@150"},
                                                      {"Ø16 / 150 mm", "16mm@150"},
                                                      {"16mm/150", "16mm@150"},
                                                      {"9φ/200", "9mm@200"},
                                                      {"2-9φ/200", "2-9mm@200"},
                                                      {"D13/200", "D13@200"},
                                                      {"2-D10/200", "2-D10@200"},
                                                      {"Ø12/15 cm", "12mm@150"},
                                                      {"Ø8/16cm", "8mm@160"},
                                                      {"Ø10/0.2 m", "10mm@200"},
                                                      {"Ø6/64", "6mm@64"},
                                                      {"#5/12in", "#5@12in"},
                                                      {"2-#5/8\"", "2-#5@8in"},
                                                      {"Ø10/12in", "10mm@12in"},
                                                      {"２Ø１６／１５０", "2-16mm@150"},
                                                      {"Ø12/300+Ø16/300", "12mm@300+16mm@300"},
                                                      {"1/2in", "0.5in"},
                                                      {"5/8\"", "0.625in"},
                                                      {"Ø5/8\"", "0.625in"},
                                                      {"9/8 inch", "1.125in"},
                                                      {"4-Ø3/4in", "4-0.75in"},
                                                      {"1/2in/12in", "0.5in@12in"},
                                                      {"2x3/8in@6in", "2-0.375in@6in"},
                                                      {"(8) #6", "8-#6"},
                                                      {"(2)-#5 @ 12in", "2-#5@12in"},
                                                      {"(3) 1/2in", "3-0.5in"}};
  for (const auto& [text, plain] : same) {
    const Bars bars = parse_bars(text);
    const Bars expected = parse_bars(plain);
    EXPECT_EQ(bars.count, expected.count) << text;
    EXPECT_NEAR(bars.area, expected.area, 1e-9) << text;
    EXPECT_NEAR(bars.spacing.value_or(0), expected.spacing.value_or(0), 1e-9) << text;
  }
}

TEST(Bars, NoSlashOrMissingUnitGivesAnAbsurdBar) {
  for (const char* text : {"Ø12/15", "Ø8/20", "2Ø6/30", "D10/45", "Ø12@15", "D13@20"}) {
    EXPECT_REFUSAL(parse_bars(text), "a unit on this spacing, which may be") << text;
  }
  for (const char* text : {"16/150", "16/150mm", "12/15cm", "2x12/15 cm", "Ø10/12@200", "5Ø16/m",
                           "Ø8/100/200", "Ø8@400/2", "D10/D13@200", "Ø16/", "/150", "(8", "(8)"}) {
    EXPECT_REFUSAL(parse_bars(text), "bars written like") << text;
  }
  EXPECT_REFUSAL(parse_bars("#5/12"), "#4@12in");
  EXPECT_REFUSAL(parse_bars("Ø10/8in"), "Ø10@8in for a spacing, or 1.25in for a diameter");
  EXPECT_REFUSAL(parse_bars("Ø20/15"), "larger than the bar");
  EXPECT_REFUSAL(parse_bars("4Ø1/2"), "a unit on so small a diameter");
  EXPECT_REFUSAL(parse_bars("3Ø0.6"), "a unit on so small a diameter");
  EXPECT_REFUSAL(parse_bars("0.107mm"), "from 1 to 100 mm");
}

// 0.153 and 0.217 in2 are those of ASTM A416, 138.7 mm2 of JIS G 3536 and 150 mm2 of prEN 10138-3
// (recalled, unconfirmed).
TEST(Bars, AWordTellsStrandFromSolidBar) {
  const std::pair<const char*, double> cases[] = {{"3-0.6in strand", 3 * 0.217 * 645.16},
                                                  {"3-1/2in strands", 3 * 0.153 * 645.16},
                                                  {"12.7 mm Strand", 0.153 * 645.16},
                                                  {"2-φ15.2 strand", 277.4},
                                                  {"4x15.7mm strand", 600},
                                                  {"15.2mm strand@300", 138.7},
                                                  {"3-0.6in bars", 547.24},
                                                  {"7mm wire", 38.48}};
  for (const auto& [text, area] : cases) EXPECT_NEAR(parse_bars(text).area, area, 0.01) << text;
  EXPECT_REFUSAL(parse_bars("15mm strand"), "give any other by its area");
  EXPECT_REFUSAL(parse_bars("D13 strand"), "a strand's diameter");
}

// Seven equal wires fill 7/9 of the circle round them.
TEST(Bars, AStrandFillsAboutSevenNinthsOfItsCircle) {
  const std::string names = strand_names();
  for (std::string_view name : split(names, ' ')) {
    if (name == "or") continue;
    if (name.ends_with(',')) name.remove_suffix(1);
    const double filled = parse_bars(std::string(name) + " strand").area / parse_bars(name).area;
    const bool has_19_wires = parse_bars(name).diameter > 19;
    EXPECT_NEAR(filled, has_19_wires ? 0.835 : 7.0 / 9, 0.021) << name;
  }
}

}  // namespace
}  // namespace bracewall
