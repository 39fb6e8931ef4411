#include "models/input/text/bars.h"

#include <algorithm>

#include "models/input/text/bar_notation.h"

namespace bracewall {

Bars parse_bars(std::string_view text) {
  Bars bars;
  for (const WrittenBars& written : parse_bar_notation(text)) {
    const BarGroup& group = written.group;
    bars.spacing = written.spacing;
    bars.count += group.count;
    bars.area += group.count * group.bar_area;
    bars.diameter = std::max(bars.diameter, group.diameter);
    bars.groups.push_back(group);
  }
  return bars;
}

}  // namespace bracewall
