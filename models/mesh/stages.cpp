#include "models/mesh/stages.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace bracewall::mesh {
namespace {

void add_scaled(Terms& sum, const Terms& terms, double factor) {
  for (const Term& term : terms) {
    if (factor != 0) sum.push_back({term.freedom, factor * term.value});
  }
}

Terms sway(const std::vector<int>& nodes) {
  Terms mean;
  for (const int node : nodes) {
    mean.push_back({{node, Direction::x}, 1 / static_cast<double>(nodes.size())});
  }
  return mean;
}

Terms storey_sway(const std::vector<Floor>& floors, int storey) {
  Terms difference = sway(floors[storey].ends);
  if (storey > 0) add_scaled(difference, sway(floors[storey - 1].ends), -1);
  return difference;
}

/// The clockwise rotation of a floor, or as loads a clockwise moment of 1.
Terms tilt(const Floor& floor, const Builder& builder) {
  const int left = floor.ends.front();
  const int right = floor.ends.back();
  if (left == right) return {{{left, Direction::rotation}, -1}};
  const double span = builder.node(right).x - builder.node(left).x;
  return {{{left, Direction::y}, 1 / span}, {{right, Direction::y}, -1 / span}};
}

Terms lateral_loads(const wall::Wall& wall, const std::vector<Floor>& floors,
                    const Builder& builder) {
  const wall::Loading& loading = wall.loading;
  Terms loads;
  for (std::size_t floor = 0; floor < floors.size(); ++floor) {
    add_scaled(loads, floors[floor].lateral, loading.pattern[floor]);
  }
  if (loading.top_rotates && loading.pattern.back() == 1) {
    add_scaled(loads, tilt(floors.back(), builder),
               loading.height - floor_level(wall, storey_count(wall) - 1));
  }
  return loads;
}

Stage lateral_stage(const wall::Wall& wall, const std::vector<Floor>& floors,
                    const Builder& builder) {
  const wall::Loading& loading = wall.loading;
  Stage stage{"the lateral load", lateral_loads(wall, floors, builder)};
  stage.control = loading.control == wall::Control::load           ? Control::load
                  : loading.control == wall::Control::displacement ? Control::displacement
                                                                   : Control::automatic;
  stage.measure = sway(floors.back().ends);
  add_scaled(stage.measure, tilt(floors.back(), builder),
             loading.displacement_height - floor_level(wall, storey_count(wall) - 1));

  const double unit = stage.control == Control::load ? 1 : loading.displacement_height;
  double here = 0;
  for (const double target : loading.targets) {
    if (target == here) continue;
    stage.path.push_back({target * unit, static_cast<int>(steps_between(loading, here, target))});
    here = target;
  }
  return stage;
}

void add_storey_monitors(const wall::Wall& wall, const std::vector<Floor>& floors,
                         Structure& structure) {
  for (int storey = 0; floors.size() > 1 && storey < storey_count(wall); ++storey) {
    Terms drift;
    add_scaled(drift, storey_sway(floors, storey), 1 / storey_height(wall, storey));
    structure.monitors.push_back({fmt::format("storey_{}_drift", storey + 1), "1", drift});
    structure.monitors.push_back(
        {fmt::format("storey_{}_shear", storey + 1), "N", LoadShare{shear_share(wall, storey)}});
  }
}

// Prestress adds nothing: a tendon sways with the concrete that it presses, and its pull cancels
// that push. Nor does a load lean on a storey that only slides.
void add_leaning_loads(const wall::Wall& wall, const std::vector<Floor>& floors,
                       Structure& structure) {
  for (int storey = 0; storey < storey_count(wall); ++storey) {
    LeaningLoad leaning{storey_sway(floors, storey), gravity_load(wall, storey),
                        storey_height(wall, storey)};
    add_scaled(leaning.sway, floors[storey].slip, -1);
    if (leaning.load != 0) structure.leaning_loads.push_back(std::move(leaning));
  }
}

/// A wall that has moved this far has fallen.
double collapse_movement(const wall::Wall& wall) {
  double drift = 0.1;
  if (wall.loading.control != wall::Control::load) {
    for (const double target : wall.loading.targets) drift = std::max(drift, 3 * std::abs(target));
  }
  return drift * std::max(wall.loading.displacement_height, panels_end(wall));
}

}  // namespace

Floor rigid_floor(int node) {
  return {{node}, {{{node, Direction::y}, 1}}, {{{node, Direction::x}, 1}}};
}

void add_stages(const wall::Wall& wall, const std::vector<Floor>& floors, Terms jacks,
                Builder& builder) {
  constexpr int steps = 4;
  const wall::Loading& loading = wall.loading;
  Structure& structure = builder.structure();
  if (!jacks.empty()) {
    structure.stages.push_back({.name = "the prestress",
                                .loads = std::move(jacks),
                                .control = Control::load,
                                .path = {{1, steps}},
                                .stresses_tendons = true});
  }
  Terms gravity;
  for (const Floor& floor : floors) {
    add_scaled(gravity, floor.gravity,
               &floor == &floors.back() ? -loading.axial_load : -loading.floor_load);
  }
  if (!gravity.empty()) {
    structure.stages.push_back({"the axial load", gravity, Control::load, {{1, steps}}});
  }
  structure.stages.push_back(lateral_stage(wall, floors, builder));

  if (const std::vector<int>& ends = floors.back().ends; !loading.top_rotates) {
    if (ends.size() == 1) {
      structure.supports.push_back({ends.front(), Direction::rotation});
    } else {
      structure.ties.push_back({ends.front(), ends.back(), Direction::y});
    }
  }
  if (loading.p_delta) add_leaning_loads(wall, floors, structure);
  add_storey_monitors(wall, floors, structure);
  structure.drift_height = loading.displacement_height;
  structure.settings.tolerance = wall.tolerance;
  structure.settings.stop_below = loading.stop_below;
  structure.settings.rows = Rows::traced;
  structure.settings.collapse_movement = collapse_movement(wall);

  builder.note("loading", "axial_load", loading.axial_load, "N");
  builder.note("loading", "axial_stress", loading.axial_load / section_area(wall), "MPa");
  builder.note("loading", "height_of_zero_moment", loading.height, "mm");
  builder.note("loading", "displacement_height", loading.displacement_height, "mm");
  if (loading.axial_load != 0 && std::abs(loading.axial_load) < 0.01 * section_area(wall)) {
    builder.warn(
        fmt::format("The axial load of {:g} N is under 0.01 MPa on this wall. A number with "
                    "no unit is in N.",
                    loading.axial_load));
  }
}

}  // namespace bracewall::mesh
