#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace bracewall {

/// Bars of one size: the "4-D19" of "4-D19+2-D13".
struct BarGroup {
  int count;
  double diameter;          ///< mm, nominal
  double bar_area;          ///< mm2, nominal, of one bar
  bool is_counted = false;  ///< the count is written: "1-D10", but not "D10"
};

/// Reinforcement as a drawing gives it. With a spacing, the bars are one set that repeats:
/// "2-D6@50" is two bars every 50 mm.
struct Bars {
  int count = 0;
  double area = 0.0;              ///< mm2, of all `count` bars together
  double diameter = 0.0;          ///< mm, of the largest bar
  std::optional<double> spacing;  ///< mm
  std::vector<BarGroup> groups;
};

/// Reads "D6@100", "2-D6@50", "13-D6", "4-#5", "φ4.1@55", "4.1mm@55" or "4-D19+2-D13". D bars have
/// the nominal sizes of JIS G 3112, # bars those of ASTM A615, and round bars the area πd²/4.
/// Throws an InputError with no place.
Bars parse_bars(std::string_view text);

}  // namespace bracewall
