#pragma once

#include <array>

#include "elements/element.h"
#include "materials/cracked_concrete.h"
#include "materials/reinforcing_bar.h"

namespace bracewall {

/// A rectangle of cracked concrete and smeared bars in plane stress, with its sides along x and y.
/// Freedoms: x and y of each corner, anticlockwise from the lower left.
///
/// The displacements are bilinear, and stresses are taken at 2 × 2 Gauss points. The shear strain
/// is that of the centre at all four, so that bending raises no false shear.
class RotatingBraceCell {
public:
  static constexpr int size = 8;

  struct State {
    std::array<CrackedConcrete::State, 4> concrete;   ///< 2·row + column
    std::array<ReinforcingBar::State, 2> horizontal;  ///< by row
    std::array<ReinforcingBar::State, 2> vertical;    ///< by column
  };

  RotatingBraceCell(double width, double height, double thickness, const CrackedConcrete& concrete,
                    const SmearedBars& horizontal, const SmearedBars& vertical);

  [[nodiscard]] ElementResponse<size, State> respond(const Vector<size>& u,
                                                     const State& committed) const;
  [[nodiscard]] Matrix<size> stiffness(const Vector<size>& u, const State& committed,
                                       const Slopes& slopes) const;
  /// The means over the cell that members.h lists.
  [[nodiscard]] ElementReport<6> report(const Vector<size>& u, const State& state) const;

private:
  /// εx in the lower and upper rows of points, εy in the left and right columns, and γ.
  using Strains = Vector<5>;

  [[nodiscard]] Strains strains(const Vector<size>& u) const;
  /// The nodal forces from stresses that are summed over the points that share each strain.
  [[nodiscard]] Vector<size> forces(const Strains& stresses) const;

  double per_width_;
  double per_height_;
  double point_volume_;
  CrackedConcrete concrete_;
  SmearedBars horizontal_;
  SmearedBars vertical_;
};

}  // namespace bracewall
