#include "materials/member_shear.h"

#include <algorithm>
#include <cmath>

namespace bracewall {
namespace {

double span_ratio(const MemberShear& m) {
  return std::max(m.shear_span / m.depth, 1.0);
}

/// Vc + Vw. Struts at 45° carry ν·fc/2.
double truss_strength(const MemberShear& m) {
  const double web = m.width * (m.depth - 2 * m.cover);
  const double concrete = 0.16 * std::max(0.5, 100 * m.bar_ratio) *
                          (1 - 0.16 * std::min(5.0, span_ratio(m))) *
                          std::sqrt(m.concrete_strength) * m.width * (m.depth - m.cover);
  return std::min(concrete + m.hoop_stress * web, m.web_strength / 2 * web);
}

double arch_strength(const MemberShear& m, double compression) {
  const double force =
      std::clamp(compression, 0.0, 0.55 * m.width * (m.depth - m.cover) * m.concrete_strength);
  const double compressed_share =
      std::min(0.25 + 0.85 * compression / (m.width * m.depth * m.concrete_strength), 1.0);
  return (1 - compressed_share) / (2 * span_ratio(m)) * force;
}

double punching_strength(const MemberShear& m, double compression) {
  if (m.from_support > m.depth) return 0;
  const double area = m.width * m.depth;
  const double fc = m.concrete_strength;
  const double clamping =
      std::clamp(m.bar_ratio * m.bar_yield_stress + compression / area, 0.0, 0.66 * fc);
  const double stress = std::min(0.98 + 0.1 * fc + 0.85 * clamping, 0.22 * fc + 0.49 * clamping);
  return std::min(0.58 / (0.76 + m.from_support / m.depth) * stress, m.web_strength / 2) * area;
}

}  // namespace

double MemberShear::strength(double compression, double plastic_ductility) const {
  const double kept = 1 - 0.05 * std::clamp(plastic_ductility, 0.0, 5.0);
  return std::max({arch_strength(*this, compression) + kept * truss_strength(*this),
                   kept * punching_strength(*this, compression), least_strength});
}

}  // namespace bracewall
