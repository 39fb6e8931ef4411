#include "models/wall/wall_reader.h"

#include <algorithm>
#include <cmath>

#include "models/wall/defaults.h"
#include "models/wall/joint_reader.h"
#include "models/wall/keys/wall.h"
#include "models/wall/loading_reader.h"
#include "models/wall/panel_reader.h"
#include "models/wall/section_reader.h"
#include "models/wall/through_steel_reader.h"

namespace bracewall::wall {
namespace {

bool has_one_concrete(const Wall& wall) {
  const Concrete& lowest = wall.panel.concrete;
  return std::ranges::all_of(wall.upper_panels, [&](const Panel& panel) {
    return panel.concrete.strength == lowest.strength && panel.concrete.modulus == lowest.modulus;
  });
}

void read_frame(const Entry& entry, Wall& wall) {
  const auto section = [&](const Key& key, Role role) -> std::optional<Section> {
    if (!entry[key].given()) return std::nullopt;
    if (entry[key].is_map() && !entry[key][keys::section.concrete].given() &&
        !has_one_concrete(wall)) {
      entry[key][keys::section.concrete].refuse(
          "the storeys' concretes differ, so give this one; it is the same in all storeys");
    }
    return read_section(entry[key], role, wall.panel.concrete, defaults_of(entry).member_model);
  };
  wall.columns = section(keys::wall.columns, Role::column);
  wall.beam = section(keys::wall.beam, Role::beam);
  if (storey_count(wall) == 1) return;
  wall.floor_beams = section(keys::wall.floor_beams, Role::beam);
  if (!wall.floor_beams) {
    entry[keys::wall.storeys].refuse(
        "several storeys need `floor_beams`: the beams or slabs between them");
  }
}

// A tendon sways with the concrete that it presses, and its pull cancels that P-delta.
void refuse_p_delta_of_prestress(const Entry& entry, const Wall& wall) {
  if (!wall.columns || !wall.columns->p_delta) return;
  if (wall.tendons.empty() && wall.column_tendons.empty()) return;
  entry[keys::wall.columns][keys::section.p_delta].refuse(
      "this cannot be combined with tendons: it would treat their prestress as gravity; give "
      "`loading.p_delta` instead");
}

BraceRules read_brace_rules(const Entry& entry, const Panel& panel, bool always_vertical) {
  const auto& key = keys::braces;
  entry.map();
  const double fc = panel.concrete.strength;
  // A given crack angle asks for the published method. The other factor is that of the fib Model
  // Code 2010: a strut that bars cross, in concrete that is more brittle when stronger.
  const double factor = panel.crack_angle ? 0.8 : 0.75 * std::min(std::cbrt(30 / fc), 1.0);
  const double energy = 8.8 * std::sqrt(fc);  // Nakamura and Higai (2001), in N/mm and MPa
  return {.strength_factor = entry[key.strength_factor].quantity_or(factor),
          .residual = entry[key.residual].quantity(),
          .crushing_energy = entry[key.crushing_energy].quantity_or(energy),
          .vertical_concrete =
              entry[key.vertical_concrete].flag_or(always_vertical || !panel.crack_angle)};
}

RotatingBraceRules read_rotating_brace_rules(const Entry& entry) {
  const auto& key = keys::rotating_braces;
  entry.map();
  return {.softening = entry[key.softening].quantity(),
          .softening_onset = entry[key.softening_onset].quantity(),
          .dowel = entry[key.dowel].quantity(),
          .crushing = entry[key.crushing].optional_quantity(),
          .misfit = entry[key.misfit].quantity(),
          .closing = entry[key.closing].quantity(),
          .averaging_thicknesses = entry[key.averaging_thicknesses].quantity(),
          .flange_overhang = entry[key.flange_overhang].quantity(),
          .tension = entry[key.tension].quantity(),
          .tensile_ratio = entry[key.tensile_ratio].optional_quantity(),
          .strain_penetration = entry[key.strain_penetration].quantity()};
}

// A joint's slip needs a finer mesh than a peak does. A wall of many panels gets a coarser one, to
// keep its time in bounds; `run --verify` tells what that costs.
int default_divisions(const Wall& wall) {
  const int panels = storey_count(wall) * wall.bays;
  const Joints& joints = wall.joints;
  const bool is_jointed = joints.base || joints.top || joints.sides || joints.between;
  if (panels == 1) return is_jointed ? 24 : 20;
  return panels <= 4 ? 16 : 12;
}

// Rotating braces gain a digit only every few iterations.
double default_tolerance(const Wall& wall) {
  return wall.method == Method::rotating_braces ? 1e-7 : 1e-8;
}

}  // namespace

Wall read_wall(const Field& field) {
  const Entry entry = Entry(field, keys::file.wall).map();
  Wall wall;
  wall.name = entry[keys::wall.name].field().text("");
  wall.method = read_method(entry);
  const Defaults& defaults = defaults_of(entry);
  read_panels(entry, defaults, wall);
  read_frame(entry, wall);
  read_voids(entry, wall);
  read_through_steel(entry, wall);
  refuse_p_delta_of_prestress(entry, wall);
  read_joints(entry, defaults, wall);
  wall.loading = read_loading(entry[keys::wall.loading], wall);
  const bool always_vertical = defaults.vertical_concrete_if_bare && !wall.columns;
  wall.panel.braces = read_brace_rules(entry[keys::wall.braces], wall.panel, always_vertical);
  for (Panel& panel : wall.upper_panels)
    panel.braces = read_brace_rules(entry[keys::wall.braces], panel, always_vertical);
  wall.rotating_braces = read_rotating_brace_rules(entry[keys::wall.rotating_braces]);
  wall.divisions =
      entry[keys::wall.mesh].map()[keys::mesh.divisions].count_or(default_divisions(wall));
  wall.tolerance =
      entry[keys::wall.solver].map()[keys::solver.tolerance].quantity_or(default_tolerance(wall));
  entry.refuse_unread_keys();
  return wall;
}

}  // namespace bracewall::wall
