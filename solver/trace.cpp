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
  return peak_row_of(load, [](double value) { return std::abs(value); });
}

}  // namespace bracewall
