#include <algorithm>
#include <cmath>
#include <random>

#include "models/input/yaml/field.h"
#include "tests/models/input/expect_refusal.h"
#include "tools/compare/comparison.h"
#include "tools/compare/sides.h"

namespace bracewall {
namespace {

using Values = std::vector<double>;

Values path_through(const Values& targets, double step) {
  Values path = {0};
  for (const double target : targets) {
    const double start = path.back();
    const int steps = static_cast<int>(std::ceil(std::abs(target - start) / step));
    for (int i = 1; i <= steps; ++i) path.push_back(std::lerp(start, target, 1.0 * i / steps));
  }
  return path;
}

/// 50 N/mm up to 100 N, level to 10 mm, then falling by 5 N/mm: 80 N at 14 mm.
double backbone(double x) {
  return std::copysign(std::min({50 * std::abs(x), 100.0, 150 - 5 * std::abs(x)}), x);
}

/// Loads along the backbone, and unloads and reloads towards the origin, 30 % weaker until it
/// passes its last amplitude by 10 %.
Curve degrading(const Values& targets, double step) {
  Curve curve{path_through(targets, step)};
  double reach[2] = {};
  double turned[2] = {};
  for (const double x : curve.displacement) {
    const int side = x > 0;
    const double size = std::abs(x);
    if (size < reach[side]) turned[side] = reach[side];
    reach[side] = std::max(reach[side], size);
    const double old = turned[side];
    const double regained = old > 0 ? std::clamp((size / old - 1) * 10, 0.0, 1.0) : 1;
    curve.load.push_back(size < old ? 0.7 * backbone(old) * x / old
                                    : (0.7 + 0.3 * regained) * backbone(x));
  }
  return curve;
}

Curve elastic_plastic(const Values& targets) {
  Curve curve{path_through(targets, 0.25), {0}};
  for (std::size_t i = 1; i < curve.displacement.size(); ++i) {
    const double trial =
        curve.load.back() + 50 * (curve.displacement[i] - curve.displacement[i - 1]);
    curve.load.push_back(std::clamp(trial, -100.0, 100.0));
  }
  return curve;
}

Trace trace_of(const Curve& curve) {
  Trace trace{.status = Status::reached_target,
              .load = curve.load,
              .displacement = curve.displacement,
              .gauges = curve.gauges};
  for (const double x : curve.displacement) trace.drift.push_back(x / 1000);
  return trace;
}

Values times(Values values, double factor) {
  for (double& value : values) value *= factor;
  return values;
}

Curve envelope(const Curve& readings, int direction) {
  return envelope(measured_path(readings), direction);
}

std::vector<Cycle> cycles(const Curve& readings) {
  return cycles(measured_path(readings));
}

TestRecord record_of(const Curve& readings) {
  return {.readings = readings, .path = measured_path(readings)};
}

const Values protocol = {3, -3, 3.05, -3, 6, -6, 6, -6.1, 10, -10, 10, -10, 16, -16, 0};

TEST(Envelope, PassesOverRepeatsAndReloading) {
  for (const int direction : {1, -1}) {
    const Curve found = envelope(degrading(protocol, 0.02), direction);
    for (double x = 0.5; x < 15.6; x += 0.1) {
      EXPECT_NEAR(value_at(found.displacement, found.load, x), backbone(x), 0.2) << x;
    }
    const EnvelopeMeasures measures = measure_envelope(found);
    EXPECT_NEAR(measures.peak_load, 100, 1e-9);
    EXPECT_NEAR(measures.initial_stiffness, 50, 1e-9);
    EXPECT_NEAR(measures.displacement_at_80_percent.value_or(0), 14, 1e-6);
  }
}

TEST(Envelope, AndTurningPointsSurviveNoise) {
  for (unsigned seed = 0; seed < 20; ++seed) {
    std::mt19937 random(seed);
    std::normal_distribution<double> noise;
    Curve curve = degrading(protocol, 0.02);
    for (double& x : curve.displacement) x += 0.005 * 16 * noise(random);
    for (double& load : curve.load) load += 0.02 * 100 * noise(random);
    const Values turns = measured_path(curve).targets();
    ASSERT_EQ(turns.size(), protocol.size()) << seed;
    for (std::size_t i = 0; i < turns.size(); ++i) EXPECT_NEAR(turns[i], protocol[i], 0.3);
    EXPECT_EQ(first_direction(measured_path(curve)), 1);
    EXPECT_EQ(cycles(curve).size(), 7U);
    const EnvelopeMeasures measures = measure_envelope(envelope(curve, 1));
    EXPECT_NEAR(measures.peak_load, 100, 3.5) << "the largest reading is about 106";
    EXPECT_NEAR(measures.initial_stiffness, 50, 10);
    EXPECT_NEAR(measures.displacement_at_80_percent.value_or(0), 14, 0.4);
  }
}

TEST(Envelope, OfTipsAloneJoinsThem) {
  const Curve tips{{1, -1, 2, -2, 2, -2, 4, -4}, {10, -9, 15, -14, 12, -11, 11, -16}};
  EXPECT_EQ(measured_path(tips).targets(), tips.displacement);
  EXPECT_EQ(envelope(tips, 1).load, (Values{0, 10, 15, 11}));
  EXPECT_EQ(envelope(tips, -1).displacement, (Values{0, 1, 2, 4}));
  EXPECT_DOUBLE_EQ(measure_envelope(envelope(tips, 1)).displacement_at_80_percent.value_or(0), 3.5);
  EXPECT_FALSE(measure_envelope(envelope(tips, -1)).displacement_at_80_percent);
}

TEST(Envelope, LeavesOutAWeakOvershootBetweenStrongerTips) {
  const Curve tips{{2, -2, 2.3, -2, 4, -4, 4.6, -4, 6}, {15, -14, 11, -11, 20, -16, 17, -9, 12}};
  EXPECT_EQ(envelope(tips, 1).load, (Values{0, 15, 20, 17, 12}));
}

TEST(Envelope, LeavesOutCreepAtATipButKeepsSoftening) {
  Curve curve{{1, 2, 2.2, -2, 3, 4}, {10, 15, 6, -14, 18, 20}};
  EXPECT_EQ(envelope(curve, 1).load, (Values{0, 10, 15, 18, 20}));
  curve.load = {10, 15, 6, -14, 8, 9};
  EXPECT_EQ(envelope(curve, 1).load, (Values{0, 10, 15, 6, 8, 9}));
}

double failure(const Curve& history) {
  return measure_envelope(envelope(history, 1)).displacement_at_80_percent.value_or(NAN);
}

/// To a peak of 600 N at 10 mm, unloaded, and then on through these points.
Curve reloaded(Values displacement, Values load) {
  displacement.insert(displacement.begin(), {0, 2, 10, 7});
  load.insert(load.begin(), {0, 400, 600, 0});
  return {displacement, load};
}

TEST(Envelope, KeepsABrittleFailureAfterAReloading) {
  const Values x = {10, 10.5, 11, 20, 30};
  EXPECT_NEAR(failure(reloaded(x, {560, 570, 300, 300, 290})), 10.5 + 0.5 * 90 / 270, 1e-9);
  // The residual strength grows beyond that of the reloading.
  EXPECT_NEAR(failure(reloaded(x, {390, 400, 300, 350, 420})), 10 + 0.5 * 120 / 200, 1e-9);
  // The wall fails before it is back at its tip.
  EXPECT_NEAR(failure(reloaded(x, {300, 300, 300, 305, 310})), 10 + 0.5 * 120 / 300, 1e-9);
  // A later cycle finds a little more than the residual strength.
  EXPECT_NEAR(failure(reloaded({10, 10.5, 11, 12, 8, 20}, {560, 570, 300, 300, 0, 310})),
              10.5 + 0.5 * 90 / 270, 1e-9);
}

TEST(Envelope, KeepsACollapseJustBeyondTheLastTip) {
  const double expected = 10.1 + 0.3 * 120 / 500;
  EXPECT_NEAR(failure(reloaded({10, 10.1, 10.4}, {590, 600, 100})), expected, 1e-9);
  EXPECT_NEAR(failure(reloaded({10, 10.1, 10.4, 9}, {590, 600, 100, 0})), expected, 1e-9);
  EXPECT_TRUE(std::isnan(failure(reloaded({10, 10.4}, {440, 450})))) << "a weak repeat";
  EXPECT_TRUE(std::isnan(failure(reloaded({9.7, 10.1, 9}, {560, 400, 0})))) << "a rounded tip";
  const Curve recovers = reloaded({10, 10.1, 10.4, 9, 15}, {580, 590, 100, 0, 650});
  EXPECT_EQ(envelope(recovers, 1).load, (Values{0, 400, 600, 650}));
}

TEST(Envelope, KeepsItsStartWhenALateLoopCarriesThePeak) {
  Curve curve = elastic_plastic({4, -4, 8, -8, 16, -16});
  std::size_t late = curve.load.size() - 1;
  while (curve.load[late] < 100 || curve.displacement[late] > 0.6) --late;
  ASSERT_NEAR(curve.displacement[late], 0.5, 1e-9);
  curve.load[late] = 100.1;
  const EnvelopeMeasures measures = measure_envelope(envelope(curve, 1));
  EXPECT_EQ(measures.peak_load, 100.1);
  EXPECT_EQ(measures.displacement_at_peak, 2);
  EXPECT_NEAR(measures.initial_stiffness, 50, 1e-9);
}

TEST(Envelope, OfANoisyPlateauKeepsItsStiffness) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    std::mt19937 random(seed);
    std::normal_distribution<double> noise(0, 0.2);
    Curve curve = elastic_plastic({1, -1, 2, -2, 4, -4, 8, -8, 8, -8, 16, -16, 16, -16, 0});
    for (double& load : curve.load) load += noise(random);
    for (const int side : {1, -1}) {
      const EnvelopeMeasures measures = measure_envelope(envelope(curve, side));
      EXPECT_NEAR(measures.initial_stiffness, 50, 1.5) << seed;
      EXPECT_GE(measures.displacement_at_peak, 2 - 1e-9) << seed;
    }
  }
}

