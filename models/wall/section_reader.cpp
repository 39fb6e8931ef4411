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

/// The first key that only a tri-linear member can honour, or null.
const Key* trilinear_key(const Entry& entry) {
  if (entry.gives(key.axial_force)) return &key.axial_force;
  if (entry.gives(key.slip_angle)) return &key.slip_angle;
  return entry[key.cracks_in_tension].flag() ? nullptr : &key.cracks_in_tension;
}

void refuse_what_fibres_lack(const Entry& entry, const Section& section) {
  if (const Key* given = trilinear_key(entry)) {
    entry[*given].refuse("fibres cannot use this; leave it out, or give `model: trilinear`");
  }
  if (section.tension_area > section.main_bars.area / 2 * (1 + 1e-9)) {
    entry[entry.gives(key.tension_bars) ? key.tension_bars : key.tension_area].refuse(
        "fibres have these bars on both faces, so they can be at most half of all the bars; "
        "`model: trilinear` allows more");
  }
}

}  // namespace

MemberModel read_member_model(const Entry& entry, MemberModel usual) {
  return entry.choice_or(key.model, trilinear_key(entry) ? MemberModel::trilinear : usual);
}

Section read_section(const Entry& entry, Role role, const Concrete& usual,
                     MemberModel usual_model) {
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
  section.model = read_member_model(entry, usual_model);
  if (section.model == MemberModel::fibres) {
    refuse_what_fibres_lack(entry, section);
    section.crushing = entry[key.crushing].quantity();
  } else if (entry.gives(key.crushing)) {
    entry[key.crushing].refuse(
        "a tri-linear member does not crush by energy; give `model: fibres`");
  }
  return section;
}

}  // namespace bracewall::wall
