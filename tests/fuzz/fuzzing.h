#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "materials/errors.h"

namespace bracewall::testing {

inline std::string as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// A refusal is the only failure that input may cause.
template <class Action>
void allow_refusal(const Action& action) {
  try {
    action();
  } catch (const Refusal&) {
    return;
  }
}

}  // namespace bracewall::testing
