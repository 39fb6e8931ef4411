#pragma once

#include <cstddef>
#include <string_view>

namespace bracewall {

/// The Damerau-Levenshtein distance: a swap of neighbours counts as one slip of the fingers.
std::size_t typing_slips(std::string_view a, std::string_view b);

}  // namespace bracewall
