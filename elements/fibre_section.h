#pragma once

#include "elements/element.h"
#include "materials/fibre_laws.h"

namespace bracewall {

/// A plane section of a reinforced concrete member, as strips of concrete and rows of bars. Its
/// strains are the axial strain ε and the curvature κ, and a fibre at the offset y has ε − y·κ.
/// Its forces are N = Σσ·A and M = −Σσ·A·y.
class FibreSection {
public:
  static constexpr int core_strips = 8;
  static constexpr int strips = core_strips + 2;  ///< with the cover of each face
  static constexpr int bar_rows = 4;

  struct State {
    std::array<MemberConcrete::State, strips> cover;
    std::array<MemberConcrete::State, core_strips> core;
    std::array<Bar::State, bar_rows> bars;
  };

  explicit FibreSection(const SectionLaws& laws);

  /// `mean` holds the strains' means over the hinge, which drive crushing, buckling and fracture.
  [[nodiscard]] Vector<2> forces(const Vector<2>& strains, const Vector<2>& mean,
                                 const State& committed, State& trial) const;
  /// At fixed means.
  [[nodiscard]] Matrix<2> stiffness(const Vector<2>& strains, const Vector<2>& mean,
                                    const State& committed, const Slopes& slopes) const;
  [[nodiscard]] Condition condition(const State& state) const;

private:
  struct Fibre {
    double offset;
    double area;
  };

  [[nodiscard]] double core_haste(const Vector<2>& mean) const;
  /// Calls visit(fibre, response, initial modulus) for each fibre, and fills in `trial`.
  template <class Visit>
  void each_fibre(const Vector<2>& strains, const Vector<2>& mean, const State& committed,
                  State& trial, Visit visit) const;

  SectionLaws laws_;
  std::array<Fibre, strips> cover_{};
  std::array<Fibre, core_strips> core_{};
  std::array<Fibre, bar_rows> bars_{};
};

}  // namespace bracewall
