#pragma once

#include <array>
#include <vector>

#include "elements/element.h"
#include "solver/structure.h"

namespace bracewall {

/// The mean strain around each cell. The weight falls linearly to 0 at the cell's averaging length,
/// along x and along y. The mean takes in only cells that are linked by shared sides, so it stops
/// at a joint or an opening.
class StrainAverage {
public:
  StrainAverage() = default;
  explicit StrainAverage(const Structure& structure);

  /// Replaces each cell's own εx, εy and γ by the means.
  void apply(std::vector<Vector<3>>& strains);

private:
  struct Weight {
    int cell;
    double value;
  };
  /// The means along one axis.
  struct Pass {
    std::vector<Weight> weights;    ///< cell by cell
    std::vector<std::size_t> ends;  ///< of each cell's weights
  };

  static Pass along(const Structure& structure, Direction axis);

  std::array<Pass, 2> passes_;
  std::vector<Vector<3>> means_;
};

}  // namespace bracewall
