#include "models/wall/wall_reader.h"

#include <algorithm>
#include <cmath>

#include "models/wall/defaults.h"
#include "models/wall/joint_reader.h"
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

void read_frame(const Field& field, Wall& wall) {
  const auto section = [&](const char* key, Role role) -> std::optional<Section> {
    if (!field[key].given()) return std::nullopt;
    if (field[key].is_map() && !field[key]["concrete"].given() && !has_one_concrete(wall)) {
      field[key]["concrete"].refuse(
          "the storeys' concretes differ, so give this one; it is the same in all storeys");
    }
    return read_section(field[key], role, wall.panel.concrete);
  };
  wall.columns = section("columns", Role::column);
  wall.beam = section("beam", Role::beam);
  if (storey_count(wall) == 1) return;
  wall.floor_beams = section("floor_beams", Role::beam);
  if (!wall.floor_beams) {
    field["storeys"].refuse("several storeys need `floor_beams`: the beams or slabs between them");
  }
}

// A tendon sways with the concrete that it presses, and its pull cancels that P-delta.
void refuse_p_delta_of_prestress(const Field& field, const Wall& wall) {
  if (!wall.columns || !wall.columns->p_delta) return;
  if (wall.tendons.empty() && wall.column_tendons.empty()) return;
  field["columns"]["p_delta"].refuse(
      "this cannot be combined with tendons: it would treat their prestress as gravity");
}

BraceRules read_brace_rules(const Field& field, const Panel& panel, bool always_vertical) {
  field.keys({"strength_factor", "residual", "crushing_energy", "vertical_concrete"});
  BraceRules rules;
  // A given crack angle asks for the published method.
  rules.vertical_concrete = always_vertical || !panel.crack_angle;
  if (!panel.crack_angle) {
    // fib Model Code 2010: a strut that bars cross, in concrete that is more brittle when stronger.
    rules.strength_factor = 0.75 * std::min(std::cbrt(30 / panel.concrete.strength), 1.0);
  }
  rules.strength_factor = field["strength_factor"].quantity(
      Dimension::number, Range::between(0.1, 2), rules.strength_factor);
  rules.residual =
      field["residual"].quantity(Dimension::ratio, Range::between(0, 1), rules.residual);
  // Nakamura and Higai (2001), in N/mm and MPa.
  rules.crushing_energy =
      field["crushing_energy"].quantity(Dimension::force_per_length, Range::between(1, 1e4),
                                        8.8 * std::sqrt(panel.concrete.strength));
  rules.vertical_concrete = field["vertical_concrete"].boolean(rules.vertical_concrete);
  return rules;
}

RotatingBraceRules read_rotating_brace_rules(const Field& field) {
  field.keys({"softening", "softening_onset", "dowel", "crushing", "averaging_thicknesses",
              "flange_overhang", "tension", "tensile_ratio", "strain_penetration"});
  RotatingBraceRules rules;
  const auto read = [&](const char* key, double& value, double least, double most) {
    value = field[key].quantity(Dimension::number, Range::between(least, most), value);
  };
  read("softening", rules.softening, 0, 1e5);
  read("softening_onset", rules.softening_onset, 0, 0.05);
  read("dowel", rules.dowel, 0, 2);
  read("crushing", rules.crushing, 1, 1000);
  read("averaging_thicknesses", rules.averaging_thicknesses, 0.01, 100);
  read("flange_overhang", rules.flange_overhang, 0, 100);
  read("tension", rules.tension, 0.01, 1);
  read("tensile_ratio", rules.tensile_ratio, 1, 3);
  read("strain_penetration", rules.strain_penetration, 0, 0.2);
  return rules;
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
  field.keys({"name",       "method",       "panel",   "storeys",         "bays",
              "wing_walls", "columns",      "beam",    "floor_beams",     "openings",
              "slits",      "through_bars", "tendons", "joints",          "gauges",
              "loading",    "mesh",         "braces",  "rotating_braces", "solver"});
  Wall wall;
  wall.name = field["name"].text("");
  wall.method = read_method(field);
  const Defaults& defaults = defaults_of(field);
  read_panels(field, defaults, wall);
  read_frame(field, wall);
  read_voids(field, wall);
  read_through_steel(field, wall);
  refuse_p_delta_of_prestress(field, wall);
  read_joints(field, defaults, wall);
  wall.loading = read_loading(field["loading"], wall);
  const bool always_vertical = defaults.vertical_concrete_if_bare && !wall.columns;
  wall.panel.braces = read_brace_rules(field["braces"], wall.panel, always_vertical);
  for (Panel& panel : wall.upper_panels)
    panel.braces = read_brace_rules(field["braces"], panel, always_vertical);
  wall.rotating_braces = read_rotating_brace_rules(field["rotating_braces"]);
  wall.divisions =
      field["mesh"].keys({"divisions"})["divisions"].integer(1, 400, default_divisions(wall));
  wall.tolerance = field["solver"].keys({"tolerance"})["tolerance"].quantity(
      Dimension::ratio, Range::between(1e-12, 1e-3), default_tolerance(wall));
  field.refuse_unread_keys();
  return wall;
}

}  // namespace bracewall::wall
