#pragma once

#include "models/input/tables/table.h"

// What the readings of a column show that it holds, judged on a sample of the rows.
namespace bracewall {

/// Whether one column is a multiple of the other but for rounding.
bool are_proportional(const DataTable& table, std::size_t first, std::size_t second);

/// Whether a force never falls to half of its largest value.
bool stays_on(const TableColumn& force);

/// Whether a force stays at one level while the displacement goes there and back over its range.
/// A lateral load would fall on the way back.
bool is_held_through_cycles(const DataTable& table, std::size_t force, std::size_t displacement);

/// Whether a force pushes and pulls, as the weight on a wall does not.
bool acts_both_ways(const DataTable& table, std::size_t force);

}  // namespace bracewall