TEST(Envelope, HasAPeakThatARepeatCarriedAtItsTip) {
  const Curve tips{{10, -10, 10, -10, 20}, {90, -90, 100, -90, 96}};
  EXPECT_EQ(envelope(tips, 1).load, (Values{0, 100, 96}));
}

TEST(Cycles, KeepBothSidesBeforeALongLastPush) {
  for (const double last : {35, -35}) {
    const Curve curve = elastic_plastic({3, -3, 3, -3, 3, last});
    EXPECT_EQ(first_direction(measured_path(curve)), 1);
    const std::vector<Cycle> found = cycles(curve);
    ASSERT_EQ(found.size(), 2U);
    EXPECT_NEAR(found[1].energy, 4 * 100 * (3 - 2), 1e-9);
    EXPECT_EQ(compare(record_of(curve), trace_of(curve)).sides.size(), 2U);
  }
}

TEST(Cycles, OnOneSideMayFollowThoseOnBoth) {
  const std::vector<Cycle> found = cycles(elastic_plastic({3, -3, 20, 18, 40, 38}));
  ASSERT_EQ(found.size(), 3U);
  EXPECT_NEAR(found[2].energy, 100 * 20, 1e-9);
}

TEST(Comparison, SaysWhenASideIsLeftOut) {
  const auto notes = [](const Values& test, const Values& model) {
    const Comparison found =
        compare(record_of(elastic_plastic(test)), trace_of(elastic_plastic(model)));
    EXPECT_EQ(found.sides.size(), 1U);
    return found.notes;
  };
  const std::vector<std::string> strays = {
      "the negative side is left out: the test only strays that way, to a drift of 0.025 %"};
  EXPECT_EQ(notes({-0.25, 20}, {20}), strays);
  EXPECT_EQ(notes({10, -0.25, 20}, {20}), strays) << "an overshoot under the full load";
  EXPECT_EQ(notes({20}, {20, -20}).size(), 1U);
  EXPECT_TRUE(notes({20}, {20}).empty());
}

