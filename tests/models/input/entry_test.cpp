#include "models/input/yaml/entry.h"

#include <gtest/gtest.h>

#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

using namespace form;

enum class Finish { rough, smooth };

const struct SharedKeys : KeyMap {
  Key mass{this, "mass", quantity(Dimension::number), 1.0, ""};
  Key colour{this, "colour", text(), Rule{"grey"}, ""};
} shared;

const struct BlockKeys : KeyMap {
  BlockKeys() : KeyMap({.also = &shared, .without = "colour", .why_without = "blocks are grey"}) {}

  Key length{this, "length", quantity(Dimension::length, above(0), 5000), Required{}, ""};
  Key cover{this, "cover", quantity(Dimension::length, 1, Rule{"half the length"}), 20.0, ""};
  Key depth{this, "depth", quantity(Dimension::length, 1, 900), Rule{"the length"}, ""};
  Key holes{this, "holes", list_of(count(1, 9), 2), Rule{"none"}, ""};
  Key drifts{this, "drifts", one_or_list_of(quantity(Dimension::ratio, 0, 0.1)), 0.02, ""};
  Choice<Finish> finish{
      this, "finish", {{"rough", Finish::rough}, {"smooth", Finish::smooth}}, Word{"smooth"}, ""};
} key;

const struct FileKeys : KeyMap { Key wall{this, "wall", map(key), Required{}, ""}; } file;

Entry block(const std::string& keys, std::vector<NumericKey>* log = nullptr) {
  const YamlTree tree = YamlTree::parse("format: 1\nwall: {" + keys + "}\n", "block.yaml");
  return Entry(open_model(tree, {"wall"}, log), file.wall).map();
}

TEST(Entry, TakesUnitsAndDefaultsFromTheDeclaration) {
  const Entry given = block("length: 2 m, depth: 30 cm, finish: rough, drifts: [1 %, 1/50]");
  EXPECT_DOUBLE_EQ(given[key.length].quantity(), 2000);
  EXPECT_DOUBLE_EQ(given[key.depth].quantity_or(7), 300);
  EXPECT_EQ(given.choice(key.finish), Finish::rough);
  EXPECT_EQ(given[key.drifts].quantities(), (std::vector{0.01, 0.02}));

  const Entry bare = block("");
  EXPECT_EQ(bare[key.cover].at_most(100).quantity(), 20);
  EXPECT_EQ(bare[key.depth].quantity_or(7), 7);
  EXPECT_EQ(bare[key.depth].optional_quantity(), std::nullopt);
  EXPECT_EQ(bare[shared.mass].quantity(), 1);
  EXPECT_EQ(bare.choice(key.finish), Finish::smooth);
  EXPECT_EQ(bare[key.drifts].quantities(), std::vector{0.02});
}

TEST(Entry, RefusesWhatTheDeclarationRulesOut) {
  EXPECT_REFUSAL(block("")[key.length].quantity(), "wall.length: this key is missing");
  EXPECT_REFUSAL(block("length: 0")[key.length].quantity(), "above 0 and at most 5000 mm");
  EXPECT_REFUSAL(block("cover: 51")[key.cover].at_most(50).quantity(), "from 1 mm to 50 mm");
  EXPECT_REFUSAL(block("holes: [1, 2, 3]")[key.holes].items(), "at most 2 holes");
  EXPECT_REFUSAL(block("holes: [10]")[key.holes].item(0).count(), "from 1 to 9");
  EXPECT_REFUSAL(block("colour: red"), "blocks are grey");
  EXPECT_REFUSAL(block("lenght: 1"), "length, cover, depth, holes, drifts, finish and mass");
}

TEST(Entry, LogsADefaultWithItsRangeForCalibration) {
  std::vector<NumericKey> log;
  (void)block("", &log)[key.cover].at_most(50).quantity();
  ASSERT_EQ(log.size(), 1U);
  EXPECT_EQ(log[0].path, "wall.cover");
  EXPECT_EQ(log[0].range.high, 50);
  EXPECT_FALSE(log[0].given);
}

TEST(Entry, AReaderThatDepartsFromTheDeclarationIsABug) {
  const Entry entry = block("length: 100");
  EXPECT_THROW((void)entry[key.length].at_most(200).quantity(), BrokenRule);
  EXPECT_THROW((void)entry[key.length].quantity_or(5), BrokenRule);
  EXPECT_THROW((void)entry[key.length].count(), BrokenRule);
  EXPECT_THROW((void)entry[key.cover].quantity(), BrokenRule);
  EXPECT_THROW((void)entry[key.depth].quantity(), BrokenRule);
}

}  // namespace
}  // namespace bracewall
