#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/methods/frame_member.h"
#include "models/strength/methods/wall_stiffness.h"

namespace bracewall::strength {
namespace {

FrameMember drawn_member(const wall::Section& section, double clear_length) {
  return {.width = section.width,
          .depth = section.depth,
          .effective_depth = section.depth - section.cover,
          .clear_length = clear_length,
          .tension_bar_area = section.tension_area,
          .main_bar_area = section.main_bars.area,
          .yield_stress = section.main_bars.steel.yield_stress,
          .concrete_strength = section.concrete.strength,
          .concrete_modulus = section.concrete.modulus,
          .hoop_ratio = section.hoops.ratio,
          .hoop_yield_stress = section.hoops.steel.yield_stress};
}

FrameMember drawn_column(const wall::Wall& wall, int storey) {
  FrameMember column = drawn_member(needed_part(wall.columns, "the wall has no columns"),
                                    wall::storey_panel(wall, storey).height);
  column.is_column = true;
  column.axial_load = column_load(wall, storey) + column_prestress(wall);
  return column;
}

Sheet titled(const FrameMember& member, std::string_view title) {
  Calculation c(calculate(member));
  c.origin("axial_load", member.is_column ? "its share by axial stiffness, and its prestress" : "");
  Sheet sheet = c.finish();
  sheet.title = title;
  return sheet;
}

}  // namespace

double short_column_strength(const wall::Wall& wall, int storey) {
  FrameMember column = drawn_column(wall, storey);
  column.clear_length = 2 * column.effective_depth;
  return calculate(column).number("Qsu,mean");
}

std::optional<Sheet> columns_of(const wall::Wall& wall) {
  if (!wall.columns) return std::nullopt;
  return titled(drawn_column(wall, 0), "Each column at the base, standing alone");
}

std::optional<Sheet> beam_of(const wall::Wall& wall) {
  if (!wall.beam) return std::nullopt;
  return titled(drawn_member(*wall.beam, wall.panel.length), "The top beam, standing alone");
}

std::optional<Sheet> floor_beams_of(const wall::Wall& wall) {
  if (!wall.floor_beams) return std::nullopt;
  return titled(drawn_member(*wall.floor_beams, wall.panel.length),
                "Each floor beam, standing alone");
}

std::optional<Sheet> stiffness_of(const wall::Wall& wall) {
  if (!wall.columns || wall.wings || wall.bays > 1) return std::nullopt;
  const wall::Panel& panel = wall.panel;
  const std::optional<Sheet> openings = storey_openings_of(wall, 0);
  Calculation c(
      calculate(WallStiffness{.column_spacing = panel.length + wall.columns->depth,
                              .storey_height = storey_height(wall, 0),
                              .thickness = panel.thickness,
                              .column_width = wall.columns->width,
                              .column_depth = wall.columns->depth,
                              .concrete_modulus = panel.concrete.modulus,
                              .stiffness_factor = openings ? openings->number("r1") : 1,
                              .concrete_strength = panel.concrete.strength,
                              .axial_stress = gravity_load(wall, 0) / wall::section_area(wall),
                              .horizontal_steel_stress = steel_stress(panel.horizontal_bars)}));
  c.origin("storey_height", "the lowest storey's");
  c.origin("concrete_modulus", "the panel's");
  c.origin("poisson_ratio", "default");
  c.origin("shape_factor", "default");
  c.origin("stiffness_factor", openings ? "r1 of Notification 594" : "no openings");
  return c.finish();
}

}  // namespace bracewall::strength
