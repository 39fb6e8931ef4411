#pragma once

#include <string>

#include "solver/trace.h"

namespace bracewall {

/// Every series of a result as one CSV table, with the events of each row in the last column.
std::string series_table(const Trace& trace);

}  // namespace bracewall
