#pragma once

#include "materials/fibre_laws.h"
#include "materials/reinforced_concrete.h"
#include "solver/structure.h"
#include "tests/materials/work.h"

// What the suite on dissipation needs to know of each law. Every area is worked by hand.

namespace bracewall::testing {

struct Range {
  double low;
  double high;
};

struct Loop {
  Path approach;  ///< from the virgin state
  Path path;
  double area;
};

/// After the approach, the deformation can move within the range without any loss.
struct ElasticRange {
  Path approach;
  Range range;
};

template <class Law>
struct Case {
  const char* name;
  std::vector<Law> laws;  ///< the loop and the elastic range are those of the first
  Loop loop;
  ElasticRange elastic;
  Range first;  ///< of random histories, which reach every branch
  Range second{0, 0};
  /// Its reloading is softer than its unloading, so a cycle that starts under load can let go of
  /// the energy that was stored before it.
  bool reloads_softer = false;
};

/// A law without a case of its own does not compile.
template <class Law>
Case<Law> case_of() = delete;

template <>
inline Case<Elastic> case_of() {
  return {.name = "Elastic",
          .laws = {Elastic({100})},
          .loop = {{}, {{3}, {-2}, {0}}, 0},
          .elastic = {{}, {-10, 10}},
          .first = {-10, 10}};
}

// A parallelogram: 2·(1 − b)·fy high, and twice the amplitude less the yield deformation long.
template <>
inline Case<Bilinear> case_of() {
  return {.name = "Bilinear",
          .laws = {Bilinear({200, 400, 0.1}), Bilinear({200, 400, 0}), Bilinear({200, 0, 0.5})},
          .loop = {{{4}}, {{-4}, {4}}, 2 * 360 * 2 * (4 - 2)},
          .elastic = {{{4}}, {0, 4}},
          .first = {-20, 20}};
}

// Two sliders: 80 N beyond 1 mm, and 19·6 N beyond 6 mm. The slopes must not rise: see
// energy_gains_test.cpp.
template <>
inline Case<Trilinear> case_of() {
  return {.name = "Trilinear",
          .laws = {Trilinear({100, 100, 20, 200, 1}), Trilinear({100, 0, 20, 200, 0}),
                   Trilinear({100, 100, 20, 200, -2})},
          .loop = {{{16}}, {{-16}, {16}}, 4 * 80 * (16 - 1) + 4 * 114 * (16 - 6)},
          .elastic = {{}, {-1, 1}},
          .first = {-40, 40}};
}

// A parallelogram at a ductility of 4, whose sides unload at (400/11)·4^−0.4.
template <>
inline Case<Takeda> case_of() {
  return {.name = "Takeda",
          .laws = {Takeda({{100, 100, 200.0 / 9, 300, 0}, 0.4}), Takeda({{100, 0, 20, 200, 10}, 1}),
                   Takeda({{100, 100, 100, 100, 1}, 0}), Takeda({{100, 100, 20, 200, 1}, 0.4, 50})},
          .loop = {{{40}, {-40}, {40}}, {{-40}, {40}}, 2 * 300 * (40 - 8.25 * std::pow(4, 0.4))},
          .elastic = {{}, {-1, 1}},
          .first = {-80, 80},
          .reloads_softer = true};
}

// It cracks at (0.6, 60), reaches (4.6, 100), slips by 1 mm, and unloads along its secant.
template <>
inline Case<CrackingShear> case_of() {
  return {
      .name = "CrackingShear",
      .laws = {CrackingShear({100, 100, 4.6, 1, 5, 0.4}), CrackingShear({100, 100, 1, 0, 90, 0})},
      .loop = {{}, {{5.6}, {1}}, 60 * 0.6 / 2 + 80 * 4 + 100 * 1 - 100 * 4.6 / 2},
      .elastic = {{{4.6}}, {-4.5, 4.5}},
      .first = {-20, 20}};
}

// The triangle of its tension. member_laws_test.cpp has the energy of its crushing.
template <>
inline Case<MemberConcrete> case_of() {
  return {.name = "MemberConcrete",
          .laws = {MemberConcrete({{30, 3e4, 0.002, 6, 50, 300}, 3, 0.002})},
          .loop = {{}, {{0.002}, {0}}, 3 * 0.002 / 2},
          .elastic = {{}, {0, 1e-4}},
          .first = {-0.015, 0.004}};
}

// It falls from 100 N to 80 N over 2 mm, and the other way to 70 N over 1 mm. The elastic triangles
// at 80 N cancel, and that at 70 N is given back.
template <>
inline Case<Softening> case_of() {
  return {.name = "Softening",
          .laws = {Softening({100, 100, 10, 40}), Softening({100, 100, 1000, 0}),
                   Softening({100, 100, 0, 100})},
          .loop = {{}, {{3}, {0.4}, {1.1}}, 100 * 1 / 2.0 + 90 * 2 + 75 * 1 - 70 * 0.7 / 2},
          .elastic = {{{3}}, {1.4, 3}},
          .first = {-10, 10}};
}

// The parabola and the fall to 24 MPa, less the triangle down to Karsan and Jirsa's residual
// strain, (0.145·1.5² + 0.13·1.5)·0.002 = 0.0010425.
template <>
inline Case<Concrete> case_of() {
  return {
      .name = "Concrete",
      .laws = {Concrete({30, 0.002, 6, 0.006}), Concrete({30, 0.002, 0, 0.003}),
               Concrete({30, 0.002, 30, 0.02})},
      .loop = {{}, {{-0.003}, {0}}, 30 * 0.002 * 2 / 3 + 27 * 0.001 - 24 * (0.003 - 0.0010425) / 2},
      .elastic = {{{-0.003}}, {-0.003, 0.001}},
      .first = {-0.01, 0.002}};
}

// The bearing strength times the crushed depth.
template <>
inline Case<Contact> case_of() {
  return {.name = "Contact",
          .laws = {Contact({1000, 20}), Contact({1000}), Contact({1000, 20, 0.05})},
          .loop = {{}, {{-0.1}, {0}}, 20 * (0.1 - 0.02)},
          .elastic = {{}, {-0.02, 0.02}},
          .first = {-0.2, 0.05}};
}

// It yields at 10 mm, hardens to 1050 N at 15 mm, and goes slack 10.5 mm back from there.
template <>
inline Case<Tendon> case_of() {
  return {.name = "Tendon",
          .laws = {Tendon({100, 1000, 0.1, 600}), Tendon({100, 1000, 0, 0}),
                   Tendon({100, 1000, 0.1, 600, 1100, 28})},
          .loop = {{}, {{15}, {0}}, 1000 * 10 / 2.0 + 1025 * 5 - 1050 * 10.5 / 2},
          .elastic = {{}, {-5, 10}},
          .first = {-5, 40}};
}

// The bars stay elastic. The concrete cracks at 900 kN, fades to half of that and unloads to the
// origin; then it crushes at 9 MN over a strain of 0.001.
template <>
inline Case<MemberAxial> case_of() {
  return {.name = "MemberAxial",
          .laws = {MemberAxial({9e9, 9e6, 9e5, 1e9, 2.1e6, 0, true}),
                   MemberAxial({9e9, 9e6, 9e5, 1e9, 2.1e6, 0.02, true}),
                   MemberAxial({9e9, 9e6, 9e5, 1e9, 2.1e6, 0, false})},
          .loop = {{},
                   {{1.1e-3}, {-2e-3}, {0}},
                   9e5 * 1e-4 / 2 + 6.75e5 * 1e-3 - 4.5e5 * 1.1e-3 / 2 + 9e6 * 1e-3},
          .elastic = {{}, {-1e-3, 1e-4}},
          .first = {-0.006, 0.006}};
}

// Under 80 N it slides at 40 N, after sticking for 0.4 mm.
template <>
inline Case<Friction> case_of() {
  return {.name = "Friction",
          .laws = {Friction({100, 0.5})},
          .loop = {{{0, -0.08}, {3, -0.08}}, {{-3, -0.08}, {3, -0.08}}, 4 * 40 * (3 - 0.4)},
          .elastic = {{{0, -0.08}}, {-0.4, 0.4}},
          .first = {-5, 5},
          .second = {-0.2, 0.05}};
}

// Under 1000 N the faces slide at 100 + 840 N. The dowels slide at 200 N, and keep that force while
// the slip crosses the 0.1 mm within ±δ1.
template <>
inline Case<JointShear> case_of() {
  return {.name = "JointShear",
          .laws = {JointShear({100, 200, 0.84, 0.05, 2.05, 2, 0, 0.5}),
                   JointShear({0, 200, 0, 1, 2, 2, 1, 1})},
          .loop = {{{0, -1}, {9, -1}},
                   {{-9, -1}, {9, -1}},
                   4 * 940 * (9 - 0.05) + 4 * 200 * (9 - 2.05) + 2 * 200 * 0.1},
          .elastic = {{{0, -1}}, {-0.05, 0.05}},
          .first = {-10, 10},
          .second = {-1, 3}};
}

/// It rises on a parabola, since its modulus is twice its secant at the peak. From the peak it
/// gives back a strain of 0.3·0.002 + 0.7·30/30000 = 0.0013.
inline constexpr Strut::Parameters parabolic_strut{30, 30000, 0.002, 6, 36, 100};

// The band shortens by 36/18 = 2 mm, so the fall spans 0.02 − 0.8·0.0013 = 0.01896. From its end
// the strut gives back 0.3·0.02096 + 0.7·6/30000 = 0.006428.
template <>
inline Case<Strut> case_of() {
  return {.name = "Strut",
          .laws = {Strut(parabolic_strut), Strut({30, 18000, 0.002, 6, 36, 5000}),
                   Strut({30, 45000, 0.003, 3, 20, 200})},
          .loop = {{}, {{-0.02096}, {0}}, 30 * 0.002 * 2 / 3 + 18 * 0.01896 - 6 * 0.006428 / 2},
          .elastic = {{{-0.002}}, {-0.002, 0.001}},
          .first = {-0.03, 0.002},
          .second = {0, 0.8}};
}

// It cracks at 3 MPa, fades to half of that and unloads to the origin. Then it is shortened to its
// peak and unloaded. A stretch of 0.01 across it would halve its strut's stress.
template <>
inline Case<CrackedConcrete> case_of() {
  return {.name = "CrackedConcrete",
          .laws = {CrackedConcrete({parabolic_strut, 3, 0.0021, 300, 0, 0.2})},
          .loop = {{},
                   {{0.0011}, {-0.002}, {0}},
                   3 * 1e-4 / 2 + 2.25 * 0.001 - 1.5 * 0.0011 / 2 + 30 * 0.002 * 2 / 3 -
                       30 * 0.0013 / 2},
          .elastic = {{{0.0011}, {-0.002}}, {-0.002, 0.0011}},
          .first = {-0.01, 0.004},
          .second = {-0.003, 0.005}};
}

inline ReinforcingBar rounded_steel() {
  return ReinforcingBar({2e5, 400, 0.01, 540, ReinforcingBar::Reversal::rounded});
}

// It is pulled at 400 MPa to its elongation of 0.1, and loses that stress over a further 0.03.
template <>
inline Case<Bar> case_of() {
  return {.name = "Bar",
          .laws = {Bar(ReinforcingBar({2e5, 400, 0, 400}), BarDamage({0.002, 0.1})),
                   Bar(rounded_steel(), BarDamage({0.002, 0.05, 0.13, 25, 0.01})),
                   Bar(rounded_steel(), BarDamage({.yield_strain = 0.002,
                                                   .splice_strain = 0.01,
                                                   .splice_span = 0.03,
                                                   .splice_residual = 0.2}))},
          .loop = {{}, {{0.2}, {0}}, 400 * (0.1 - 0.001) + 400 * 0.03 / 2},
          .elastic = {{}, {-0.002, 0.002}},
          .first = {-0.06, 0.06}};
}

// Against the plastic strain, which spans 0.016, each half of the loop is a rectangle of 400 MPa
// less the triangle in which the stress climbs from 0 at a slope of 0.2·E.
template <>
inline Case<ReinforcingBar> case_of() {
  return {.name = "ReinforcingBar",
          .laws = {ReinforcingBar({2e5, 400, 0, 400}), ReinforcingBar({2e5, 400, 0.02, 540}),
                   ReinforcingBar({2e5, 400, 0.2, 800}), rounded_steel()},
          .loop = {{{0.01}}, {{-0.01}, {0.01}}, 2 * (400 * 0.016 - 400 * 0.01 / 2)},
          .elastic = {{}, {-0.002, 0.002}},
          .first = {-0.06, 0.06}};
}

// It closes against 2 MPa, but for the elastic strain of 0.0005.
template <>
inline Case<CrackClosure> case_of() {
  return {.name = "CrackClosure",
          .laws = {CrackClosure(2)},
          .loop = {{{0.004}}, {{0}, {0.004}}, 2 * (0.004 - 0.0005)},
          .elastic = {{{0.004}}, {0.0035, 0.004}},
          .first = {-0.003, 0.006}};
}

}  // namespace bracewall::testing
