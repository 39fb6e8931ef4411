#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace bracewall {

/// 64-bit FNV-1a. It tells texts apart, and is no defence against forgery.
class Fingerprint {
public:
  void add(std::string_view text) {
    for (const unsigned char byte : text) mix(byte);
    mix(text.size());
  }
  [[nodiscard]] std::string text() const { return fmt::format("{:016x}", state_); }

private:
  void mix(std::uint64_t value) { state_ = (state_ ^ value) * 0x100000001b3; }

  std::uint64_t state_ = 0xcbf29ce484222325;
};

}  // namespace bracewall
