#include "tools/common/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace bracewall {

std::string rounded(double value, int digits) {
  if (value == 0) return "0";
  const double size = std::abs(value);
  if (!(size >= 1e-4 && size < 1e9)) return fmt::format("{:.{}g}", value, digits);
  const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(size) + 1e-9));
  return fmt::format("{:.{}f}", value, std::max(decimals, 0));
}

EverydayUnit everyday_unit(const std::string& unit) {
  if (unit == "N" || unit == "N/mm") return {1e-3, "k" + unit};
  if (unit.starts_with("N*mm") && !unit.starts_with("N*mm2"))
    return {1e-6, "kN*m" + unit.substr(4)};
  return {1, unit == "1" ? "" : unit};
}

std::vector<Happening> happenings(const Trace& trace) {
  const auto snaps = std::ranges::count(trace.events, "snap_back", &Event::kind);
  std::vector<Happening> list;
  bool has_snapped = false;
  for (const Event& event : trace.events) {
    std::string what = event.kind;
    std::ranges::replace(what, '_', ' ');
    if (event.kind == "control_switch") what = "switch to displacement control";
    if (event.kind == "snap_back") {
      if (has_snapped) continue;
      has_snapped = true;
      what = snaps == 1 ? "snap-back" : fmt::format("snap-back, the first of {}", snaps);
    }
    list.push_back({what, event.part, static_cast<std::size_t>(event.row)});
  }
  const std::size_t peak = trace.peak_row();
  if (trace.load.at(peak) != 0) {
    const auto later = std::ranges::upper_bound(list, peak, {}, &Happening::row);
    list.insert(later, {"peak load", "", peak, true});
  }
  return list;
}

}  // namespace bracewall
