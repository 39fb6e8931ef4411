#include "models/strength/methods/wall_shear.h"

#include <algorithm>
#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/cut.h"
#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

void note_joints(Calculation& c, const wall::Wall& wall) {
  const wall::Joints& joints = wall.joints;
  if (joints.base || joints.top || joints.sides || joints.between) {
    c.note("This is the strength that the wall would have if it were cast in one piece.");
  }
}

/// The steel within `reach` of the tension edge.
double outer_steel_area(const PlasticFlexure& section, double length, double reach) {
  const double inner = length - reach;
  double area = 0;
  double end = 0;
  for (const PlasticFlexure::Rectangle& part : section.rectangles) {
    end += part.depth;
    area += part.bar_area * std::clamp((end - inner) / part.depth, 0.0, 1.0);
  }
  for (const BarLayer& bars : section.bars) area += bars.depth >= inner ? bars.area : 0;
  return area;
}

double tendon_area(const std::vector<wall::Tendons>& tendons) {
  double area = 0;
  for (const wall::Tendons& group : tendons) area += group.bars.area;
  return area;
}

Sheet storey_hirosawa(const wall::Wall& wall, int storey) {
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  const PlasticFlexure section = section_at(wall, panel_cut(wall, storey, false));
  const bool has_ends = wall.columns || panel.edges;
  const PlasticFlexure::Rectangle& end = section.rectangles.back();
  const double length = overall_length(wall);
  // Widths that differ only by the rounding of a unit conversion make a rectangular wall.
  const bool is_barbell = has_ends && end.width > 1.01 * panel.thickness;
  const double top_span = std::abs(moment_lever(wall, cut_height(wall, {storey, true})));
  double axial_load = section.axial_load;
  for (const PlasticFlexure::Tendon& tendon : section.tendons) axial_load += tendon.prestress;
  Sheet sheet = calculate(HirosawaShear{
      .length = length,
      .thickness = panel.thickness,
      .boundary_depth = is_barbell ? end.depth : 0,
      .boundary_width = is_barbell ? end.width : 0,
      .shear_span = std::max(section.shear_span, top_span) / shear_share(wall, storey),
      .concrete_strength = panel.concrete.strength,
      .tension_bar_area = outer_steel_area(section, length, has_ends ? end.depth : length / 10) +
                          tendon_area(wall.column_tendons),
      .horizontal_ratio = panel.horizontal_bars.ratio,
      .horizontal_yield_stress = panel.horizontal_bars.steel.yield_stress,
      .axial_load = axial_load});

  const double solid = sheet.number("Vsu2");
  const std::optional<Sheet> openings = storey_openings_of(wall, storey);
  if (openings) sheet.limits.clear();
  Calculation c(std::move(sheet));
  c.origin("concrete_strength", "the panel's");
  c.origin("tension_bar_area", has_ends ? "all vertical steel of one column or edge zone"
                                        : "the vertical bars in the outer tenth [ours]");
  if (has_tendons(wall)) c.origin("axial_load", "gravity load and prestress [ours]");
  note_joints(c, wall);
  if (!openings) return c.finish();
  c.step("Openings, by Notification 594", Basis::checked);
  const double factor =
      c.value("r2", "opening_factor", "", "1 − max(r0, l0/lw, h0/h)", openings->number("r2"));
  require(factor > 0, "", "the openings leave no wall");
  c.limit("shear", "r2·Vsu2",
          c.value("r2·Vsu2", "reduced_strength", "N", "r2·Vsu2", factor * solid));
  if (openings->number("r0") > 0.4 + 1e-12)
    c.warn("the openings are too large for the factor: r0 > 0.4");
  if (wall.bays > 1) c.note("The weakest bay's factor is applied to the whole storey [ours].");
  return c.finish();
}

Sheet storey_aci318(const wall::Wall& wall, int storey) {
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  const double thinning = wall.bays * (wall::panel_area(wall.panel) - wall::panel_area(panel));
  Calculation c(
      calculate(AciShear{.length = overall_length(wall),
                         .height = wall::panels_height(wall),
                         .thickness = panel.thickness,
                         .concrete_strength = panel.concrete.strength,
                         .horizontal_ratio = panel.horizontal_bars.ratio,
                         .horizontal_yield_stress = panel.horizontal_bars.steel.yield_stress,
                         .axial_load = gravity_load(wall, storey),
                         .gross_area = wall::section_area(wall) - thinning}));
  c.origin("length", "overall, with the columns");
  c.origin("height", "from the base to the top of the highest panel");
  note_joints(c, wall);
  return c.finish();
}

}  // namespace

Sheet hirosawa_of(const wall::Wall& wall) {
  require_one_wall(wall);
  return weakest_storey(wall, [&](int storey) { return storey_hirosawa(wall, storey); });
}

Sheet aci318_of(const wall::Wall& wall) {
  require_one_wall(wall);
  require(wall.openings.empty(), "", "the code treats a wall with openings segment by segment");
  return weakest_storey(wall, [&](int storey) { return storey_aci318(wall, storey); });
}

}  // namespace bracewall::strength
