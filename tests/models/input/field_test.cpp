#include "models/input/yaml/field.h"

#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

Field wall(const std::string& body, const std::vector<std::string>& sets = {},
           std::vector<NumericKey>* log = nullptr) {
  const YamlTree tree = YamlTree::parse("format: 1\nwall:\n" + body, "w.yaml");
  return open_model(tree.with(parse_overrides(sets)), {"wall", "structure"}, log);
}

double thickness(const Field& top) {
  return top["panel"].keys({"thickness", "height"})["thickness"].quantity(Dimension::length,
                                                                          Range::positive(2000));
}

TEST(Field, ReadsEachKindOfValue) {
  const Field top = wall(
      "  size: 12 cm\n  count: 010\n  on: yes\n  method: b\n  bars: 4-#5\n  name: 試験体（Ａ）\n"
      "  list: [1, 2 m]\n  gauges: {left: 1, right: 2}\n");
  EXPECT_EQ(top.name(), "wall");
  EXPECT_EQ(top["size"].quantity(Dimension::length), 120.0);
  EXPECT_EQ(top["count"].integer(1, 20), 10);
  EXPECT_TRUE(top["on"].boolean());
  EXPECT_EQ(top["method"].choice<int>({{"a", 5}, {"b", 7}}), 7);
  EXPECT_EQ(top["absent"].choice<int>({{"a", 5}, {"b", 7}}, 5), 5);
  EXPECT_EQ(top["bars"].bars().count, 4);
  EXPECT_EQ(top["name"].text(), "試験体（Ａ）");
  EXPECT_EQ(top["list"].items().at(1).quantity(Dimension::length), 2000.0);
  EXPECT_EQ(top["gauges"].named_items().at(1).name(), "right");
}

TEST(Field, ErrorsGiveFileLineKeyValueAndWhatIsAllowed) {
  EXPECT_REFUSAL(thickness(wall("  panel:\n    height: 1\n    thickness: -5\n")),
                 "w.yaml:5: wall.panel.thickness: found \"-5\"; expected a length above 0 and at "
                 "most 2000 mm");
  EXPECT_REFUSAL(thickness(wall("  panel:\n    height: 1\n")),
                 "w.yaml:3: wall.panel.thickness: this key is missing");
  EXPECT_REFUSAL(thickness(wall("  panel:\n    thickness:\n    height: 1\n")),
                 "w.yaml:4: wall.panel.thickness: found no value");
  EXPECT_REFUSAL(thickness(wall("  panel: 5\n")), "a map with the keys thickness and height");
  EXPECT_REFUSAL(thickness(wall("  panel: {thickness: 1,200}\n")), "a comma ends a value");
  EXPECT_REFUSAL(wall("  n: 2.5\n")["n"].integer(1, 9), "a whole number from 1 to 9");
  EXPECT_REFUSAL(wall("  m: brace\n")["m"].word({"braces", "cells"}), "did you mean \"braces\"");
  EXPECT_REFUSAL(wall("  b: #4@12in\n")["b"].bars(), "in quotes");
}

TEST(Field, AMisspeltRequiredKeyIsReportedAsTheMisspelling) {
  EXPECT_REFUSAL(thickness(wall("  panel:\n    height: 1\n    thikcness: 5\n")),
                 "w.yaml:5: wall.panel.thikcness: unknown key (did you mean \"thickness\"?)");
}

TEST(Field, ErrorsInOverridesNameTheOption) {
  const std::string body = "  panel: {thickness: 100}\n";
  EXPECT_EQ(thickness(wall(body, {"panel.thickness=15 cm"})), 150.0);
  EXPECT_REFUSAL(thickness(wall(body, {"wall.panel.thickness=3 kN"})),
                 "--set: wall.panel.thickness: found \"3 kN\"");
  EXPECT_REFUSAL(thickness(wall(body, {"panel.hieght=3"})), "--set: wall.panel.hieght: unknown");
}

TEST(Field, LogsGivenAndDefaultNumbers) {
  std::vector<NumericKey> log;
  const Field top = wall("  joints: [{width: 2 cm}]\n", {}, &log);
  const Field joint = top["joints"].item(0);
  EXPECT_EQ(joint["width"].quantity(Dimension::length), 20.0);
  EXPECT_EQ(joint["springs"]["friction"].quantity(Dimension::number, {}, 0.7), 0.7);
  ASSERT_EQ(log.size(), 2U);
  EXPECT_TRUE(log[0].given);
  EXPECT_EQ(log[1].path, "wall.joints.0.springs.friction");
  EXPECT_EQ(log[1].value, 0.7);
  EXPECT_FALSE(log[1].given);
}

TEST(Field, RefusesAKeyThatNothingRead) {
  const Field top = wall("  panel:\n    thickness: 100\n    height: 900\n");
  thickness(top);
  EXPECT_REFUSAL(top.refuse_unread_keys(), "w.yaml:5: wall.panel.height: this has no effect");
  EXPECT_EQ(top["panel"]["height"].quantity(Dimension::length), 900.0);
  EXPECT_NO_THROW(top.refuse_unread_keys());
}

TEST(Field, ChecksTheFormatAndTheTopKey) {
  const auto open = [](const char* text) {
    return open_model(YamlTree::parse(text, "m.yaml"), {"wall", "structure"});
  };
  EXPECT_EQ(open("format: 1\nstructure: {}").name(), "structure");
  EXPECT_REFUSAL(open(""), "format: 2");
  EXPECT_REFUSAL(open("wall: {}"), "start the file with \"format: 2\"");
  EXPECT_REFUSAL(open("format: 3\nnew: {}"), "m.yaml:1: format: found \"3\"");
  EXPECT_REFUSAL(open("format: 1.5\nwall: {}"), "1 to 2");
  EXPECT_REFUSAL(open("format: 1\nstudy: {}"), "holds wall or structure");
  EXPECT_REFUSAL(open("format: 1\nwal: {}"), "did you mean \"wall\"");
  EXPECT_REFUSAL(open("format: 1\nwall: {}\nstructure: {}"), "only one of");
}

}  // namespace
}  // namespace bracewall