TEST(Comparison, KeepsTheSignsOfAHistoryThatStoppedEarly) {
  const TestRecord record = record_of(elastic_plastic({-1, 1, -1, 8, -8, 16, -16}));
  EXPECT_EQ(compare(record, trace_of(elastic_plastic({-1, 1, -1, 4}))).test.targets()[0], -1);
  EXPECT_EQ(compare(record, trace_of(elastic_plastic({1, -1, 1, -4}))).test.targets()[0], 1);
}

TEST(Cycles, EnergyIsTheAreaOfTheLoop) {
  const std::vector<Cycle> both_ways = cycles(elastic_plastic({10, -10, 10, -10, 10}));
  ASSERT_EQ(both_ways.size(), 2U);
  EXPECT_NEAR(both_ways[1].energy, 4 * 100 * (10 - 2), 1e-9);
  EXPECT_EQ(both_ways[1].min_displacement, -10);
  const std::vector<Cycle> one_way = cycles(elastic_plastic({5, 3, 10, 8}));
  ASSERT_EQ(one_way.size(), 2U);
  EXPECT_NEAR(one_way[0].energy, 100 * 3, 1e-9);
  EXPECT_NEAR(one_way[1].energy, 100 * 5, 1e-9);
  EXPECT_TRUE(cycles(elastic_plastic({10})).empty());
}

