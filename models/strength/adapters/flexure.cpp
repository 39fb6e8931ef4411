#include <fmt/core.h>

#include <cmath>

#include "models/strength/adapters/adapters.h"
#include "models/strength/adapters/cut.h"
#include "models/strength/adapters/drawing.h"
#include "models/strength/methods/section_analysis.h"

namespace bracewall::strength {
namespace {

constexpr int layers_per_rectangle = 10;

void require_whole_base(const wall::Wall& wall) {
  require_one_wall(wall);
  require(!wall.slits, "", "the base is slit: slit_wall gives its flexural strength");
}

/// Where a wall that is free to rotate at its top yields first.
Cut first_hinge(const wall::Wall& wall) {
  const auto load = [&](const Cut& cut) { return calculate(section_at(wall, cut)).number("Q"); };
  Cut first = weaker_cut(wall, 0, false);
  double least = load(first);
  for (int storey = 0; wall.loading.top_rotates && storey < wall::storey_count(wall); ++storey) {
    for (const bool at_top : {false, true}) {
      const double lever = moment_lever(wall, cut_height(wall, {storey, at_top}));
      if (std::abs(lever) < 1e-3 * wall.loading.height) continue;
      const Cut cut = weaker_cut(wall, storey, at_top);
      if (const double other = load(cut); other < least) {
        first = cut;
        least = other;
      }
    }
  }
  return first;
}

/// `evaluate` gives a cut's sheet, whose moment has the symbol `moment`.
Sheet flexural_mechanism(const wall::Wall& wall, Sheet (*evaluate)(const PlasticFlexure&),
                         std::string_view moment) {
  require_whole_base(wall);
  const Cut hinge = first_hinge(wall);
  Sheet sheet = evaluate(section_at(wall, hinge));
  const double lower = sheet.number(moment);
  if (!wall.loading.top_rotates) sheet.limits.clear();
  Calculation c(std::move(sheet));
  c.origin("shear_span", "the moment at this section over the base shear");
  c.note(fmt::format("The section is {}, where the wall yields first.", cut_name(wall, hinge)));
  warn_of_solid_section(c, wall);
  if (wall.loading.top_rotates) return c.finish();

  const Cut top = weaker_cut(wall, wall::storey_count(wall) - 1, true);
  c.step("The top cannot rotate, so a second hinge must form", Basis::ours);
  const double upper =
      c.value("Mtop", "top_moment", "N*mm", fmt::format("{} of {}", moment, cut_name(wall, top)),
              evaluate(section_at(wall, top)).number(moment));
  const double lever =
      c.value("h", "hinge_lever", "mm", "change of moment between the hinges over the base shear",
              wall.loading.height - moment_lever(wall, cut_height(wall, top)));
  c.limit("flexure", "Qm",
          c.value("Qm", "mechanism_load", "N", fmt::format("({} + Mtop)/h", moment),
                  (lower + upper) / lever));
  return c.finish();
}

Sheet analyse_section(const PlasticFlexure& drawn) {
  SectionAnalysis section{.bars = bar_layers(drawn, layers_per_rectangle),
                          .concrete_strength = drawn.concrete_strength,
                          .axial_load = drawn.axial_load,
                          .shear_span = drawn.shear_span};
  for (const PlasticFlexure::Rectangle& part : drawn.rectangles) {
    section.rectangles.push_back({part.depth, part.width, part.concrete_strength});
  }
  return calculate(section);
}

}  // namespace

Sheet plastic_flexure_of(const wall::Wall& wall) {
  return flexural_mechanism(wall, calculate, "Mp");
}

Sheet section_analysis_of(const wall::Wall& wall) {
  require(!has_tendons(wall), "", "the method has no prestress");
  return flexural_mechanism(wall, analyse_section, "Mu");
}

}  // namespace bracewall::strength
