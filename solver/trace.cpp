#include "solver/trace.h"

#include <array>
#include <cmath>

#include "solver/peak.h"

namespace bracewall {

std::string_view status_name(Status status) {
  constexpr std::array<std::string_view, 5> names{"reached_target", "strength_lost", "mechanism",
                                                  "not_converged", "incomplete"};
  return names.at(static_cast<std::size_t>(status));
}

std::size_t Trace::peak_row() const {
  std::size_t peak = 0;
  for (std::size_t row = 1; row < load.size(); ++row) {
    if (is_above_peak(std::abs(load[row]), std::abs(load[peak]))) peak = row;
  }
  return peak;
}

}  // namespace bracewall
