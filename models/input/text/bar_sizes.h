#pragma once

#include <optional>
#include <string>
#include <string_view>

// The nominal sizes of deformed bars and of prestressing strand.
namespace bracewall {

struct BarSize {
  double diameter;  ///< mm
  double area;      ///< mm2
};

/// "D13" of JIS G 3112, or "#5" of ASTM A615.
std::optional<BarSize> deformed_bar(std::string_view name);
/// "D4, D5, ... or D51": the sizes whose names start with this sign.
std::string deformed_bar_names(char sign);

/// The strand whose nominal diameter this is, in mm.
std::optional<BarSize> strand(double diameter);
std::string strand_names();

}  // namespace bracewall
