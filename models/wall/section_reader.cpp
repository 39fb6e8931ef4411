#include "models/wall/section_reader.h"

#include "models/wall/keys/frame.h"
#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

constexpr const auto& key = keys::section;

/// A beam has half its bars on each face. A column's n bars stand evenly round its sides, with
/// n/4 + 1 on each; an area is taken as eight bars.
double usual_tension_share(const Entry& entry, Role role) {
  if (role == Role::beam) return 0.5;
  const int count = entry[keys::steel.bars].given() ? entry[keys::steel.bars].bars().count : 8;
  return count % 4 == 0 ? 0.25 + 1.0 / count : 0.5;
}

double read_tension_area(const Entry& entry, Role role, double all_bars) {
  if (entry.one_of({&key.tension_bars, &key.tension_area}) != &key.tension_bars) {
    return entry[key.tension_area].at_most(all_bars).quantity_or(usual_tension_share(entry, role) *
                                                                 all_bars);
  }
  const auto drawn = entry[key.tension_bars].bars();
  if (drawn.spacing || drawn.area > all_bars * (1 + 1e-9)) {
    entry[key.tension_bars].refuse_value(
        "those of the main bars that lie on one face, such as 3-D19");
  }
  return drawn.area;
}

}  // namespace

Section read_section(const Entry& entry, Role role, const Concrete& usual) {
  entry.map();
  Section section;
  section.width = entry[key.width].quantity();
  section.depth = entry[key.depth].quantity();
  section.cover = entry[key.cover].at_most(0.45 * section.depth).quantity_or(0.1 * section.depth);
  section.concrete = entry[key.concrete].given() ? read_concrete(entry[key.concrete]) : usual;
  section.main_bars = read_required_bars(entry, {.area = section.width * section.depth});
  section.tension_area = read_tension_area(entry, role, section.main_bars.area);
  section.hoops = read_hoops(entry[key.hoops], section.width);

  section.p_delta = entry[key.p_delta].flag();
  section.cracks_in_tension = entry[key.cracks_in_tension].flag();
  section.shear_softening = entry[key.shear_softening].quantity();
  section.shear_residual = entry[key.shear_residual].quantity();
  section.shear_span = entry[key.shear_span].optional_quantity();
  if (role == Role::column) {
    section.axial_force = entry[key.axial_force].optional_quantity();
    section.slip_angle = entry[key.slip_angle].optional_quantity();
  }
  return section;
}

}  // namespace bracewall::wall
