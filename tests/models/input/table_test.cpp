#include "models/input/tables/table.h"

#include <fmt/core.h>

#include <cstdlib>
#include <random>

#include "tests/models/input/expect_refusal.h"

namespace bracewall {
namespace {

using Texts = std::vector<std::string>;

TEST(Table, AListKeepsItsTextsAndEveryRow) {
  const DataTable table = parse_table(
      "Walls of 2024\n\nID;Length_mm;fc [MPa];note\nmax;1200;30,5;\"a \"\"b\"\";\nc\"\nW2;;;\n",
      "f", {.is_list = true});
  ASSERT_EQ(table.rows.size(), 2U);
  EXPECT_EQ(table.find("length_mm"), 1U);
  EXPECT_EQ(table.columns[2].unit, "MPa");
  EXPECT_EQ(table.cells(0), (Texts{"max", "1200", "30,5", "a \"b\";\nc"}));
  EXPECT_EQ(table.number("30,5"), 30.5);
  EXPECT_EQ(table.number("3 cm"), std::nullopt);
  EXPECT_EQ(table.place(1, 2).line, 6);
}

TEST(Table, AListRefusesARowThatOutgrowsItsHeader) {
  EXPECT_REFUSAL(parse_table("id,length,height\nW1,1,200,900\n", "f", {.is_list = true}),
                 "f:2: found 4 cells");
}

TEST(Table, SaysThatItsEncodingIsAGuess) {
  const std::string text = "\xD1\xE8\xEB\xE0 [kN],d [mm]\n0,0\n1,2\n";
  EXPECT_PRED_FORMAT2(::testing::IsSubstring, "is a guess; if names look wrong, give --encoding",
                      parse_table(text, "f").notes.at(0));
  const DataTable told = parse_table(text, "f", {.encoding = "cp1251"});
  EXPECT_EQ(told.columns[0].name, "Сила");
  EXPECT_TRUE(told.notes.empty());
}

TEST(Table, ACellIsANumberOnlyIfAllOfItIs) {
  for (const char* text : {"1.2.3", "12,34", "2024-05-01", "2024/5/1", "10:30", "1e999", "0x10",
                           "1 2", "3D1", "--1"}) {
    EXPECT_EQ(read_cell(text, '.').kind, TableCell::Kind::text) << text;
  }
  for (const char* text : {"", "nan", "-Inf", "#DIV/0!", "-1.#IND", "****", "－"}) {
    EXPECT_EQ(read_cell(text, '.').kind, TableCell::Kind::missing) << text;
  }
  EXPECT_EQ(read_cell("-1\u00A0234,5", ',').value, -1234.5);
}

TEST(Table, ADecimalIsRoundedAsTheCLibraryRoundsIt) {
  std::mt19937_64 random(5);
  for (int trial = 0; trial < 100'000; ++trial) {
    std::string text = std::to_string(random()).substr(0, 2 + random() % 17);
    text.insert(1 + random() % (text.size() - 1), ".");
    if (trial % 2 == 0) text.insert(0, "-");
    ASSERT_EQ(read_cell(text, '.').value, std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(Table, RowsKeepTheirLinesWhenABlockIsLeftOut) {
  const DataTable table = parse_table(
      "d [mm],P [kN]\n0,0\n1,5\n2,8\n3,9\nP [kN],d [mm]\n9,3\nd [mm],P [kN]\n4,7\n", "f");
  EXPECT_EQ(table.numbers({1})[0], (std::vector<double>{0, 5, 8, 9, 7}));
  EXPECT_EQ(table.rows.back().line, 9);
  EXPECT_EQ(table.skipped_lines, 3U);
}

TEST(Table, RandomNumbersComeBackInEveryDialect) {
  std::mt19937 random(4);
  for (int trial = 0; trial < 400; ++trial) {
    const std::string delimiter = Texts{",", ", ", ";", "\t", " ", "   "}[random() % 6];
    const bool has_commas = delimiter[0] != ',' && random() % 2 == 0;
    const std::size_t rows = 2 + random() % 6;
    std::vector<std::vector<double>> columns(2 + random() % 4);
    std::vector<std::size_t> all;
    std::string text = Texts{"", "Test of wall 3\n", "Rate: 10 Hz\n\n"}[random() % 3];
    const bool has_header = random() % 2 == 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      all.push_back(i);
      if (has_header)
        text += fmt::format("c{}[mm]{}", i, i + 1 < columns.size() ? delimiter : "\n");
    }
    for (std::size_t row = 0; row < rows; ++row) {
      for (auto& column : columns) {
        column.push_back((static_cast<double>(random() % 400'000) - 100'000) / 100);
        std::string cell = fmt::format("{:.2f}", column.back());
        if (has_commas) cell[cell.find('.')] = ',';
        text += cell + (&column == &columns.back() ? "\n" : delimiter);
      }
    }
    const DataTable table = parse_table(text, "f");
    ASSERT_EQ(table.numbers(all), columns) << text;
    ASSERT_EQ(table.columns[1].name, has_header ? "c1" : "") << text;
  }
}

}  // namespace
}  // namespace bracewall
