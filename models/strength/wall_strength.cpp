#include "models/strength/wall_strength.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/strength/adapters/adapters.h"
#include "models/strength/calculation.h"
#include "models/wall/keys/joints.h"

namespace bracewall::strength {
namespace {

enum class Use {
  limit,
  second_opinion,
  limit_without_columns,
  /// The prestressed and slit walls' methods account for shear, and were tested on such walls.
  limit_without_own_method,
};

struct Candidate {
  std::string_view name;
  std::string_view title;
  Sheet (*evaluate)(const wall::Wall&);
  Use use;
};

constexpr Candidate candidates[] = {
    {"plastic_flexure", "plastic flexural strength", plastic_flexure_of, Use::limit},
    {"section_analysis", "flexure by section analysis", section_analysis_of, Use::second_opinion},
    {"wall_flexure", "flexure with boundary columns", wall_flexure_of, Use::second_opinion},
    {"hirosawa_mean", "Hirosawa's shear strength (mean)", hirosawa_of,
     Use::limit_without_own_method},
    {"aci318", "ACI 318 shear strength", aci318_of, Use::second_opinion},
    {"base_joint_sliding", "sliding of the base joint", base_joint_sliding_of,
     Use::limit_without_columns},
    {"top_joint_sliding", "sliding of the top joint", top_joint_sliding_of,
     Use::limit_without_columns},
    {"prestressed_wall", "prestressed wall formula", prestressed_wall_of, Use::limit},
    {"multistorey_wall", "multi-storey wall formula", multistorey_wall_of, Use::limit},
    {"slit_wall", "slit wall formula", slit_wall_of, Use::limit},
    {"wing_walled_column", "wing-walled column formula", wing_walled_column_of, Use::limit},
};

struct Part {
  std::string_view name;
  std::string_view title;
  std::optional<Sheet> (*evaluate)(const wall::Wall&);
};

constexpr Part parts[] = {{"columns", "strength of the columns", columns_of},
                          {"beam", "strength of the top beam", beam_of},
                          {"floor_beams", "strength of the floor beams", floor_beams_of},
                          {"side_joints", "sliding of the side joints", side_joints_of},
                          {"joints_between", "sliding between panels", joints_between_of},
                          {"openings", "reduction for openings", openings_of},
                          {"wall_stiffness", "stiffness of the wall", stiffness_of}};

void warn_of_overrides(std::string_view name, const std::optional<wall::Joint>& joint,
                       std::vector<std::string>& warnings) {
  using Coefficients = wall::JointCoefficients;
  const auto& keys = wall::keys::joint;
  const std::pair<const bracewall::Key&, double Coefficients::*> strengths[] = {
      {keys.key, &Coefficients::key},
      {keys.adhesion, &Coefficients::adhesion},
      {keys.dowel, &Coefficients::dowel},
      {keys.clamping, &Coefficients::clamping},
      {keys.friction, &Coefficients::friction},
      {keys.strength_factor, &Coefficients::strength_factor}};
  if (!joint) return;
  for (const auto& [key, member] : strengths) {
    const double published = key.default_value();
    if (joint->coefficients.*member == published) continue;
    warnings.push_back(
        fmt::format("the model overrides wall.joints.{}.{} with {:.4g}; the formulas keep the "
                    "default of {:g}",
                    name, key.name, joint->coefficients.*member, published));
  }
}

void mark_limits(const wall::Wall& wall, WallStrength& strength) {
  const bool has_own_method =
      strength.find("prestressed_wall") != nullptr || strength.find("slit_wall") != nullptr;
  for (Formula& formula : strength.formulas) {
    const Use use = std::ranges::find(candidates, formula.name, &Candidate::name)->use;
    formula.is_limit = use == Use::limit || (use == Use::limit_without_columns && !wall.columns) ||
                       (use == Use::limit_without_own_method && !has_own_method);
  }
}

/// The limit with the least strength, other than `excluded`.
const Formula* least_limit(const std::vector<Formula>& formulas, const Formula* excluded) {
  const Formula* least = nullptr;
  for (const Formula& formula : formulas) {
    if (!formula.is_limit || &formula == excluded) continue;
    if (least == nullptr || formula.strength < least->strength) least = &formula;
  }
  return least;
}

}  // namespace

const Formula* WallStrength::governing() const {
  return least_limit(formulas, nullptr);
}

const Formula* WallStrength::runner_up() const {
  return least_limit(formulas, governing());
}

const Formula* WallStrength::find(std::string_view name) const {
  const auto found = std::ranges::find(formulas, name, &Formula::name);
  return found == formulas.end() ? nullptr : &*found;
}

std::vector<std::string> formula_names() {
  std::vector<std::string> names;
  for (const Candidate& candidate : candidates) names.emplace_back(candidate.name);
  return names;
}

WallStrength wall_strength(const wall::Wall& wall) {
  WallStrength strength;
  for (const auto& [name, title, evaluate, use] : candidates) {
    try {
      Sheet sheet = evaluate(wall);
      const Limit limit = sheet.limits.front();
      strength.formulas.push_back({std::string(name), std::string(title), limit.strength,
                                   limit.mode, false, std::move(sheet)});
    } catch (const Inadmissible& reason) {
      strength.inapplicable.push_back({std::string(name), std::string(title), reason.what()});
    }
  }
  mark_limits(wall, strength);
  for (const auto& [name, title, evaluate] : parts) {
    try {
      if (std::optional<Sheet> sheet = evaluate(wall)) strength.parts.push_back(std::move(*sheet));
    } catch (const Inadmissible& reason) {
      strength.inapplicable.push_back({std::string(name), std::string(title), reason.what()});
    }
  }

  const auto gives_flexure = [](const Formula& formula) {
    return formula.is_limit &&
           std::ranges::count(formula.sheet.limits, "flexure", &Limit::mode) > 0;
  };
  if (strength.governing() != nullptr && std::ranges::none_of(strength.formulas, gives_flexure)) {
    strength.warnings.emplace_back(
        "no formula gives this wall's flexural strength, which may govern");
  }
  const wall::Joints& joints = wall.joints;
  warn_of_overrides("base", joints.base, strength.warnings);
  warn_of_overrides("top", joints.top, strength.warnings);
  warn_of_overrides("sides", joints.sides, strength.warnings);
  warn_of_overrides("between", joints.between, strength.warnings);
  warn_of_overrides("column_feet", joints.column_feet, strength.warnings);
  return strength;
}

}  // namespace bracewall::strength
