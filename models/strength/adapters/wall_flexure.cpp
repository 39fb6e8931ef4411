#include "models/strength/methods/wall_flexure.h"

#include <fmt/core.h>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/adapters/hinges.h"

namespace bracewall::strength {
namespace {

Sheet cut_flexure(const wall::Wall& wall, const Cut& cut) {
  const PlasticFlexure section = section_at(wall, cut);
  const PlasticFlexure::Rectangle& column = section.rectangles.front();
  const double length = overall_length(wall);

  struct Steel {
    double area = 0;
    double force = 0;
  };
  Steel tension;
  Steel panel;
  for (const BarLayer& bars : bar_layers(section, 1)) {
    if (bars.depth <= column.depth) continue;
    Steel& steel = bars.depth >= length - column.depth ? tension : panel;
    steel.area += bars.area;
    steel.force += bars.area * bars.yield_stress;
  }
  require(tension.area > 0, "",
          "no bars of the columns or edge zones cross " + cut_name(wall, cut));

  Calculation c(calculate(
      WallFlexure{.column_spacing = length - column.depth,
                  .column_bar_area = tension.area,
                  .column_bar_yield_stress = tension.force / tension.area,
                  .panel_bar_area = panel.area,
                  .panel_bar_yield_stress = panel.area > 0 ? panel.force / panel.area : 0,
                  .axial_load = section.axial_load,
                  .shear_span = section.shear_span,
                  .concrete_strength = column.concrete_strength.value_or(section.concrete_strength),
                  .column_width = column.width,
                  .column_depth = column.depth}));
  c.origin("column_spacing", "between the axes of the outer columns or edge zones");
  c.origin("panel_bar_area",
           fmt::format("all bars between them that cross {}", cut_name(wall, cut)));
  return c.finish();
}

}  // namespace

Sheet wall_flexure_of(const wall::Wall& wall) {
  require_one_wall(wall);
  require(wall.columns || wall.panel.edges, "", "the wall has no columns or edge zones");
  require(!wall.slits && !has_tendons(wall), "", "the formula has no slits or tendons");
  const auto evaluate = [&](const Cut& cut) { return cut_flexure(wall, cut); };
  return flexural_mechanism(wall, first_hinges(wall), evaluate, "Mu");
}

}  // namespace bracewall::strength
