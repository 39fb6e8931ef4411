#include "models/input/files.h"

#include <system_error>

#include "models/input/text/encoding.h"
#include "models/input/text/text.h"
#include "tests/models/input/expect_refusal.h"
#include "tests/support/files.h"

namespace bracewall {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;

TEST(Encoding, IsFoundFromTheBytes) {
  const struct {
    std::string bytes, encoding, text;
  } cases[] = {
      {"\xEF\xBB\xBFx\r\ny\rz\x1A", "UTF-8", "x\ny\nz"},
      {"\xFF\xFEx\0\r\0\n\0"s, "UTF-16LE", "x\n"},
      {"\0x\0y"s, "UTF-16BE", "xy"},
      {"\xFF\xFE\0\0x\0\0\0"s, "UTF-32LE", "x"},
      {"\x89\xD7\x8F\x64", "Shift_JIS", "荷重"},
      {"\xBA\xC9\xD4\xD8,\xCE\xBB\xD2\xC6", "GBK", "荷载,位移"},
      {"D\xE9placement [\xB5m]", "Windows-1252", "Déplacement [µm]"},
      {"the wall\x92s N/mm\xB2 ", "Windows-1252", "the wall’s N/mm² "},
  };
  for (const auto& expected : cases) {
    const DecodedText decoded = decode_text(expected.bytes, "f");
    EXPECT_EQ(decoded.encoding, expected.encoding);
    EXPECT_EQ(decoded.text, expected.text);
  }
}

TEST(Encoding, RefusesWhatIsNotText) {
  EXPECT_REFUSAL(decode_text("\x89HDF\r\n\x1A\n\0\0\0\0\0\x08\x08\0"s, "r.h5"),
                 "r.h5: this is not");
  EXPECT_REFUSAL(decode_text("\xFF\xFEx\0y"s, "f"), "not valid UTF-16LE");
  EXPECT_REFUSAL(decode_text("x", "f", "Klingon"), "expected an encoding");
}

TEST(Files, ReadingHasASizeLimit) {
  const testing::ScratchFolder folder;
  EXPECT_EQ(read_file(folder.write("壁 1.txt", "12345"), 5), "12345");
  EXPECT_REFUSAL(read_file(folder.path() / "壁 1.txt", 4), "larger than the limit");
  EXPECT_THROW(read_file(folder.path() / "absent", 5), std::system_error);
  EXPECT_THROW(read_file(folder.path(), megabyte), std::system_error);
}

TEST(Files, WritingReplacesTheTargetOfALinkAndLeavesNothingElse) {
  const testing::ScratchFolder folder;
  const fs::path file = folder.write("a", "old");
  fs::create_symlink(file, folder.path() / "link");
  write_file_atomically(folder.path() / "link", "new");
  EXPECT_EQ(testing::file_contents(file), "new");
  EXPECT_TRUE(fs::is_symlink(folder.path() / "link"));
  EXPECT_THROW(write_file_atomically(folder.path() / "absent" / "a", "x"), std::system_error);
  EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 2);
}

TEST(Files, AnOutputMayNotBeAnInputUnderAnotherName) {
  const testing::ScratchFolder folder;
  const fs::path input = folder.write("a", "x");
  fs::create_hard_link(input, folder.path() / "b");
  EXPECT_REFUSAL(refuse_overwriting_inputs(folder.path() / "." / "b", {input}), "would destroy");
  EXPECT_NO_THROW(refuse_overwriting_inputs(folder.path() / "c", {input}));
}

TEST(Text, CsvCellsStayText) {
  EXPECT_EQ(csv_cell("WH-1"), "WH-1");
  EXPECT_EQ(csv_cell("-1.5e3"), "-1.5e3");
  EXPECT_EQ(csv_cell("a,\"b\""), "\"a,\"\"b\"\"\"");
  EXPECT_EQ(csv_cell("=1+1"), "'=1+1");
  EXPECT_EQ(csv_cell("-2+3"), "'-2+3");
  EXPECT_EQ(csv_cell("\t@A1"), "\"'\t@A1\"");
}

}  // namespace
}  // namespace bracewall
