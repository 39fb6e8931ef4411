#include "models/wall/wall_reader.h"

#include <cmath>

#include "models/wall/joint_reader.h"
#include "models/wall/loading_reader.h"
#include "models/wall/panel_reader.h"
#include "models/wall/section_reader.h"
#include "models/wall/through_steel_reader.h"

namespace bracewall::wall {
namespace {

void read_frame(const Field& field, Wall& wall) {
  const auto section = [&](const char* key, Role role) -> std::optional<Section> {
    if (!field[key].given()) return std::nullopt;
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

BraceRules read_brace_rules(const Field& field, const Concrete& concrete) {
  field.keys({"strength_factor", "residual", "crushing_energy", "vertical_concrete"});
  BraceRules rules;
  rules.strength_factor = field["strength_factor"].quantity(
      Dimension::number, Range::between(0.1, 2), rules.strength_factor);
  rules.residual =
      field["residual"].quantity(Dimension::ratio, Range::between(0, 1), rules.residual);
  // Nakamura and Higai (2001), in N/mm and MPa.
  rules.crushing_energy = field["crushing_energy"].quantity(
      Dimension::force_per_length, Range::between(1, 1e4), 8.8 * std::sqrt(concrete.strength));
  rules.vertical_concrete = field["vertical_concrete"].boolean(rules.vertical_concrete);
  return rules;
}

}  // namespace

Wall read_wall(const Field& field) {
  field.keys({"name", "method", "panel", "storeys", "bays", "wing_walls", "columns", "beam",
              "floor_beams", "openings", "slits", "through_bars", "tendons", "joints", "gauges",
              "loading", "mesh", "braces", "solver"});
  Wall wall;
  wall.name = field["name"].text("");
  wall.method = field["method"].choice<Method>({{"braces", Method::braces},
                                                {"line-member", Method::line_member},
                                                {"x-brace", Method::x_brace},
                                                {"wall-element", Method::wall_element}},
                                               wall.method);
  read_panels(field, wall);
  read_frame(field, wall);
  read_voids(field, wall);
  read_through_steel(field, wall);
  read_joints(field, wall);
  wall.loading = read_loading(field["loading"], wall);
  wall.braces = read_brace_rules(field["braces"], wall.panel.concrete);
  wall.divisions = field["mesh"].keys({"divisions"})["divisions"].integer(1, 400, wall.divisions);
  wall.tolerance = field["solver"].keys({"tolerance"})["tolerance"].quantity(
      Dimension::ratio, Range::between(1e-12, 1e-3), wall.tolerance);
  field.refuse_unread_keys();
  return wall;
}

}  // namespace bracewall::wall
