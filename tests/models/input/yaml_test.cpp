#include <fmt/core.h>

#include <random>

#include "models/input/yaml/tree.h"
#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

YamlTree tree(const std::string& text, const std::vector<std::string>& sets = {}) {
  return YamlTree::parse(text, "m.yaml").with(parse_overrides(sets));
}

std::string values(const std::string& text, const std::vector<std::string>& sets = {}) {
  return emit_yaml(tree(text, sets).root());
}

TEST(Yaml, RefusesDuplicateKeysWithBothLines) {
  EXPECT_REFUSAL(tree("a:\n  x: 1\n  y: 2\n  x: 3\n"),
                 "m.yaml:4: a: the key \"x\" is given twice, first on line 2");
  EXPECT_REFUSAL(tree("x: 1\nｘ: 2\n"), "given twice");
}

TEST(Yaml, RefusesBrokenSyntaxAtItsLine) {
  EXPECT_REFUSAL(tree("a:\n  x: 1\n   y: 2\n"), "m.yaml:3:");
  EXPECT_REFUSAL(tree("a:\n\tx: 1\n"), "not tabs");
  EXPECT_REFUSAL(tree("a: {x: 1\nb: 2\n"), "\"}\" or a comma is missing");
  EXPECT_REFUSAL(tree("a: 1\n---\nb: 2\n"), "m.yaml:3: a second YAML document");
  EXPECT_REFUSAL(tree("{a: 1},"), "stray comma");
  EXPECT_REFUSAL(tree(","), "stray comma");
  EXPECT_REFUSAL(tree("a: \"open\nb: 2\n"), "m.yaml:1: a: this quotation mark is never closed");
  EXPECT_REFUSAL(tree("```yaml\na: 1\n```\n"), "backticks");
  EXPECT_EQ(values("---\na: 1\n---\n"), "a: 1\n");
}

TEST(Yaml, RefusesANumberThatItsCommaSplitsInAList) {
  EXPECT_REFUSAL(tree("a:\n  load: [0,\n    1,200 kN]"),
                 "m.yaml:3: a.load: found \"1,200 kN\"; write one number, with a point");
  for (const std::string list :
       {"[0,5 %]", "[-0,5%]", "[0,5 MPa, 1,5 MPa]", "[0,5 MPa,1,5 MPa]", "[1,200.5 kN]",
        "[1.200,5 kN]", "[1,200,000]", "[0,005]", "[0,5, 1,5]", "[0, 1,200,500]", "[1/1,200]",
        "[1,5e3 kN]", "［１，２００ kN］", "[[0, 0], [0,3 m]]"}) {
    EXPECT_REFUSAL(tree("a: " + list), "no thousands separator") << list;
    EXPECT_REFUSAL(tree("a: 1", {"a=" + list}), "no thousands separator") << list;
  }
  for (const std::string list :
       {"[0,1200]", "[100,200,300]", "[0, 5 %]", "[1 %,2 %]", "[0,0.5 %]", "[0,-5 %]", "[0,5e-3]",
        "[0,1/200]", "[1/200,1/100]", "[[0,0], [0,1200]]", "[1,2,\n  3,4]", "[1,2,3, 4,5,6]",
        "[0、5 %]", "[1,2a]", "[\"1\",\"2 m\"]", "[a1,2 m]"}) {
    EXPECT_NO_THROW(tree("a: " + list)) << list;
  }
  EXPECT_EQ(values(tree("a: [0,1200]", {"a.1=3 m"}).text()), values("a: [0, 3 m]"));
}

