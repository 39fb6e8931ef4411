#pragma once

#include <cstddef>
#include <functional>

namespace bracewall {

constexpr int job_limit = 4096;

/// The cores that this process may use, which under a scheduler are fewer than the machine has.
int available_cores();

/// Calls `work(i)` for each i below `count`, in rising order on up to `jobs` threads. After an
/// exception no further call starts, and the first one is thrown again here.
void for_each_index(std::size_t count, int jobs, const std::function<void(std::size_t)>& work);

}  // namespace bracewall