TEST(Comparison, MatchesAHandSolutionWhicheverWayTheModelIsPushed) {
  for (const double way : {1.0, -1.0}) {
    Curve model = elastic_plastic({10 * way});
    model.gauges = {
        {"base_1", times(model.displacement, 0.2), times(model.displacement, 0.1 * way)}};
    Curve test = elastic_plastic({20, -20});
    test.gauges = {{"Base 1", times(test.displacement, -0.3)}, {"top", test.displacement}};
    test.load = times(test.load, 1.25);
    test.displacement = times(test.displacement, 1e-3);
    TestRecord record = record_of(test);
    record.is_drift = true;

    const Comparison found = compare(record, trace_of(model));
    EXPECT_DOUBLE_EQ(found.peak_ratio, 1.25);
    ASSERT_EQ(found.sides.size(), 2U);
    EXPECT_EQ(found.sides[0].direction, way);
    EXPECT_TRUE(found.sides[1].is_mirrored);
    // The gap grows to 25 N over 2 mm and stays so for 8 mm.
    EXPECT_NEAR(found.sides[0].envelope_error, 25 * std::sqrt((2.0 / 3 + 8) / 10) / 125, 1e-6);
    ASSERT_EQ(found.gauges.size(), 1U);
    EXPECT_EQ(found.gauges[0].name, "base_1");
    EXPECT_NEAR(found.gauges[0].error, 0.1 * 10 / std::sqrt(3.0), 0.01);
    std::string notes;
    for (const std::string& note : found.notes) notes += note;
    for (const char* part :
         {"\"top\" is not compared", "sign is reversed", "stops at a drift of 1 %"}) {
      EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, notes);
    }
  }
}

TEST(Comparison, RefusesAResultWithNoCurve) {
  EXPECT_REFUSAL(compare(record_of(elastic_plastic({5})), Trace{}), "no load-displacement curve");
}

TEST(Record, OfAnyShapeIsRefusedOrGivesFiguresWithinItsReadings) {
  const Trace model = trace_of(elastic_plastic({5, -5}));
  std::size_t compared = 0;
  for (unsigned seed = 0; seed < 2000; ++seed) {
    std::mt19937 random(seed);
    const auto step = [&](int most) { return std::uniform_int_distribution(-most, most)(random); };
    std::string text = "displacement [mm],load [N],slip [mm]\n";
    int x = step(1) * step(3);
    int load = step(1) * step(9);
    for (unsigned row = 0; row < 2 + seed % 90; ++row) {
      text +=
          std::to_string(x) + ',' + std::to_string(load) + ',' + (step(2) == 0 ? "" : "1") + '\n';
      const int move =
          step(1 + static_cast<int>(seed % 3)) * std::abs(step(1)) + static_cast<int>(seed % 2);
      x += move;
      load += static_cast<int>(seed % 5) * move + step(3);
    }
    try {
      const TestRecord record = make_record(parse_table(text, "f"));
      const Comparison found = compare(record, model);
      EXPECT_LE(found.measured_peak, extent(record.readings.load)) << seed;
      EXPECT_TRUE(std::isfinite(found.peak_ratio + found.envelope_error)) << seed;
      ++compared;
    } catch (const InputError&) {
      continue;
    }
  }
  EXPECT_GT(compared, 1500U);
}

TEST(Record, OfAJointAloneHasSlipForDisplacement) {
  const TestRecord record = make_record(parse_table("slip [mm],load [kN]\n0,0\n-1,-5\n", "f"));
  EXPECT_EQ(record.readings.displacement, (Values{0, -1}));
  EXPECT_EQ(record.readings.load, (Values{0, -5000}));
}

TEST(Record, KeepsTheSignThatTheUserStates) {
  const DataTable table = parse_table("d [mm],P [N]\n-1,-4\n1,5\n-2,-6\n2,7\n", "f");
  EXPECT_EQ(make_record(table).sign_for(1), -1);
  EXPECT_EQ(make_record(table, {.push = "positive"}).sign_for(1), 1);
  EXPECT_EQ(make_record(table, {.push = "positive"}).sign_for(-1), 1);
}

TEST(Record, TakesItsOptionsFromYamlAndAsksInKind) {
  const YamlTree tree =
      YamlTree::parse("format: 1\ntest: {load: 1, displacement: B, gauges: {top.opening: C}}", "s");
  RecordOptions options = read_record_options(open_model(tree, {"test"}).keys(record_keys));
  const DataTable table = parse_table("A,B [cm],C [mm]\n0,0,\n3,1,2\n", "f");
  EXPECT_REFUSAL(make_record(table, options), "`load_unit: UNIT`");
  options.load_unit = "kN";
  const Curve readings = make_record(table, options).readings;
  EXPECT_EQ(readings.displacement, (Values{0, 10}));
  EXPECT_TRUE(std::isnan(readings.gauges.at(0).opening[0]));
  EXPECT_EQ(readings.gauges[0].opening[1], 2);
}

}  // namespace
}  // namespace bracewall
