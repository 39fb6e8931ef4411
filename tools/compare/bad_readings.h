#pragma once

#include <cstddef>
#include <optional>
#include <vector>

// Cells that hold a number, but no reading of the wall.
namespace bracewall {

/// The size of the number, such as 9999, that a logger has written where it had no reading.
std::optional<double> fault_code(const std::vector<double>& series);

/// The rows at which up to three readings jump far out of a smooth series and straight back.
std::vector<std::size_t> spike_rows(const std::vector<double>& series);

/// Whether the first row stands far from the origin, from which the rest set out in small steps.
bool starts_with_stray_row(const std::vector<double>& displacement,
                           const std::vector<double>& load);

/// Whether the load leaps up in the last row, while the displacement takes a step like any other;
/// or both leap to exactly zero, as when a logger is reset.
bool ends_with_stray_row(const std::vector<double>& displacement, const std::vector<double>& load);

}  // namespace bracewall
