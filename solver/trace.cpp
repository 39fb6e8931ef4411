#include "solver/trace.h"

#include <array>
#include <cmath>

#include "solver/peak.h"

namespace bracewall {
namespace {

struct StatusNames {
  std::string_view key;
  std::string_view words;
};

const StatusNames& names_of(Status status) {
  static constexpr std::array<StatusNames, 5> names{{{"reached_target", "reached the target"},
                                                     {"strength_lost", "ended by losing strength"},
                                                     {"mechanism", "formed a mechanism"},
                                                     {"not_converged", "did not converge"},
                                                     {"incomplete", "did not run to the end"}}};
  return names.at(static_cast<std::size_t>(status));
}

}  // namespace

std::string_view status_name(Status status) {
  return names_of(status).key;
}

std::string_view status_in_words(Status status) {
  return names_of(status).words;
}

std::size_t Trace::peak_row() const {
  return peak_row_of(load, [](double value) { return std::abs(value); });
}

}  // namespace bracewall
