#pragma once

#include <string>

#include "models/input/yaml/key.h"

// A key's declaration in words, as Markdown. The schema and the reference page share them.
namespace bracewall {

/// "2–250 MPa", or "`free` or `fixed`". A map has no such description.
std::string allowed_values(const Form& form);

/// "2 %", "required", or the rule.
std::string default_in_words(const Key& key);

}  // namespace bracewall
