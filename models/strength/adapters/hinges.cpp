#include "models/strength/adapters/hinges.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>
#include <vector>

#include "models/strength/adapters/drawing.h"

namespace bracewall::strength {
namespace {

/// A lever under this share of the base's counts as none.
constexpr double least_lever_share = 1e-3;

struct Hinge {
  Cut cut;
  double moment;
};

double lever_at(const wall::Wall& wall, const Cut& cut) {
  return moment_lever(wall, cut_height(wall, cut));
}

/// Of the panel and any joint at this place, the one with the smaller plastic moment.
Hinge weaker_hinge(const wall::Wall& wall, Cut cut) {
  const Hinge panel{cut, calculate(section_at(wall, cut)).number("Mp")};
  if (!(cut.at_top ? wall.joints.top : wall.joints.base)) return panel;
  cut.through_joint = true;
  const Hinge joint{cut, calculate(section_at(wall, cut)).number("Mp")};
  return panel.moment < joint.moment ? panel : joint;
}

/// The base and the top of each storey's panel, from the footing up.
std::vector<Cut> panel_ends(const wall::Wall& wall) {
  std::vector<Cut> cuts;
  for (int storey = 0; storey < wall::storey_count(wall); ++storey) {
    for (const bool at_top : {false, true}) cuts.push_back(panel_cut(wall, storey, at_top));
  }
  return cuts;
}

Hinges cantilever_hinge(const wall::Wall& wall) {
  Hinges first;
  double least_load = std::numeric_limits<double>::infinity();
  for (const Cut& cut : panel_ends(wall)) {
    const double lever = std::abs(lever_at(wall, cut));
    if (lever < least_lever_share * wall.loading.height) continue;
    const Hinge hinge = weaker_hinge(wall, cut);
    if (hinge.moment / lever >= least_load) continue;
    least_load = hinge.moment / lever;
    first.lower = hinge.cut;
  }
  return first;
}

/// The part between two hinges sways, and the upper one bends back.
Hinges sway_hinges(const wall::Wall& wall) {
  Hinges first;
  double least_load = std::numeric_limits<double>::infinity();
  std::vector<Hinge> below;
  for (Cut cut : panel_ends(wall)) {
    cut.bends_back = true;
    const Hinge upper = weaker_hinge(wall, cut);
    for (const Hinge& lower : below) {
      const double lever = lever_at(wall, lower.cut) - lever_at(wall, upper.cut);
      if (lever <= 0 || (lower.moment + upper.moment) / lever >= least_load) continue;
      least_load = (lower.moment + upper.moment) / lever;
      first = {lower.cut, upper.cut};
    }
    cut.bends_back = false;
    below.push_back(weaker_hinge(wall, cut));
  }
  return first;
}

}  // namespace

Hinges first_hinges(const wall::Wall& wall) {
  return wall.loading.top_rotates ? cantilever_hinge(wall) : sway_hinges(wall);
}

Sheet flexural_mechanism(const wall::Wall& wall, const Hinges& hinges,
                         const std::function<Sheet(const Cut&)>& evaluate,
                         std::string_view moment) {
  Sheet sheet = evaluate(hinges.lower);
  const double lower = sheet.number(moment);
  if (hinges.upper) {
    std::erase_if(sheet.limits, [](const Limit& limit) { return limit.mode == "flexure"; });
  }
  Calculation c(std::move(sheet));
  c.origin("shear_span", "the moment at this section over the base shear");
  c.note(
      fmt::format("The section is {}, where the wall yields first.", cut_name(wall, hinges.lower)));
  warn_of_solid_section(c, wall);
  if (!hinges.upper) return c.finish();

  c.step("The top cannot rotate, so a second hinge must form", Basis::ours);
  const double upper = c.value("Mtop", "top_moment", "N*mm",
                               fmt::format("{} of {}", moment, cut_name(wall, *hinges.upper)),
                               evaluate(*hinges.upper).number(moment));
  const double lever =
      c.value("h", "hinge_lever", "mm", "change of moment between the hinges over the base shear",
              lever_at(wall, hinges.lower) - lever_at(wall, *hinges.upper));
  c.limit("flexure", "Qm",
          c.value("Qm", "mechanism_load", "N", fmt::format("({} + Mtop)/h", moment),
                  (lower + upper) / lever));
  return c.finish();
}

}  // namespace bracewall::strength
