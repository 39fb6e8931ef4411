#pragma once

#include <vector>

#include "solver/assembly/constraints.h"

namespace bracewall {

/// Statics does not say how a rigid body shares its load among more supports than it needs. They
/// share it here as equally stiff springs would, like piles under a cap.
class RedundantSupports {
public:
  RedundantSupports() = default;
  RedundantSupports(const Structure& structure, const Constraints& constraints);

  /// `reactions` come in with the whole load on the supports that are needed.
  void share(std::vector<double>& reactions) const;

private:
  struct Spring {
    int freedom;
    double stiffness;
    FreedomSum movement;  ///< in terms of the places in `needed_`
  };

  std::vector<int> needed_;  ///< the held freedoms that the redundant ones follow
  std::vector<Spring> springs_;
};

}  // namespace bracewall
