#pragma once

namespace bracewall {

/// The shear strength of a rectangular column or beam, which follows its axial compression N and
/// its plastic ductility μ. It is the mean strength under cycles of Biskinis, Roupakias and Fardis
/// (2004), as in EN 1998-3 (A.12):
///
///   V = (D − x)/(2·Lv)·min(N, 0.55·b·d·fc) + (1 − 0.05·min(5, μ))·(Vc + Vw),
///   Vc = 0.16·max(0.5, 100·ρ)·(1 − 0.16·min(5, Lv/D))·√fc·b·d,   Vw = ρw·fyw·b·z.
///
/// N counts as 0 in tension. The depth in compression is x = (0.25 + 0.85·N/(b·D·fc))·D (Paulay and
/// Priestley 1992), and Vc + Vw is at most the force that crushes the web.
///
/// A load at a distance a ≤ D from a support goes there in a direct strut, and must punch through
/// the member. Its mean strength is that of the Japanese guidelines for seismic retrofit (JBDPA
/// 2001), which we reduce with μ in the same way. With σ = ρ·fy + N/(b·D), from 0 to 0.66·fc:
///
///   V = 0.58/(0.76 + a/D)·τ0·b·D,   τ0 = min(0.98 + 0.1·fc + 0.85·σ, 0.22·fc + 0.49·σ).
///
/// No strut carries a shear stress above ν·fc/2, however short it is.
struct MemberShear {
  double width;  ///< b
  double depth;  ///< D
  double cover;  ///< D − d; the lever arm z is D less twice this
  double concrete_strength;
  double web_strength;  ///< of the concrete in a cracked web's struts, ν·fc
  double bar_ratio;     ///< ρ, of all the main bars
  double bar_yield_stress;
  double hoop_stress;         ///< ρw·fyw
  double shear_span;          ///< Lv, which counts as at least D
  double from_support;        ///< a
  double least_strength = 0;  ///< whatever the formulas give

  [[nodiscard]] double strength(double compression, double plastic_ductility) const;
};

}  // namespace bracewall
