#pragma once

#include <string>
#include <string_view>

namespace bracewall {

/// One Tcl word whose characters are the bytes of `text`. Nothing in it is substituted, and it can
/// stand inside braces.
std::string tcl_word(std::string_view text);

/// A comment line that ends where it seems to, whatever `text` holds.
std::string tcl_comment(std::string_view text);

}  // namespace bracewall
