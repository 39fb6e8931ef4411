#pragma once

#include <array>
#include <optional>
#include <vector>

#include "elements/element.h"
#include "solver/structure.h"

namespace bracewall {

/// The mean strain around each cell. The weight falls linearly to 0 at one of the cell's lengths,
/// along x and along y. The mean takes in only cells that are linked by shared sides, so it stops
/// at a joint or an opening.
class StrainAverage {
public:
  StrainAverage() = default;
  /// A cell whose `reach` is 0 keeps its own strain.
  StrainAverage(const Structure& structure, double Cell::*reach);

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

  static Pass along(const Structure& structure, double Cell::*reach, Direction axis);

  std::array<Pass, 2> passes_;
  std::vector<Vector<3>> means_;
};

/// The two means that a cell's concrete depends on.
class MeanStrains {
public:
  MeanStrains() = default;
  explicit MeanStrains(const Structure& structure);

  /// From each cell's own εx, εy and γ.
  void update(const std::vector<Vector<3>>& strains);

  /// Over the averaging length.
  [[nodiscard]] const Vector<3>& around(std::size_t cell) const { return around_[cell]; }
  /// The greater principal strain of the mean over the cracking length, if the cell has one.
  [[nodiscard]] std::optional<double> nearby(std::size_t cell) const { return stretches_[cell]; }

private:
  StrainAverage wide_;
  StrainAverage narrow_;
  std::vector<Vector<3>> around_;
  std::vector<Vector<3>> nearby_;
  std::vector<std::optional<double>> stretches_;
};

}  // namespace bracewall
