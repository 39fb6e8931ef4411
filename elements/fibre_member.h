#pragma once

#include "elements/chord.h"
#include "elements/element.h"
#include "elements/fibre_section.h"

namespace bracewall {

/// A short segment of a reinforced concrete member, whose strength and stiffness follow its axial
/// force. It has a fibre section at each end, which stands for half its length, and a shear spring
/// between them. The sections carry the end moments themselves, so a long segment is no stronger
/// than a short one. A section at a support also stands for the length over which its bars stretch
/// in that support.
///
/// Whatever costs strength follows a mean over the hinge length, which spans several segments.
///
/// The shear strength follows the axial force, the ductility and the neighbours' slip of the last
/// converged step, which keeps the tangent symmetric.
///
/// Freedoms: x, y and rotation of end a, then of end b, then two of its own: how much more half a
/// stretches than the mean of the halves, and the shear displacement.
class FibreMember {
public:
  static constexpr int size = 8;
  static constexpr bool follows_mean = true;
  /// A column for each section: its axial strain, its curvature, and its share of the shear slip so
  /// far over its length.
  using Strain = Eigen::Matrix<double, 3, 2>;
  struct Motion {
    Vector<size> u;
    Strain means;
  };
  struct State {
    std::array<FibreSection::State, 2> sections;
    CrackingShear::State shear;
    double most_curvature = 0;       ///< of the means
    std::array<double, 4> forces{};  ///< as `report` gives them
  };

  FibreMember(const Chord& chord, const FibreLaws& laws, bool p_delta);

  /// What each section stands for.
  [[nodiscard]] const std::array<double, 2>& section_lengths() const { return lengths_; }
  [[nodiscard]] double hinge_length() const { return hinge_length_; }
  [[nodiscard]] Strain own_strain(const Vector<size>& u, const State& committed) const;

  [[nodiscard]] ElementResponse<size, State> respond(const Motion& motion,
                                                     const State& committed) const;
  /// At fixed means.
  [[nodiscard]] Matrix<size> stiffness(const Motion& motion, const State& committed,
                                       const Slopes& slopes) const;
  /// Axial force, shear force and the two end moments.
  [[nodiscard]] ElementReport<4> report(const Motion& motion, const State& state) const;

private:
  [[nodiscard]] Response<CrackingShear::State> shear(const Motion& motion,
                                                     const State& committed) const;

  Chord chord_;
  FibreSection section_;
  MemberShear shear_strength_;
  CrackingShear shear_;
  double hinge_length_;
  double yield_curvature_;
  double yield_rotation_;
  bool p_delta_;
  std::array<double, 2> lengths_;
  /// Each section's stretch and rotation, as rows over the freedoms.
  std::array<Eigen::Matrix<double, 2, size>, 2> shapes_;
};

}  // namespace bracewall
