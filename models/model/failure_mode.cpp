#include <algorithm>
#include <cmath>

#include "models/model/model.h"

namespace bracewall {
namespace {

// Fixed braces stay in contact only if a cell that stretches upwards also racks, so their flexural
// yield shows as shear too. It is flexure all the same while nothing that carries shear gives way.
bool only_vertical_steel_yields(const Trace& trace, std::size_t last_row) {
  bool yields = false;
  for (const Event& event : trace.events) {
    if (static_cast<std::size_t>(event.row) > last_row) break;
    if (event.kind == "crushing" || event.kind == "shear_failure") return false;
    if (event.kind != "yield") continue;
    const bool is_vertical = event.part.ends_with("vertical bars") ||
                             event.part.ends_with("edge bars") ||
                             event.part.find("column") != std::string::npos;
    if (!is_vertical) return false;
    yields = true;
  }
  return yields;
}

}  // namespace

// What limits a wall is what moves while its load stands still: the part of the displacement that
// grows most from 90 % of the peak on the way up to 90 % on the way down.
std::string failure_mode(const Model& model, const Trace& trace) {
  if (!model.wall || trace.load.size() < 2) return "";
  const std::size_t peak = trace.peak_row();
  const auto near_peak = [&](std::size_t row) { return trace.load[row] / trace.load[peak] > 0.9; };
  std::size_t first = peak;
  std::size_t last = peak;
  while (first > 0 && near_peak(first)) --first;
  while (last + 1 < trace.load.size() && near_peak(last) &&
         std::abs(trace.displacement[last + 1]) > std::abs(trace.displacement[last])) {
    ++last;
  }

  const auto growth = [&](const char* name) {
    const auto part = std::ranges::find(trace.monitors, name, &Series::name);
    if (part == trace.monitors.end()) return 0.0;
    return (part->values[last] - part->values[first]) * std::copysign(1.0, trace.load[peak]);
  };
  const double sliding = growth("sliding");
  const double shear = growth("shear");
  if (growth("rocking") + growth("flexure") > std::max(sliding, shear)) return "flexure";
  if (sliding > shear) return "sliding";
  const bool is_lattice = model.wall->method == wall::Method::braces;
  return is_lattice && only_vertical_steel_yields(trace, last) ? "flexure" : "shear";
}

}  // namespace bracewall
