#include <zip.h>

#include "models/input/tables/table.h"
#include "models/input/text/text.h"
#include "tests/fuzz/fuzzing.h"

namespace {

/// An archive with one part from each line, so that mutations get past its checksums.
std::string zipped(const std::vector<std::string_view>& lines) {
  constexpr const char* names[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                   "xl/sharedStrings.xml", "xl/styles.xml", "xl/1.xml"};
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(memory);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  for (std::size_t i = 0; i < lines.size() && i < std::size(names); ++i) {
    zip_file_add(archive, names[i], zip_source_buffer(archive, lines[i].data(), lines[i].size(), 0),
                 0);
    zip_set_file_compression(archive, i, ZIP_CM_STORE, 0);
  }
  zip_close(archive);
  std::string bytes(8192, '\0');
  zip_source_open(memory);
  bytes.resize(zip_source_read(memory, bytes.data(), bytes.size()));
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bracewall;
  const std::string text = testing::as_text(data, size);
  testing::allow_refusal([&] { parse_table(zipped(split(text, '\n')), "f"); });
  return 0;
}
