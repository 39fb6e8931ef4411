#include "tools/report/subject.h"

#include <fmt/core.h>

#include <algorithm>

#include "tools/common/wording.h"

namespace bracewall::report {

std::vector<double> quantity(const Subject& subject, const MeshState& state, const MeshGroup& group,
                             std::string_view name) {
  std::vector<double> values(group.size());
  const auto found = std::ranges::find(group.quantities, name, &MeshGroup::Quantity::name);
  if (found == group.quantities.end()) return values;
  const MemberStates& members = state.members.at(&group - subject.result.mesh.groups.data());
  for (std::size_t member = 0; member < values.size(); ++member) {
    values[member] =
        members.values[member * group.quantities.size() + (found - group.quantities.begin())];
  }
  return values;
}

std::vector<double> property(const MeshGroup& group, std::string_view name) {
  const auto found = std::ranges::find(group.properties, name, &Series::name);
  return found == group.properties.end() ? std::vector<double>(group.size()) : found->values;
}

std::vector<double> scaled(std::vector<double> values, double factor) {
  scale(values, factor);
  return values;
}

std::string row_in_words(const Trace& trace, std::size_t row) {
  return fmt::format("{:.3f} % drift and {} kN", 100 * trace.drift[row],
                     rounded(trace.load[row] / 1000));
}

}  // namespace bracewall::report
