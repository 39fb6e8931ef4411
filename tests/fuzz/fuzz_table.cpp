#include <cmath>

#include "tests/fuzz/fuzzing.h"
#include "tools/compare/summaries.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bracewall;
  using namespace bracewall::testing;
  const std::string text = as_text(data, size);
  allow_refusal([&] {
    const DataTable list = parse_table(text, "f", {.is_list = true});
    for (std::size_t row = 0; row < list.rows.size(); ++row)
      require(list.cells(row).size() == list.columns.size());
  });
  allow_refusal([&] {
    const DataTable table = parse_table(text, "f", {.lines = size % 8 == 0 ? "2-40" : ""});
    table_summary(table, choose_columns(table, {}));
    const RecordOptions by_number{
        .displacement = "1", .displacement_unit = "mm", .load = "2", .load_unit = "N"};
    const TestRecord record = make_record(table, size % 2 == 0 ? RecordOptions{} : by_number);
    record_summary(record);
    const Trace trace{.load = {0, 5, 4},
                      .displacement = {0, 1, 9},
                      .drift = {0, 0.001, 0.009},
                      .gauges = {{"base", {0, 1, 2}, {0, 0, 1}}}};
    const Comparison comparison = compare(record, trace);
    comparison_summary(comparison);
    require(std::isfinite(comparison.peak_ratio) && std::isfinite(comparison.envelope_error));
  });
  return 0;
}
