#include "models/mesh/frame_laws.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"

namespace bracewall::mesh {
namespace {

using wall::Section;

double gross_area(const Section& section) {
  return section.width * section.depth;
}

double effective_depth(const Section& section) {
  return section.depth - section.cover;
}

double bending_rigidity(const Section& section) {
  return section.concrete.modulus * section.width * std::pow(section.depth, 3) / 12;
}

// In three ranges of the axial force: tension, compression up to 0.4·b·D·Fc, and beyond.
double column_yield_moment(const Section& section, double axial_force) {
  const double depth = section.depth;
  const double yield_stress = section.main_bars.steel.yield_stress;
  const double bars = 0.8 * section.tension_area * yield_stress * depth;
  const double squash = gross_area(section) * section.concrete.strength;
  const double most = squash + section.main_bars.area * yield_stress;
  if (axial_force < 0) return bars + 0.4 * axial_force * depth;
  if (axial_force <= 0.4 * squash) {
    return bars + 0.5 * axial_force * depth * (1 - axial_force / squash);
  }
  return (bars + 0.12 * squash * depth) * (most - axial_force) / (most - 0.4 * squash);
}

// Sugano. The branch for short spans is recalled and unconfirmed.
double secant_ratio(const Section& section, double span_ratio, double axial_force) {
  const double modular_ratio = section.main_bars.steel.modulus / section.concrete.modulus;
  const double tension_ratio = section.tension_area / gross_area(section);
  const double axial_ratio =
      std::max(axial_force, 0.0) / (gross_area(section) * section.concrete.strength);
  const double ratio = span_ratio >= 2 ? 0.043 + 1.64 * modular_ratio * tension_ratio +
                                             0.043 * span_ratio + 0.33 * axial_ratio
                                       : -0.0836 + 0.159 * span_ratio + 0.169 * axial_ratio;
  return ratio * std::pow(effective_depth(section) / section.depth, 2);
}

// Arakawa's mean strength, with the limits that belong to the formula.
double shear_strength(const Section& section, double shear_span, double axial_force) {
  const double depth = effective_depth(section);
  const double strength = section.concrete.strength;
  const double span_ratio = std::clamp(shear_span / depth, 1.0, 3.0);
  const double axial_stress = std::clamp(axial_force / gross_area(section), 0.0, 0.4 * strength);
  const double tension_percent = 100 * section.tension_area / (section.width * depth);
  const double concrete =
      0.068 * std::pow(tension_percent, 0.23) * (strength + 18) / (span_ratio + 0.12);
  const double hoops =
      0.85 * std::sqrt(std::min(section.hoops.ratio, 0.012) * section.hoops.steel.yield_stress);
  return (concrete + hoops + 0.1 * axial_stress) * section.width * 7 * depth / 8;
}

MemberAxial axial_law(const Section& section) {
  const wall::Bars& bars = section.main_bars;
  const double area = gross_area(section);
  return MemberAxial({.concrete_stiffness = section.concrete.modulus * area,
                      .concrete_strength = section.concrete.strength * area,
                      .cracking_force = tensile_strength(section.concrete) * area,
                      .bar_stiffness = bars.steel.modulus * bars.area,
                      .bar_strength = bars.steel.yield_stress * bars.area,
                      .bar_hardening = bars.steel.hardening,
                      .cracks = section.cracks_in_tension});
}

// Each segment end turns by an extra angle, which grows from 0 at Mc to the value returned, times
// the segment's length, at My. By virtual work, with the moment m·My at a station, 2·(θy − My/K0) =
// Σ m·extra(m·My).
double extra_rotation(const BreakPoints& points, std::span<const double> stations) {
  const double cracking_share = points.cracking_moment / points.yield_moment;
  if (cracking_share >= 1) return 0;
  const double length = stations.back() - stations.front();
  double sum = 0;
  for (std::size_t at = 0; at < stations.size(); ++at) {
    const double share = std::abs(1 - 2 * (stations[at] - stations.front()) / length);
    const double segments =
        stations[std::min(at + 1, stations.size() - 1)] - stations[at == 0 ? 0 : at - 1];
    sum += segments * share * std::max(share - cracking_share, 0.0) / (1 - cracking_share);
  }
  return 2 * std::max(points.yield_rotation - points.yield_moment / points.stiffness, 0.0) / sum;
}

Trilinear bending_law(const BreakPoints& points, double stiffness, double extra) {
  const double cracking = std::min(points.cracking_moment, points.yield_moment);
  const double rise = points.yield_moment - cracking;
  const double cracked = rise > 0 ? rise / (rise / stiffness + extra) : stiffness;
  return Trilinear({stiffness, cracking, cracked, points.yield_moment,
                    std::min(0.001 * points.stiffness, cracked)});
}

std::variant<Trilinear, Takeda> with_rules(const Section& section, const BreakPoints& points,
                                           const Trilinear& skeleton) {
  if (section.model != wall::MemberModel::takeda) return skeleton;
  constexpr double unloading_exponent = 0.4;  // Takeda, Sozen and Nielsen (1970)
  return Takeda({skeleton.parameters(), unloading_exponent,
                 std::max(points.yield_rotation - skeleton.yield_deformation(), 0.0)});
}

// One segment fails while the others unload, and together they fall at the member's slope.
Softening shear_law(const Section& section, double strength, double segment, double length) {
  const double rigidity = shear_rigidity(section);
  const double softening = section.shear_softening;
  return Softening({rigidity / segment, strength,
                    rigidity * softening / (length + softening * (length - segment)),
                    section.shear_residual * strength});
}

}  // namespace

double tensile_strength(const wall::Concrete& concrete) {
  return 0.33 * std::sqrt(concrete.strength);
}

double strut_strength(const wall::Concrete& concrete) {
  return std::max(0.7 - concrete.strength / 200, 0.3) * concrete.strength;
}

void refuse_yield_before_cracking(std::string_view member, const wall::Concrete& concrete,
                                  const wall::Steel& steel) {
  constexpr double round_off = 1e-9;
  const double cracking = tensile_strength(concrete) / concrete.modulus;
  const double yield = steel.yield_stress / steel.modulus;
  if (yield > cracking * (1 + round_off)) return;
  throw Refusal(fmt::format(
      "the bars of the {} would yield at a strain of fy/Es = {:.3g}, before its concrete cracks at "
      "0.33·√fc/Ec = {:.3g}; check fy, Es, fc and Ec",
      member, yield, cracking));
}

BreakPoints break_points(const Section& section, wall::Role role, double length,
                         double axial_force) {
  const double yield_stress = section.main_bars.steel.yield_stress;
  const double shear_span = section.shear_span.value_or(length / 2);
  const double span_ratio = std::clamp(shear_span / section.depth, 1.0, 5.0);
  const double section_modulus = section.width * section.depth * section.depth / 6;

  BreakPoints points{};
  points.cracking_moment = std::max(0.56 * std::sqrt(section.concrete.strength) * section_modulus +
                                        axial_force * section.depth / 6,
                                    0.0);
  points.yield_moment = role == wall::Role::beam
                            ? 0.9 * section.tension_area * yield_stress * effective_depth(section)
                            : column_yield_moment(section, axial_force);
  if (points.yield_moment <= 0 || axial_force < -section.main_bars.area * yield_stress) {
    throw Refusal(
        fmt::format("a column has no bending strength left under its axial force of {:.4g} kN",
                    axial_force / 1000));
  }
  points.stiffness = 6 * bending_rigidity(section) / length;
  points.secant_ratio = secant_ratio(section, span_ratio, axial_force);
  points.yield_rotation = points.yield_moment / (points.secant_ratio * points.stiffness);
  points.span_ratio_limited = span_ratio != shear_span / section.depth;
  return points;
}

double shear_rigidity(const Section& section) {
  constexpr double poisson = 0.2;
  constexpr double shape_factor = 1.2;
  return section.concrete.modulus / (2 * (1 + poisson)) * gross_area(section) / shape_factor;
}

std::vector<double> shear_spans(const Section& section, std::span<const double> stations,
                                const std::function<bool(double station)>& is_free) {
  const std::size_t segments = stations.size() - 1;
  std::vector<double> spans;
  while (spans.size() < segments) {
    const std::size_t start = spans.size();
    std::size_t end = start;
    while (end < segments && is_free((stations[end] + stations[end + 1]) / 2)) ++end;
    const double span = end > start ? (stations[end] - stations[start]) / 2
                                    : (stations.back() - stations.front()) / 6;
    spans.resize(std::max(end, start + 1), section.shear_span.value_or(span));
  }
  return spans;
}

std::vector<double> shear_strengths(const Section& section, double axial_force,
                                    std::span<const double> spans) {
  std::vector<double> strengths;
  strengths.reserve(spans.size());
  for (const double span : spans) strengths.push_back(shear_strength(section, span, axial_force));
  return strengths;
}

std::vector<FrameLaws> segment_laws(const Section& section, const BreakPoints& points,
                                    std::span<const double> shear_strengths,
                                    std::span<const double> stations) {
  const double length = stations.back() - stations.front();
  const double extra = extra_rotation(points, stations);
  std::vector<FrameLaws> laws;
  for (std::size_t at = 1; at < stations.size(); ++at) {
    const double segment = stations[at] - stations[at - 1];
    const Trilinear skeleton =
        bending_law(points, 6 * bending_rigidity(section) / segment, extra * segment);
    laws.push_back({axial_law(section), with_rules(section, points, skeleton),
                    shear_law(section, shear_strengths[at - 1], segment, length),
                    std::tan(section.slip_angle.value_or(0))});
  }
  return laws;
}

}  // namespace bracewall::mesh
