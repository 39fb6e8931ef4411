#pragma once

#include <array>
#include <optional>

#include "elements/element.h"
#include "elements/strain_circle.h"
#include "materials/reinforced_concrete.h"

namespace bracewall {

/// A rectangle of cracked concrete and smeared bars in plane stress, with its sides along x and y.
/// Freedoms: x and y of each corner, anticlockwise from the lower left.
///
/// The displacements are bilinear, and stresses are taken at 2 × 2 Gauss points. The shear strain
/// is that of the centre at all four, so that bending raises no false shear.
///
/// A strut is weakened by the mean strain around the cell, resolved across that strut. The cell's
/// own strain would grow without limit as a finer mesh gathered it into a narrower band. For
/// the same reason the concrete's tension may be spent by a mean stretch: by its own, each cell
/// would crack with a snap, and a finer mesh with more of them.
class RotatingBraceCell {
public:
  static constexpr int size = 8;
  static constexpr bool follows_mean = true;
  using Strain = Vector<3>;  ///< εx, εy and γ

  struct State {
    std::array<CrackedConcrete::State, 4> concrete;   ///< 2·row + column
    std::array<ReinforcingBar::State, 2> horizontal;  ///< by row
    std::array<ReinforcingBar::State, 2> vertical;    ///< by column
    std::array<CrackClosure::State, 4> closure;       ///< by row, then by column
    std::array<BarDamage::State, 2> damage;           ///< of the horizontal and the vertical bars
    Bilinear::State dowels;
    double strut_stress = 0;  ///< the mean of the points, kept for the report
  };
  struct Motion {
    Vector<size> u;
    Vector<3> around;              ///< the mean εx, εy and γ
    std::optional<double> nearby;  ///< the greater principal strain of a mean over a shorter length
    std::array<double, 2> along_bars{};  ///< the mean εx and εy over the bars' gauge lengths
  };

  RotatingBraceCell(double width, double height, double thickness, const ReinforcedConcrete& laws);

  /// At the centre.
  [[nodiscard]] Strain own_strain(const Vector<size>& u) const;
  [[nodiscard]] ElementResponse<size, State> respond(const Motion& motion,
                                                     const State& committed) const;
  /// With the mean strains held.
  [[nodiscard]] Matrix<size> stiffness(const Motion& motion, const State& committed,
                                       const Slopes& slopes) const;
  /// The means over the cell that members.h lists.
  [[nodiscard]] ElementReport<6> report(const Motion& motion, const State& state) const;

private:
  /// εx in the lower and upper rows of points, εy in the left and right columns, and γ.
  using Strains = Vector<5>;

  [[nodiscard]] Strains strains(const Vector<size>& u) const;
  void measure_band(const StrainCircle& circle, CrackedConcrete::State& state) const;
  /// What damage leaves of the horizontal and the vertical bars. It advances their states.
  [[nodiscard]] std::array<BarDamage::Kept, 2> bars_kept(
      const Motion& motion, std::array<BarDamage::State, 2>& damage) const;
  /// The nodal forces from stresses that are summed over the points that share each strain.
  [[nodiscard]] Vector<size> forces(const Strains& stresses) const;

  double per_width_;
  double per_height_;
  double point_volume_;
  ReinforcedConcrete laws_;
};

}  // namespace bracewall