// The escapes of YAML 1.2, section 5.7.
TEST(Yaml, EveryEscapeGivesItsCharacterInUtf8) {
  const std::pair<std::string, std::string> escapes[] = {{"0", std::string(1, '\0')},
                                                         {"a", "\a"},
                                                         {"b", "\b"},
                                                         {"t", "\t"},
                                                         {"\t", "\t"},
                                                         {"n", "\n"},
                                                         {"v", "\v"},
                                                         {"f", "\f"},
                                                         {"r", "\r"},
                                                         {"e", "\x1B"},
                                                         {" ", " "},
                                                         {"\"", "\""},
                                                         {"/", "/"},
                                                         {"\\", "\\"},
                                                         {"N", "\u0085"},
                                                         {"_", "\u00A0"},
                                                         {"L", "\u2028"},
                                                         {"P", "\u2029"},
                                                         {"xA0", "\u00A0"},
                                                         {"xD8", "Ø"},
                                                         {"u58C1", "壁"},
                                                         {"U00020BB7", "𠮷"},
                                                         {"_\\N", "\u00A0\u0085"}};
  for (const auto& [escape, character] : escapes) {
    // The letters around it end in the bytes A0 and 85 too.
    const std::string quoted = "\"à\\" + escape + "Å\"";
    const std::string expected = "à" + character + "Å";
    const YamlTree read = tree(fmt::format("{0}: {0}\nb: 1\n", quoted), {"b=" + quoted});
    for (const YamlTree& one : {read, tree(read.text())}) {
      EXPECT_EQ(one.root().key(0).text(), expected) << escape;
      EXPECT_EQ(one.root().value(0).text(), expected) << escape;
      EXPECT_EQ(one.root().value(1).text(), expected) << escape;
    }
  }
  EXPECT_REFUSAL(tree(R"(a: "C:\data")"), "a backslash is written twice");
  EXPECT_REFUSAL(tree(R"(a: "\ud842\udfb7")"), "type the character itself");
}

TEST(Yaml, BlamesTheHashOfABarSizeThatBecomesAComment) {
  for (const std::string line :
       {"b: {bars: (8) #6, fy: 60 ksi}", "b: {fy: 60 ksi, bars: 8 #6}", "b: {bars: #6@12in, fy: 1}",
        "b: {n: \"x #4\", bars: 4-#8 + 2 #6}", "b: [{bars: 8 #6}]", "b: [4-#5, #6]", "bars: (8) #6",
        "bars: 8 #6 each end", "bars: 4-#8 + #6", "bars: #6@12in", "tension_area: 3 #6",
        "area: 8\t#6", "bar_area：　８　＃６", "through_bars: #6\n\n  # note", "bars: 8- #6"}) {
    for (const std::string after : {"", "\n  c:\n    d: 1\ne: {f: 2}\n"}) {
      const std::string text = fmt::format("a:\n  z: 1\n  {}{}", line, after);
      EXPECT_REFUSAL(tree(text), "m.yaml:3:") << text;
      EXPECT_REFUSAL(tree(text), "YAML takes \"#6\"") << text;
    }
  }
  EXPECT_REFUSAL(tree("bars:\n  - D10@100\n  - #4@12in\n  - D13@100\n"), "m.yaml:3: bars.1: YAML");
  EXPECT_REFUSAL(tree("area: 8 #19\n"), "YAML takes \"#19\"");
  EXPECT_REFUSAL(tree("bars:\n  - 8 #4\n"), "m.yaml:2: bars.0: YAML takes \"#4\"");
  EXPECT_REFUSAL(tree("a:\n  - {bars: 8 #6, fy: 1}\n  - {b: 1}\n"), "m.yaml:2: YAML takes");
  for (const std::string change : {"a.area=8 #6", "a={bars: (8) #6, fy: 1}", "a.bars=(8) #6"}) {
    EXPECT_REFUSAL(tree("a: {b: 1}", {change}), "YAML takes \"#6\"") << change;
  }
}

TEST(Yaml, ACommentMayStillStartWithANumber) {
  for (const std::string text :
       {"length: 2000 #2", "area: 1200 #6 bars", "area: 8 # 6", "bars: 4-D19 #2 layers",
        "bars: \"8 #6\" #6", "steel: #4 each face\n  fy: 1", "bars: #5 only\n  - {a: 1}",
        "a: null #6", "#6: a\nb:\n#6\nc: 1", "a: {b: 1, #2 is next\n  c: 2}", "area: 50 #100"}) {
    EXPECT_NO_THROW(tree(text)) << text;
  }
  EXPECT_REFUSAL(tree("a:\n  x: {y: 1} #4 bars, [top]\n z: 2\n"), "check the indentation");
}

