#include "models/mesh/builder.h"

#include <algorithm>
#include <cmath>

namespace bracewall::mesh {

int Builder::add_node(double x, double y) {
  const int index = static_cast<int>(bodies_.size());
  structure().nodes.push_back({x, y, ""});
  bodies_.push_back(index);
  points_[{index, x, y}] = index;
  return index;
}

int Builder::held_node(double x, double y) {
  const auto [entry, is_new] = points_.try_emplace({footing, x, y}, bodies_.size());
  if (!is_new) return entry->second;
  structure().nodes.push_back({x, y, ""});
  bodies_.push_back(footing);
  for (const Direction direction : {Direction::x, Direction::y, Direction::rotation}) {
    structure().supports.push_back({entry->second, direction});
  }
  return entry->second;
}

int Builder::attached_node(int leader, double x, double y) {
  const int body = bodies_[leader];
  if (body == footing) return held_node(x, y);
  const auto [entry, is_new] = points_.try_emplace({body, x, y}, bodies_.size());
  if (!is_new) return entry->second;
  structure().nodes.push_back({x, y, ""});
  bodies_.push_back(body);
  structure().attachments.push_back({body, entry->second});
  return entry->second;
}

int Builder::node_between(int a, int b, double share) {
  if (share == 0) return a;
  const double x = std::lerp(node(a).x, node(b).x, share);
  const double y = std::lerp(node(a).y, node(b).y, share);
  if (move_together(a, b)) return attached_node(a, x, y);
  const int index = add_node(x, y);
  structure().interpolations.push_back({index, a, b, share});
  return index;
}

int Builder::part(const std::string& name) {
  const auto [entry, is_new] = parts_.try_emplace(name, parts_.size());
  if (is_new) structure().parts.push_back(name);
  return entry->second;
}

int Builder::add_law(const Law& law) {
  structure().laws.push_back(law);
  return static_cast<int>(structure().laws.size()) - 1;
}

int Builder::steel_law(const wall::Steel& steel, const BarSetting& setting) {
  const auto [entry, is_new] = steel_laws_.try_emplace(
      {steel.modulus, steel.yield_stress, steel.hardening, steel.tensile_strength, steel.elongation,
       setting.diameter, setting.buckling_length, setting.splice_strength,
       setting.deformation_per_strain, setting.area});
  if (is_new) entry->second = add_law(bar_law(steel, setting));
  return entry->second;
}

void Builder::add_truss(const Ends& ends, double area, int law) {
  if (area <= 0 || move_together(ends.a, ends.b)) return;
  std::vector<Truss>& trusses = structure().trusses;
  const auto [entry, is_new] =
      trusses_.try_emplace({ends.a, ends.b, ends.part, law}, trusses.size());
  if (is_new) trusses.push_back({ends, 0, law});
  trusses[entry->second].area += area;
}

void Builder::add_bar_spring(const Ends& ends, const wall::Bars& bars, double gauge_length,
                             double x, double y, double splice_strength) {
  if (bars.area <= 0 || move_together(ends.a, ends.b)) return;
  const Bar law = bar_law(bars.steel, {.diameter = diameter_of(bars),
                                       .splice_strength = splice_strength,
                                       .deformation_per_strain = gauge_length,
                                       .area = bars.area});
  structure().springs.push_back({ends, add_law(law), x, y});
}

void Builder::note(const std::string& part, std::string name, double value, std::string unit) {
  if (!noted_.emplace(part, name, static_cast<float>(value)).second) return;
  mesh_.derived.push_back({part, std::move(name), value, std::move(unit)});
}

void Builder::warn(const std::string& warning) {
  if (std::ranges::count(mesh_.warnings, warning) == 0) mesh_.warnings.push_back(warning);
}

}  // namespace bracewall::mesh
