#include "models/strength/cross_check.h"

#include <fmt/core.h>

#include <cmath>

namespace bracewall::strength {
namespace {

/// A method's own mode as one of the three that an analysis tells apart.
std::string_view broad_mode(std::string_view mode) {
  if (mode == "flexure") return mode;
  return mode.ends_with("sliding") ? "sliding" : "shear";
}

}  // namespace

CrossCheck cross_check(const wall::Wall& wall, double computed_peak,
                       const std::string& computed_mode, bool still_rising) {
  CrossCheck check{std::abs(computed_peak), computed_mode, wall_strength(wall)};
  check.warnings = check.closed_forms.warnings;
  if (still_rising) {
    check.warnings.emplace_back(
        "the load was still rising at the end, so the true peak may be higher");
  }
  const Formula* governing = check.closed_forms.governing();
  if (governing == nullptr) {
    check.verdict = "No formula applies to this wall, so the computed peak is unchecked.";
    return check;
  }
  const double ratio = check.computed_peak / governing->strength;
  check.ratio = ratio;
  check.flagged = std::abs(ratio - 1) > CrossCheck::band;
  check.verdict = fmt::format(
      "{}he computed peak is {:.1f} % {} the governing formula, {}, and {} the "
      "band of ±{:g} %.",
      check.flagged ? "FLAGGED: t" : "T", 100 * std::abs(ratio - 1), ratio < 1 ? "below" : "above",
      governing->title, check.flagged ? "outside" : "within", 100 * CrossCheck::band);
  if (!computed_mode.empty() && computed_mode != broad_mode(governing->mode)) {
    check.warnings.push_back(
        fmt::format("the analysis fails in {}, but the governing formula, {}, gives {}",
                    computed_mode, governing->title, in_words(governing->mode)));
  }
  return check;
}

}  // namespace bracewall::strength
