#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/strength/wall_strength.h"

namespace bracewall::strength {

/// An analysis beside the closed forms.
struct CrossCheck {
  /// A computed peak further than this share from the governing formula is flagged.
  static constexpr double band = 0.2;

  double computed_peak = 0;  ///< N, not negative
  std::string computed_mode;
  WallStrength closed_forms;
  std::optional<double> ratio;  ///< computed over the governing formula, if there is one
  bool flagged = false;
  std::string verdict;                ///< one sentence
  std::vector<std::string> warnings;  ///< the wall's own, and a failure mode that differs
};

/// `computed_mode` is "flexure", "shear", "sliding" or empty. The sign of the peak is ignored.
/// `still_rising` says that the analysis ended on its highest load.
CrossCheck cross_check(const wall::Wall& wall, double computed_peak,
                       const std::string& computed_mode, bool still_rising);

/// A few lines, each ending in a newline: the limits, the verdict and the warnings.
std::string short_text(const CrossCheck& check);

/// Every formula, why the others do not apply, the verdict and all warnings.
std::string full_text(const CrossCheck& check);

}  // namespace bracewall::strength
