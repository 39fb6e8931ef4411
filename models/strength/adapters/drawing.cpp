#include "models/strength/adapters/drawing.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/strength/methods/joint.h"
#include "models/wall/joint_concrete.h"

namespace bracewall::strength {

double overall_length(const wall::Wall& wall) {
  return wall.bays * wall.panel.length +
         (wall.columns ? wall::column_count(wall) * wall.columns->depth : 0);
}

double column_load(const wall::Wall& wall, int storey) {
  if (!wall.columns) return 0;
  const wall::Panel& panel = wall::storey_panel(wall, storey);
  const double column = wall.columns->width * wall.columns->depth * wall.columns->concrete.modulus;
  const double panels = wall::bearing_panel_area(wall, storey) * panel.concrete.modulus;
  return gravity_load(wall, storey) * column / (wall::column_count(wall) * column + panels);
}

std::optional<wall::Joint> level_joint(const wall::Wall& wall, int storey, bool at_top) {
  std::optional<wall::Joint> joint = at_top ? wall.joints.top : wall.joints.base;
  const wall::JointPlace place = at_top ? wall::JointPlace::top : wall::JointPlace::base;
  if (joint) joint->strength = wall::joint_concrete(wall, *joint, place, storey);
  return joint;
}

double dowel_action(const wall::Joint& joint, const wall::Bars& bars) {
  return dowel_action({bars.area, bars.steel.yield_stress}, joint.strength);
}

double column_prestress(const wall::Wall& wall) {
  double force = 0;
  for (const wall::Tendons& tendons : wall.column_tendons) force += tendons.force;
  return force;
}

bool is_pushed_right(const wall::Wall& wall) {
  const std::vector<double>& targets = wall.loading.targets;
  const auto first = std::ranges::find_if(targets, [](double target) { return target != 0; });
  return first == targets.end() || *first > 0;
}

bool has_tendons(const wall::Wall& wall) {
  return !wall.tendons.empty() || !wall.column_tendons.empty();
}

void require_one_wall(const wall::Wall& wall) {
  require(!wall.wings, "", "this is a column with wing walls");
  for (const wall::Opening& opening : wall.openings) {
    for (const int storey : opening.storeys) {
      require(opening.height < wall::storey_panel(wall, storey).height * (1 - 1e-9), "",
              "a full-height opening makes two coupled walls");
    }
  }
}

void require_one_solid_bay(const wall::Wall& wall) {
  require_one_wall(wall);
  require(wall.bays == 1, "", "the formula is for one bay");
  require(wall.openings.empty(), "", "the formula is for a wall without openings");
}

void warn_of_solid_section(Calculation& c, const wall::Wall& wall) {
  if (!wall.openings.empty()) {
    c.warn(
        "the section is taken as solid; openings lower the flexural strength, doors at the "
        "compression end most, and there is no formula for that");
  }
  if (wall.joints.sides || wall.joints.between) {
    c.note("The section acts as one: the vertical joints are taken not to slip.");
  }
}

Sheet weakest_storey(const wall::Wall& wall, const std::function<Sheet(int storey)>& evaluate) {
  Sheet weakest = evaluate(0);
  int found = 0;
  const auto base_shear = [&](const Sheet& sheet, int storey) {
    return sheet.limits.front().strength / shear_share(wall, storey);
  };
  for (int storey = 1; storey < wall::storey_count(wall); ++storey) {
    if (shear_share(wall, storey) == 0) break;
    Sheet sheet = evaluate(storey);
    if (base_shear(sheet, storey) >= base_shear(weakest, found)) continue;
    weakest = std::move(sheet);
    found = storey;
  }
  if (wall::storey_count(wall) == 1) return weakest;

  const Limit limit = weakest.limits.front();
  weakest.limits.clear();
  Calculation c(std::move(weakest));
  c.step(fmt::format("Storey {} is the first to reach this strength", found + 1), Basis::ours);
  const double share = c.value("s", "storey_shear_share", "", "storey shear over base shear",
                               shear_share(wall, found));
  c.limit(limit.mode, "Vbase",
          c.value("Vbase", "base_shear", "N", limit.symbol + "/s", limit.strength / share));
  return c.finish();
}

}  // namespace bracewall::strength
