#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "models/input/text/bars.h"

// Bars just as they are written, for the checks that need more than their area.
namespace bracewall {

struct WrittenBars {
  BarGroup group;
  std::optional<double> spacing;  ///< mm
  /// The spacing has no unit, and is close for mm but usual for cm.
  bool spacing_may_be_cm = false;
  /// Given by a diameter, with no word to say whether they are solid or strand.
  bool is_assumed_solid = false;
};

/// One entry for each size of "4-D19+2-D13". Throws an InputError with no place.
std::vector<WrittenBars> parse_bar_notation(std::string_view text);

bool reads_as_bars(std::string_view text);

/// Whether the text has a sign or a word that only bars have, even if it is wrong otherwise.
bool has_bar_sign(std::string_view text);

}  // namespace bracewall
