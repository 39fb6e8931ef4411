#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/adapters/hinges.h"
#include "models/strength/methods/section_analysis.h"

namespace bracewall::strength {
namespace {

constexpr int layers_per_rectangle = 10;

void require_whole_base(const wall::Wall& wall) {
  require_one_wall(wall);
  require(!wall.slits, "",
          "the base is slit, so the slit wall formula gives its flexural strength");
}

Sheet analyse_section(const PlasticFlexure& drawn) {
  SectionAnalysis section{.bars = bar_layers(drawn, layers_per_rectangle),
                          .concrete_strength = drawn.concrete_strength,
                          .axial_load = drawn.axial_load,
                          .shear_span = drawn.shear_span};
  for (const PlasticFlexure::Rectangle& part : drawn.rectangles) {
    section.rectangles.push_back({part.depth, part.width, part.concrete_strength});
  }
  Calculation c(calculate(section));
  for (const char* key : {"peak_strain", "ultimate_strain", "steel_modulus"})
    c.origin(key, "default");
  return c.finish();
}

}  // namespace

Sheet plastic_flexure_of(const wall::Wall& wall) {
  require_whole_base(wall);
  const auto evaluate = [&](const Cut& cut) { return calculate(section_at(wall, cut)); };
  return flexural_mechanism(wall, first_hinges(wall), evaluate, "Mp");
}

Sheet section_analysis_of(const wall::Wall& wall) {
  require(!has_tendons(wall), "", "the method has no prestress");
  require_whole_base(wall);
  const auto evaluate = [&](const Cut& cut) { return analyse_section(section_at(wall, cut)); };
  return flexural_mechanism(wall, first_hinges(wall), evaluate, "Mu");
}

}  // namespace bracewall::strength
