#pragma once

#include <string>

namespace bracewall {

struct DecodedText {
  std::string text;      ///< valid UTF-8 with "\n" line ends and no byte-order mark
  std::string encoding;  ///< "UTF-8", "UTF-16LE", "Shift_JIS", "GBK", "Windows-1252", ...
  /// The bytes could as well be in another code page, so letters beyond ASCII may be wrong.
  bool is_guessed = false;
};

/// Decodes the bytes of a text file. Unless `encoding` names one, it is found from the byte-order
/// mark or else from the bytes. Throws InputError, naming `file`, if they are not text.
DecodedText decode_text(std::string bytes, const std::string& file,
                        const std::string& encoding = "");

}  // namespace bracewall
