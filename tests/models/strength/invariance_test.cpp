// Seeded variations of every example file: units, scale, continuity and absurd inputs.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "models/strength/strength_reader.h"
#include "tests/models/strength/random.h"
#include "tests/support/files.h"

namespace bracewall::strength {
namespace {

using Numbers = std::vector<double>;

struct UnitSystem {
  const char* force;
  double newtons;
  const char* length;
  double millimetres;
};

/// The powers of force and length in a dimension.
std::pair<int, int> powers(Dimension dimension) {
  const Unit unit = parse_unit(base_unit(dimension)).value_or(Unit{});
  return {unit.force, unit.length};
}

std::string written(double value, Dimension dimension, const UnitSystem& units) {
  const auto [force, length] = powers(dimension);
  if (dimension == Dimension::ratio) return fmt::format("{} %", 100 * value);
  std::string unit = force != 0 ? units.force : "";
  if (length != 0) {
    unit +=
        fmt::format("{}{}{}",
                    force == 0   ? ""
                    : length > 0 ? "*"
                                 : "/",
                    units.length, std::abs(length) == 1 ? "" : std::to_string(std::abs(length)));
  }
  return fmt::format(
      "{} {}", value / std::pow(units.newtons, force) / std::pow(units.millimetres, length), unit);
}

struct Example {
  explicit Example(const std::filesystem::path& file) : tree(YamlTree::load(file)) {
    method = evaluate_strength(open_model(tree, {"strength"}, &keys)).sheet.method;
  }

  /// Empty if the inputs are refused.
  [[nodiscard]] std::optional<Sheet> with(const Numbers& values,
                                          const UnitSystem& units = {"N", 1, "mm", 1}) const {
    std::vector<Override> overrides;
    for (std::size_t i = 0; i < keys.size(); ++i) {
      overrides.push_back({keys[i].path, written(values[i], keys[i].dimension, units)});
    }
    try {
      return evaluate_strength(open_model(tree.with(overrides), {"strength"})).sheet;
    } catch (const InputError&) {
      return std::nullopt;
    }
  }

  /// Each input changed by its own factor; bars move inward so that they stay in their section.
  [[nodiscard]] Numbers varied(Random& random) const {
    Numbers values;
    for (const NumericKey& key : keys) {
      const bool is_inner =
          key.path.ends_with("effective_depth") ||
          (key.path.ends_with(".depth") && key.path.find("bars.") != key.path.npos);
      values.push_back(key.value * (is_inner ? random(0.6, 0.75) : random(0.75, 1.35)));
      if (key.dimension == Dimension::number) values.back() = key.value;
    }
    return values;
  }

