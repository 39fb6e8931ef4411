#pragma once

#include "elements/chord.h"
#include "elements/element.h"
#include "materials/member_axial.h"
#include "materials/softening.h"
#include "materials/takeda.h"
#include "materials/trilinear.h"

namespace bracewall {

/// A reinforced concrete line member, as springs in series. An elastic member's end rotations are
///
///   θa = Ma/K0 + (Ma − Mb)/K0 + γ,   θb = Mb/K0 − (Ma − Mb)/K0 + γ,   K0 = 6·EI/L.
///
/// The first term becomes the tri-linear skeleton of each end, the second (uniform bending, zero in
/// double curvature) stays elastic, and the shear angle γ follows the shear law. `Bending` is
/// Trilinear or Takeda.
///
/// A member that has failed in shear may slip along the inclined plane of that failure. Each
/// millimetre of slip across it then opens a gap along it, which relieves it of compression.
///
/// Freedoms: x, y and rotation of end a, then of end b, then two of its own: the uniform bending
/// and the shear angle, each times the length. The structure's iteration solves for those as well,
/// so a member that snaps in shear needs no iteration of its own.
template <class Bending>
class FrameMember {
public:
  static constexpr int size = 8;
  struct State {
    MemberAxial::State axial;
    typename Bending::State end_a;
    typename Bending::State end_b;
    Softening::State shear;
  };

  FrameMember(const Chord& chord, const MemberAxial& axial, const Bending& bending,
              const Softening& shear, double shortening_per_slip, bool p_delta)
      : chord_(chord),
        axial_(axial),
        bending_(bending),
        shear_(shear),
        shortening_per_slip_(shortening_per_slip),
        p_delta_(p_delta) {}

  [[nodiscard]] ElementResponse<size, State> respond(const Vector<size>& u,
                                                     const State& committed) const;
  /// The springs that are not elastic.
  [[nodiscard]] StiffnessTerms<size, 4> stiffness_terms(const Vector<size>& u,
                                                        const State& committed,
                                                        const Slopes& slopes) const;
  [[nodiscard]] Matrix<size> stiffness(const Vector<size>& u, const State& committed,
                                       const Slopes& slopes) const;
  /// Axial force, shear force and the two end moments.
  [[nodiscard]] ElementReport<4> report(const Vector<size>& u, const State& state) const;

private:
  struct Springs;
  [[nodiscard]] Springs springs(const Vector<size>& u, const State& committed) const;

  Chord chord_;
  MemberAxial axial_;
  Bending bending_;
  Softening shear_;
  double shortening_per_slip_;
  bool p_delta_;
};

extern template class FrameMember<Trilinear>;
extern template class FrameMember<Takeda>;

}  // namespace bracewall