TEST(Yaml, HoldsItsLimits) {
  EXPECT_NO_THROW(tree(std::string(64, '[') + std::string(64, ']')));
  EXPECT_REFUSAL(tree(std::string(65, '[') + std::string(65, ']')), "limit of 64");
  EXPECT_REFUSAL(tree(std::string(2'000'000, '[')), "limit of 64");
  EXPECT_REFUSAL(tree("- [x" + std::string(300'000, ',') + "]"), "in one pair of brackets");
  EXPECT_NO_THROW(tree("a: 1\n# " + std::string(300'000, ',') + "\nb: 2"));
  EXPECT_REFUSAL(tree("{\"a\": 1,\n\"a\": 2}"), "m.yaml:2: the key");
  EXPECT_REFUSAL(tree("a: &a [*a]"), "inside the value that it names");
  std::string doubling = "a0: &a0 [x, x]\n";
  std::string deepening = doubling;
  for (int i = 1; i < 80; ++i) {
    doubling += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
    deepening += fmt::format("a{0}: &a{0} [*a{1}]\n", i, i - 1);
  }
  EXPECT_REFUSAL(tree(doubling), "aliases repeat more than the limit");
  EXPECT_REFUSAL(tree(deepening), "limit of 64");
}

TEST(Yaml, ReadsFullWidthPunctuationButKeepsNames) {
  EXPECT_EQ(values("wall：\n　size：　100　＃ 注：寸法\n　at: ｛x：1，y: ［2、3］｝\n"),
            values("wall:\n  size: 100\n  at: {x: 1, y: [2, 3]}\n"));
  for (const std::string name : {"試験：その１，２", "壁　Ａ", "【速報】"}) {
    EXPECT_EQ(tree("name: " + name).root().value(0).text(), name);
    EXPECT_EQ(tree("{name: \"" + name + "\"}").root().value(0).text(), name);
    EXPECT_EQ(tree("name: |\n  " + name).root().value(0).text(), name);
  }
}

TEST(Yaml, OverridesReplaceCreateAppendAndRemove) {
  const std::string text = "format: 1\nwall: {a: 1, list: [{x: 1}, {x: 2}]}\n";
  EXPECT_EQ(values(text, {"a=null", "wall.list.1.x=5", "list[2]={x: 7}", "b.c.d=[1, 2]"}),
            values("format: 1\nwall: {list: [{x: 1}, {x: 5}, {x: 7}], b: {c: {d: [1, 2]}}}"));
  EXPECT_EQ(tree(text).full_path("list[0].x"), "wall.list.0.x");
  EXPECT_REFUSAL(tree(text, {"list.3.x=1"}), "--set: wall.list.3.x: wall.list is a list of 2");
  EXPECT_REFUSAL(tree(text, {"a.b=1"}), "wall.a is the single value \"1\"");
  EXPECT_REFUSAL(tree(text, {"a"}), "key.path=value");
  EXPECT_REFUSAL(tree(text, {"a="}), "the value is empty");
  EXPECT_REFUSAL(tree(text, {"b..c=1"}), "joined by dots");
  EXPECT_REFUSAL(tree(text, {"a=[1"}), "--set: wall.a");
  EXPECT_REFUSAL(tree(text, {"z=null"}), "no such key");
}

TEST(Yaml, AnOverrideMayBeTypedInShiftJis) {
  const std::string key = "\x95\xC7";
  EXPECT_EQ(tree("a: {壁: 1}\n", {"a." + key + "=2"}).text(), "a: {壁: 2}\n");
  EXPECT_EQ(tree("a: {柱: 1}\n", {"a." + key + "=2"}).text(), "a: {柱: 1, 壁: 2}\n");
}

TEST(Yaml, RefusesANameThatAGuessedEncodingMayGarble) {
  const char* in_windows_1251 = "\xD1\xF2\xE5\xED\xE0";  // Стена
  const char* in_windows_949 = "\xBA\xAE\xC3\xBC";       // 벽체
  const char* in_windows_1252 = "l\x92\xE9tage";         // l’étage
  for (const std::string name : {in_windows_1251, in_windows_949, in_windows_1252}) {
    EXPECT_REFUSAL(tree("a: 1\nname: " + name + "\n"), "m.yaml:2: name: the file does not show");
    EXPECT_REFUSAL(tree(name + ": 1\n"), "save the file as UTF-8");
    EXPECT_REFUSAL(tree("a: 1\n", {"a=" + name}), "UTF-8");
    EXPECT_EQ(values("a: 1  # " + name + "\n"), "a: 1\n");
  }
}

TEST(Yaml, ReadsWhatACodePageLeavesInNoDoubt) {
  EXPECT_EQ(values("name: \x8E\x8E\x8C\xB1\x91\xCC\n"), "name: 試験体\n");
  EXPECT_EQ(values("fc: 30 N/mm\xB2\nangle: 45\xB0\nbars: 4\xD8"
                   "12\n"),
            "fc: 30 N/mm²\nangle: 45°\nbars: 4Ø12\n");
}

TEST(Yaml, WideSpacesSurviveWritingAndReading) {
  for (const std::string name : {"a\u00A0\u00A0b", "a\u3000\u3000b", "a\u3000 b", "a\u3000b"}) {
    EXPECT_EQ(tree("name: " + yaml_scalar(name)).root().value(0).text(), name);
  }
}

TEST(Yaml, AnOverrideChangesNeitherTheOriginalNorOtherAliases) {
  const YamlTree original = tree("a: &s {x: 1}\nb: *s\n");
  const YamlTree changed = original.with({{"a.x", "2"}});
  EXPECT_EQ(emit_yaml(changed.root()), "a: {x: 2}\nb: {x: 1}\n");
  EXPECT_EQ(values(changed.text()), "a: {x: 2}\nb: {x: 1}\n");
  EXPECT_EQ(emit_yaml(original.root()), "a: {x: 1}\nb: {x: 1}\n");
}

TEST(Yaml, TextKeepsCommentsAroundTheChanges) {
  const YamlTree changed = tree(
      "# 壁\nformat: 1\nwall:\n  a: 'x y'  # printed\n  b: {c: 1}  # assumed\n  joints:\n"
      "    - at: 0  # base\n    - at: 5\n  last: 1 # end",
      {"a=2 kN", "b.d=3", "joints.0.springs.friction=0.7", "joints.2={at: 9}", "new=4"});
  EXPECT_EQ(changed.text(),
            "# 壁\nformat: 1\nwall:\n  a: 2 kN  # printed\n  b: {c: 1, d: 3}  # assumed\n"
            "  joints:\n    - at: 0  # base\n      springs: {friction: 0.7}\n    - at: 5\n"
            "    - {at: 9}\n  last: 1 # end\n  new: 4");
}

TEST(Yaml, TextKeepsCommentsWhenAKeyIsRemovedOrAnAliasChanged) {
  EXPECT_EQ(tree("# top\nw:\n  a: 1 # one\n  b: 2 # two\n  c: 3 # three\n", {"b=null"}).text(),
            "# top\nw:\n  a: 1 # one\n  c: 3 # three\n");
  EXPECT_EQ(tree("a: &s {x: 1} # one\nb: *s # two\n", {"b.x=2"}).text(),
            "a: &s {x: 1} # one\nb: {x: 2} # two\n");
  EXPECT_EQ(tree("a: &s {x: 1} # one\nb: *s # two\n", {"a.x=2"}).text(),
            "a: &s {x: 2} # one\nb: {x: 1} # two\n");
}

TEST(Yaml, AnyTextSurvivesBeingWrittenAndRead) {
  const std::vector<std::string> pieces = {
      "a", " ", "#", ":",  "-",  "\"", "'",  "\\", "\n", ",", "[", "}",  "*",  "&",      "null",
      "~", "1", "?", "：", "　", "＃", "壁", "\t", "|",  "%", ".", "、", "！", "\u0085", "\uFEFF"};
  std::mt19937 random(2);
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text;
    for (auto count = random() % 5; count > 0; --count) text += pieces[random() % pieces.size()];
    const YamlTree changed =
        tree("a: 1\nb: [1]\n").with({{"a", yaml_scalar(text)}, {"b.0", yaml_scalar(text)}});
    const YamlTree again = tree(changed.text());
    ASSERT_EQ(again.root().value(0).text(), text);
    ASSERT_EQ(again.root().value(1).value(0).text(), text);
  }
}

}  // namespace
}  // namespace bracewall
