#include "models/mesh/fibre_laws.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "models/mesh/bar_laws.h"
#include "models/mesh/confinement.h"
#include "models/mesh/frame_laws.h"

namespace bracewall::mesh {
namespace {

using wall::Section;

double circle_area(double diameter) {
  return std::numbers::pi * diameter * diameter / 4;
}

/// If only their area is known, they are eight bars.
wall::Bars main_bars(const Section& section) {
  wall::Bars bars = section.main_bars;
  if (bars.diameter == 0) bars.diameter = std::sqrt(bars.area / 8 / circle_area(1));
  return bars;
}

int count_of(double area, double diameter) {
  constexpr double most = 1000;
  return static_cast<int>(std::round(std::min(area / circle_area(diameter), most)));
}

/// The rows of bars between the two outer ones, each of a bar on either side.
int inner_rows(const Section& section) {
  const double area = section.main_bars.area - 2 * section.tension_area;
  return count_of(std::max(area, 0.0) / 2, main_bars(section).diameter);
}

// A leg holds a bar, so there are no more legs than bars. Those across the section are taken to
// stand as far apart as those along it.
Cage cage_of(const Section& section) {
  const wall::SpacedBars& hoops = section.hoops;
  const double diameter = main_bars(section).diameter;
  const double cover =
      std::clamp(section.cover - (diameter + hoops.diameter) / 2, section.cover / 4, section.cover);
  Cage cage{section.width, section.depth, std::min(cover, section.width / 4), hoops};
  const int legs = hoops.diameter > 0 && hoops.spacing > 0
                       ? count_of(hoops.ratio * section.width * hoops.spacing, hoops.diameter)
                       : hoops.legs;
  cage.legs_along = std::max(std::min(legs, count_of(section.tension_area, diameter)), 2);
  const double gaps = (cage.legs_along - 1) * cage.core_depth() / cage.core_width();
  cage.legs_across =
      static_cast<int>(std::clamp(1 + std::round(gaps), 2.0, 2.0 + inner_rows(section)));
  return cage;
}

// Evenly spaced inner rows become two, at their mean distance from the axis. That keeps their
// plastic moment.
SectionShape shape_of(const Section& section, const Cage& cage) {
  const double outer = section.depth / 2 - section.cover;
  const int rows = inner_rows(section);
  double distances = 0;
  for (int row = 1; row <= rows; ++row) distances += std::abs(2 * row - rows - 1) / (rows + 1.0);
  return {.width = section.width,
          .depth = section.depth,
          .core_width = cage.core_width(),
          .core_depth = cage.core_depth(),
          .outer_offset = outer,
          .outer_area = section.tension_area,
          .inner_offset = rows == 0 ? 0 : outer * distances / rows,
          .inner_area = std::max(section.main_bars.area / 2 - section.tension_area, 0.0)};
}

SectionLaws section_laws(const Section& section, double band_length, double from_support) {
  const wall::Bars bars = main_bars(section);
  const Cage cage = cage_of(section);
  const Strut::Parameters free = plain_strut(section.concrete, section.crushing, band_length);
  const double restraint = restraint_gain(from_support, std::min(section.width, section.depth));
  const Strut::Parameters plain = strengthened(free, restraint);
  const std::optional<Core> core = confined_core(cage, free, restraint);
  // The cover falls off, but a strut needs some residual.
  Strut::Parameters cover = plain;
  cover.residual_strength = 0.001 * cover.strength;
  const auto concrete = [&](const Strut::Parameters& strut) {
    return MemberConcrete(
        {strut, tensile_strength(section.concrete), bars.steel.yield_stress / bars.steel.modulus});
  };
  return {shape_of(section, cage), concrete(cover), concrete(core ? core->strut : plain),
          bar_law(bars.steel, {bars.diameter, buckling_length(bars, cage)})};
}

// Paulay and Priestley (1992).
double penetration(const Section& section, std::optional<double> room) {
  const wall::Bars bars = main_bars(section);
  return std::min(0.022 * bars.steel.yield_stress * bars.diameter, room.value_or(0));
}

// Half the depth (Paulay and Priestley 1992), but never past the point of contraflexure.
double hinge_length(const Section& section, double shear_span) {
  return std::min(section.depth / 2, shear_span);
}

// Priestley (2003), for rectangular columns.
double yield_curvature(const Section& section) {
  const wall::Steel& steel = section.main_bars.steel;
  return 2.1 * steel.yield_stress / steel.modulus / section.depth;
}

// EN 1998-3 (A.10b): bending, shear and the bars' slip.
double yield_rotation(const Section& section, double shear_span) {
  const wall::Bars bars = main_bars(section);
  const double slip =
      bars.diameter * bars.steel.yield_stress / (8 * std::sqrt(section.concrete.strength));
  return yield_curvature(section) * (shear_span / 3 + slip) +
         0.0013 * (1 + 1.5 * section.depth / shear_span);
}

MemberShear shear_strength(const Section& section, double shear_span, double from_support,
                           double least) {
  return {.width = section.width,
          .depth = section.depth,
          .cover = section.cover,
          .concrete_strength = section.concrete.strength,
          .web_strength = strut_strength(section.concrete),
          .bar_ratio = section.main_bars.area / (section.width * section.depth),
          .bar_yield_stress = section.main_bars.steel.yield_stress,
          .hoop_stress = steel_stress(section.hoops),
          .shear_span = shear_span,
          .from_support = from_support,
          .least_strength = least};
}

// One hinge slips while the rest of its shear span unloads, and together they fall at the slope
// that the section gives.
CrackingShear shear_law(const Section& section, double strength, double segment, double hinge,
                        double span) {
  // ASCE 41-17, for walls that shear governs, under a high axial load.
  constexpr double strain_at_strength = 0.004;
  constexpr double strain_at_fall = 0.0075;
  const double rigidity = shear_rigidity(section);
  const double softening = section.shear_softening;
  return CrackingShear({rigidity / segment, strength, strain_at_strength * segment,
                        (strain_at_fall - strain_at_strength) * hinge,
                        rigidity / span * softening / (1 + softening), section.shear_residual});
}

}  // namespace

double longest_segment(const Section& section, bool is_free) {
  return is_free ? section.depth / 2 : section.depth;
}

std::vector<FibreLaws> fibre_laws(const Section& section, std::span<const double> stations,
                                  const MemberSetting& setting) {
  const double length = stations.back() - stations.front();
  const double hinge = hinge_length(section, section.shear_span.value_or(length / 2));
  const std::vector<double> spans = shear_spans(section, stations, setting.is_free);
  std::vector<FibreLaws> laws;
  for (std::size_t at = 0; at < spans.size(); ++at) {
    const double segment = stations[at + 1] - stations[at];
    const double middle = stations[at] + segment / 2;
    const std::array<double, 2> beyond{
        at == 0 ? penetration(section, setting.supports[0]) : 0,
        at + 1 == spans.size() ? penetration(section, setting.supports[1]) : 0};

    double nearest = length + section.depth;  // from a support
    if (setting.supports[0]) nearest = middle - stations.front();
    if (setting.supports[1]) nearest = std::min(nearest, stations.back() - middle);
    // A panel may press anywhere, so the shear here may come from a load just beyond it.
    const double from_support = setting.is_free(middle)
                                    ? spans[at]
                                    : std::min(nearest, section.shear_span.value_or(nearest));
    const MemberShear strength =
        shear_strength(section, spans[at], from_support, setting.least_shear(middle));
    const double span = std::max(spans[at], section.depth);
    const double band = std::max(hinge, segment / 2 + std::ranges::max(beyond));
    laws.push_back({section_laws(section, band, nearest - segment / 2), beyond, hinge,
                    yield_curvature(section), yield_rotation(section, span), strength,
                    shear_law(section, strength.strength(0, 0), segment, hinge, span)});
  }
  return laws;
}

}  // namespace bracewall::mesh
