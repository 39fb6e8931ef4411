#include <cmath>

#include "models/input/text/bars.h"
#include "models/input/text/quantity.h"
#include "tests/fuzz/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bracewall;
  using namespace bracewall::testing;
  const std::string text = as_text(data, size);
  for (const Dimension dimension : {Dimension::ratio, Dimension::length, Dimension::stress}) {
    allow_refusal(
        [&] { require(std::isfinite(parse_quantity(text, dimension, Range::positive()))); });
  }
  allow_refusal([&] {
    const Bars bars = parse_bars(text);
    require(bars.count > 0 && std::isnormal(bars.area) && bars.spacing.value_or(1) > 0);
  });
  return 0;
}