  YamlTree tree;
  std::vector<NumericKey> keys;
  std::string method;
};

const std::vector<Example>& examples() {
  static const std::vector<Example> all = [] {
    const std::filesystem::directory_iterator folder(testing::source_file("examples/strength"));
    const std::set<std::filesystem::path> files(begin(folder), end(folder));
    return std::vector<Example>(files.begin(), files.end());
  }();
  return all;
}

std::vector<Value> computed(const Sheet& sheet) {
  std::vector<Value> values;
  for (const Step& step : sheet.steps) {
    for (const Value& value : step.values) {
      if (std::holds_alternative<double>(value.value)) values.push_back(value);
    }
  }
  return values;
}

/// `other` is the sheet of a wall that is `scale` times as large, of the same materials.
void expect_similar(const Sheet& sheet, const Sheet& other, double scale) {
  const std::vector<Value> first = computed(sheet);
  const std::vector<Value> second = computed(other);
  ASSERT_EQ(first.size(), second.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    const Unit unit = parse_unit(first[i].unit).value_or(Unit{});
    const double expected =
        std::get<double>(first[i].value) * std::pow(scale, 2 * unit.force + unit.length);
    // The place of a flat maximum is found far less precisely than its height.
    const bool is_flat = sheet.method == "section_analysis" && !first[i].is_result;
    EXPECT_NEAR(std::get<double>(second[i].value), expected,
                (is_flat ? 1e-4 : 1e-9) * std::abs(expected) + 1e-9)
        << sheet.method << " " << first[i].symbol;
  }
}

TEST(Invariance, OtherUnitsGiveTheSameSheet) {
  constexpr UnitSystem systems[] = {
      {"kgf", 9.80665, "cm", 10}, {"kip", 4448.2216152605, "in", 25.4}, {"kN", 1e3, "m", 1e3}};
  Random random(11);
  std::set<std::string> methods;
  for (const Example& example : examples()) {
    for (const UnitSystem& units : systems) {
      const Numbers values = example.varied(random);
      const std::optional<Sheet> sheet = example.with(values);
      const std::optional<Sheet> other = example.with(values, units);
      ASSERT_EQ(sheet.has_value(), other.has_value()) << example.tree.name();
      if (!sheet || !other) continue;
      expect_similar(*sheet, *other, 1);
      EXPECT_EQ(sheet->warnings.size(), other->warnings.size());
      methods.insert(example.method);
    }
  }
  EXPECT_EQ(methods.size(), 14U);
}

// No method has a size effect, so a value whose stated unit is wrong scales wrongly.
TEST(Invariance, ALargerWallScalesAsItsUnitsSay) {
  Random random(12);
  for (const Example& example : examples()) {
    if (example.method == "joint") continue;  // its slips are fixed lengths
    const double scale = random(0.3, 4);
    Numbers values;
    Numbers scaled;
    for (const NumericKey& key : example.keys) {
      const auto [force, length] = powers(key.dimension);
      values.push_back(key.value);
      scaled.push_back(key.value * std::pow(scale, 2 * force + length));
    }
    const Sheet sheet = example.with(values).value_or(Sheet{});
    ASSERT_FALSE(sheet.steps.empty()) << example.tree.name();
    expect_similar(sheet, example.with(scaled).value_or(Sheet{}), scale);
  }
}

/// The answers at one point on a line through the inputs.
struct Point {
  double place = 0;
  double signal = 0;   ///< the sum of the logarithms of the results
  std::string branch;  ///< the equations between which the sources name a jump
};

std::optional<Point> point_on(const Example& example, const Numbers& from, const Numbers& to,
                              double place) {
  Numbers values(from.size());
  for (std::size_t i = 0; i < from.size(); ++i) values[i] = std::lerp(from[i], to[i], place);
  const std::optional<Sheet> sheet = example.with(values);
  if (!sheet) return std::nullopt;
  Point point{place, sheet->limits.empty() ? 0 : std::log(sheet->limits.front().strength + 1)};
  for (const Value& value : computed(*sheet)) {
    const double size = std::abs(std::get<double>(value.value));
    const std::string& symbol = value.symbol;
    if (value.is_result) point.signal += std::log(size + 1);
    if (symbol == "θy" || symbol == "Qs1" || symbol == "Qs2") point.signal += std::log(size + 1e-4);
    if (symbol == "Qcal" || symbol == "αy" || symbol == "θy") point.branch += value.equation;
  }
  return point;
}

// Halving towards the more crooked half closes in on any jump, which then keeps its height.
TEST(Invariance, ResultsJumpOnlyWhereTheSourcesSaySo) {
  Random random(13);
  std::set<std::string> jumping;
  int followed = 0;
  for (const Example& example : examples()) {
    const int lines =
        example.method == "prestressed_wall" || example.method == "frame_member" ? 12 : 4;
    for (int line = 0; line < lines; ++line) {
      const Numbers from = example.varied(random);
      const Numbers to = example.varied(random);
      const auto at = [&](double place) { return point_on(example, from, to, place); };
      std::optional<Point> low = at(0);
      std::optional<Point> middle = at(0.5);
      std::optional<Point> high = at(1);
      for (int level = 0; level < 17 && low && middle && high; ++level) {
        const std::optional<Point> left = at((low->place + middle->place) / 2);
        const std::optional<Point> right = at((middle->place + high->place) / 2);
        if (!left || !right) {
          middle.reset();
        } else if (std::abs(low->signal - 2 * left->signal + middle->signal) >
                   std::abs(middle->signal - 2 * right->signal + high->signal)) {
          high = std::exchange(middle, left);
        } else {
          low = std::exchange(middle, right);
        }
      }
      if (!low || !middle || !high) continue;
      ++followed;
      if (std::abs(high->signal - low->signal) < 1e-3) continue;
      EXPECT_NE(low->branch, high->branch) << example.tree.name() << " jumps at " << low->place;
      jumping.insert(example.method);
    }
  }
  EXPECT_GT(followed, 150);
  EXPECT_EQ(jumping, (std::set<std::string>{"frame_member", "prestressed_wall"}));
}

TEST(Invariance, AbsurdInputsAreRefusedOrGiveFiniteNumbers) {
  constexpr double factors[] = {0, -1, 1e-300, 1e-9, 0.01, 30, 1e4};
  Random random(14);
  int refused = 0;
  int answered = 0;
  for (const Example& example : examples()) {
    for (int trial = 0; trial < 40; ++trial) {
      Numbers values = example.varied(random);
      for (int change = 0; change < 2; ++change) {
        values[static_cast<std::size_t>(random(0, 1.0 * values.size()))] *=
            factors[static_cast<int>(random(0, std::size(factors)))];
      }
      const std::optional<Sheet> sheet = example.with(values);
      ++(sheet ? answered : refused);
      if (!sheet) continue;
      const std::string text = sheet_text(*sheet);
      for (const char* word : {" nan", "-nan", " inf ", "-inf"}) {
        EXPECT_EQ(text.find(word), text.npos) << text;
      }
      for (const Limit& limit : sheet->limits) EXPECT_GE(limit.strength, 0) << text;
    }
  }
  EXPECT_GT(refused, 300);
  EXPECT_GT(answered, 300);
}

}  // namespace
}  // namespace bracewall::strength
