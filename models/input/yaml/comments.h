#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// YAML takes the "#6" of `bars: 8 #6` for a comment. These find such a "#" in the text, by its
// offset, for parser.cpp.
namespace bracewall {

/// After the plain `value` of `key`, which ends at `end`.
std::optional<std::size_t> bar_size_lost_after(std::string_view text, std::size_t end,
                                               std::string_view key, std::string_view value);

/// In place of a blank value, which the parser reports where the `next` thing starts.
std::optional<std::size_t> bar_size_lost_before(std::string_view text, std::size_t next);

/// Within brackets, between `start` and the line of a syntax `error`.
std::optional<std::size_t> bar_size_lost_in_brackets(std::string_view text, std::size_t start,
                                                     std::size_t error);

/// What to tell the user about the "#" at this offset.
std::string lost_bar_size_advice(std::string_view text, std::size_t hash);

}  // namespace bracewall
