#include "models/wall/section_reader.h"

#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

/// A beam has half its bars on each face. A column's n bars stand evenly round its sides, with
/// n/4 + 1 on each; an area is taken as eight bars.
double usual_tension_share(const Field& field, Role role) {
  if (role == Role::beam) return 0.5;
  const int count = field["bars"].given() ? field["bars"].bars().count : 8;
  return count % 4 == 0 ? 0.25 + 1.0 / count : 0.5;
}

double read_tension_area(const Field& field, Role role, double all_bars) {
  if (one_of(field, {"tension_bars", "tension_area"}) != "tension_bars") {
    return field["tension_area"].quantity(Dimension::area, Range::positive(all_bars),
                                          usual_tension_share(field, role) * all_bars);
  }
  const auto drawn = field["tension_bars"].bars();
  if (drawn.spacing || drawn.area > all_bars * (1 + 1e-9)) {
    field["tension_bars"].refuse_value(
        "those of the main bars that lie on one face, such as 3-D19");
  }
  return drawn.area;
}

}  // namespace

Section read_section(const Field& field, Role role, const Concrete& usual) {
  keys_with_bars(field, {"width", "depth", "cover", "concrete", "tension_bars", "tension_area",
                         "hoops", "p_delta", "cracks_in_tension", "shear_softening",
                         "shear_residual", "shear_span", "axial_force", "slip_angle", "tendons"});
  Section section;
  section.width = field["width"].quantity(Dimension::length, member_sizes);
  section.depth = field["depth"].quantity(Dimension::length, member_sizes);
  section.cover = field["cover"].quantity(
      Dimension::length, Range::between(1, 0.45 * section.depth), 0.1 * section.depth);
  section.concrete = field["concrete"].given() ? read_concrete(field["concrete"]) : usual;
  section.main_bars = read_required_bars(field, {.area = section.width * section.depth});
  section.tension_area = read_tension_area(field, role, section.main_bars.area);
  section.hoops = read_hoops(field["hoops"], section.width);

  section.p_delta = field["p_delta"].boolean(section.p_delta);
  section.cracks_in_tension = field["cracks_in_tension"].boolean(section.cracks_in_tension);
  section.shear_softening = field["shear_softening"].quantity(
      Dimension::ratio, Range::between(0, 1), section.shear_softening);
  section.shear_residual = field["shear_residual"].quantity(Dimension::ratio, Range::between(0, 1),
                                                            section.shear_residual);
  section.shear_span = field["shear_span"].optional_quantity(Dimension::length, wall_sizes);
  if (role == Role::column) {
    section.axial_force = field["axial_force"].optional_quantity(Dimension::force);
    section.slip_angle =
        field["slip_angle"].optional_quantity(Dimension::angle, Range::between(0, 75 * degree));
  }
  return section;
}

}  // namespace bracewall::wall
