#pragma once

#include <optional>
#include <string_view>

// Numbers in a column's heading that scale its unit, as opposed to those of a channel or a place.
namespace bracewall {

/// Views of the heading "drift / ×10^-3 rad".
struct HeadingScale {
  std::string_view before;  ///< "drift"
  std::string_view factor;  ///< "×10^-3"
  std::string_view after;   ///< "rad"
  bool follows_slash;
};

/// The first scale after the start of a name. `has_unit` if brackets have given one already.
std::optional<HeadingScale> find_scale(std::string_view name, bool has_unit);

/// For the inside of brackets: "x0.1", "1/100" or "0.01 mm", but not "10" or "100 mm".
bool starts_with_scale(std::string_view text);

/// Whether a number that follows is a place or a setting: "disp at", "load n=".
bool leads_to_position(std::string_view text);

}  // namespace bracewall
