#include <algorithm>
#include <cmath>
#include <set>

#include "models/model/model.h"
#include "solver/geometry.h"

namespace bracewall {
namespace {

constexpr double near_peak_share = 0.9;

bool is_upright(double dx, double dy) {
  constexpr double round_off = 1e-6;
  return std::abs(dx) < round_off * std::abs(dy);
}

/// The parts whose members all run vertically: columns, tendons, and bars up a panel or across a
/// level joint. A joint itself is none of them, since it yields by sliding.
std::set<std::string> vertical_parts(const Structure& structure) {
  std::vector<bool> is_vertical(structure.parts.size(), true);
  const auto add_line = [&](const Ends& ends) {
    const auto [dx, dy] = span_of(structure, ends);
    if (!is_upright(dx, dy)) is_vertical[ends.part] = false;
  };
  for (const Truss& truss : structure.trusses) add_line(truss.ends);
  for (const Frame& frame : structure.frames) add_line(frame.ends);
  for (const Spring& spring : structure.springs) {
    if (!is_upright(spring.x, spring.y)) is_vertical[spring.ends.part] = false;
  }
  for (const Joint& joint : structure.joints) is_vertical[joint.ends.part] = false;

  std::set<std::string> names;
  for (std::size_t part = 0; part < is_vertical.size(); ++part) {
    if (is_vertical[part]) names.insert(structure.parts[part]);
  }
  return names;
}

// Fixed braces stay in contact only if a cell that stretches upwards also racks, so their flexural
// yield shows as shear too. It is flexure all the same while nothing that carries shear gives way.
bool only_vertical_steel_yields(const Structure& structure, const Trace& trace,
                                std::size_t last_row) {
  const std::set<std::string> vertical = vertical_parts(structure);
  bool yields = false;
  for (const Event& event : trace.events) {
    if (static_cast<std::size_t>(event.row) > last_row) break;
    if (event.kind == "crushing" || event.kind == "shear_failure") return false;
    if (event.kind != "yield") continue;
    if (!vertical.contains(event.part)) return false;
    yields = true;
  }
  return yields;
}

/// Under load control a brittle failure lies in the step that is lost, and leaves no event.
bool collapses_suddenly(const wall::Wall& wall, const Trace& trace) {
  constexpr double ductile_drift = 0.05;
  return wall.loading.control == wall::Control::load && trace.status == Status::strength_lost &&
         std::abs(trace.drift.back()) < ductile_drift;
}

}  // namespace

// What limits a wall is what moves while its load stands still: the part of the displacement that
// grows most from 90 % of the peak on the way up to 90 % on the way down.
std::string failure_mode(const Model& model, const Trace& trace) {
  if (!model.wall || trace.load.size() < 2) return "";
  const std::size_t peak = trace.peak_row();
  const auto near_peak = [&](std::size_t row) {
    return trace.load[row] / trace.load[peak] > near_peak_share;
  };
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
  if (model.wall->method != wall::Method::braces || collapses_suddenly(*model.wall, trace))
    return "shear";
  return only_vertical_steel_yields(model.structure, trace, last) ? "flexure" : "shear";
}

}  // namespace bracewall
