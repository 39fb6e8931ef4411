#include "models/mesh/designer_laws.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "materials/errors.h"
#include "models/mesh/frame_laws.h"

namespace bracewall::mesh {
namespace {

constexpr double shape_factor = 1.2;  // κ
constexpr double poisson = 0.2;
constexpr double hardening = 0.001;  // the slope after yield over the initial one

void refuse_if(bool present, const char* part) {
  if (!present) return;
  throw Refusal(fmt::format(
      "the line-member, x-brace and wall-element methods cannot model {}; use braces or "
      "rotating-braces",
      part));
}

void refuse_what_cannot_be_modelled(const wall::Wall& wall) {
  const wall::Joints& joints = wall.joints;
  refuse_if(joints.base || joints.top || joints.sides || joints.between, "joints");
  refuse_if(wall.bays > 1, "several bays");
  refuse_if(wall.wings.has_value(), "wing_walls");
  refuse_if(wall.slits.has_value(), "slits");
  refuse_if(!wall.through_bars.empty(), "through_bars");
  refuse_if(!wall.tendons.empty() || !wall.column_tendons.empty(), "tendons");
  for (const auto* member : {&wall.columns, &wall.beam, &wall.floor_beams}) {
    refuse_if(*member && (*member)->p_delta, "p_delta");
  }
  refuse_if(wall.columns && wall.columns->slip_angle, "slip_angle");
  refuse_if(wall.columns && wall.panel.edges, "edges as well as columns");
  refuse_if(!wall.columns && !(wall.panel.edges && wall.panel.edges->bars.area > 0),
            "a panel with neither columns nor edge bars");
  refuse_if(wall.panel.edges && 2 * wall.panel.edges->depth >= wall.panel.length,
            "edges that leave no web");
}

void reduce_for_opening(const wall::Wall& wall, int storey, DesignStorey& design) {
  int count = 0;
  for (const wall::Opening& opening : wall.openings) {
    if (std::ranges::count(opening.storeys, storey) == 0) continue;
    refuse_if(++count > 1, "several openings in a storey");
    refuse_if(opening.height >= storey_panel(wall, storey).height, "a full-height opening");
    const double size =
        std::sqrt(opening.length * opening.height / (design.spacing * design.height));
    refuse_if(size > 0.4, "an opening whose size √(h0·l0/(h·lw)) is above 0.4");
    design.opening_stiffness = 1 - 1.25 * size;
    design.opening_strength =
        1 - std::max({size, opening.length / design.spacing, opening.height / design.height});
  }
}

// Hirosawa's mean strength, with the section as a rectangle of the same area and length.
double shear_strength(const DesignStorey& s) {
  constexpr double concrete_offset = 17.65197;  // MPa: 180 kgf/cm²
  constexpr double steel_factor = 0.84552;      // √MPa: 2.7·√(kgf/cm²)
  const double length = s.spacing + s.chord_depth;
  const double width = std::min((2 * s.chord_area() + s.panel_area()) / length, 1.5 * s.thickness);
  const double depth = length - s.chord_depth / 2;
  const double tension_percent = 100 * s.chord_bars.area / (width * depth);
  const double span_ratio = std::clamp(s.larger_shear_span() / length, 1.0, 3.0);
  const double concrete = 0.068 * std::pow(tension_percent, 0.23) *
                          (s.panel_concrete.strength + concrete_offset) /
                          std::sqrt(span_ratio + 0.12);
  const double bars =
      steel_factor * std::sqrt(steel_stress(s.horizontal_bars) * s.thickness / width);
  return (concrete + bars + 0.1 * s.axial_stress()) * width * 7 * depth / 8;
}

/// Through the yield point on the secant.
Trilinear skeleton(double stiffness, double cracking, double yield, double secant_ratio,
                   double yielded) {
  if (yield <= 0) throw Refusal("the axial tension leaves the wall no strength");
  if (cracking >= yield || secant_ratio >= 1) {
    return Trilinear({stiffness, yield, stiffness, yield, std::min(yielded, stiffness)});
  }
  const double first = std::max(cracking, 0.0);
  const double cracked = stiffness * (yield - first) / (yield / secant_ratio - first);
  return Trilinear({stiffness, first, cracked, yield, std::min(yielded, cracked)});
}

/// εy/lw
double yield_curvature(const DesignStorey& s) {
  return s.chord_bars.steel.yield_stress / s.chord_bars.steel.modulus / s.spacing;
}

}  // namespace

double DesignStorey::larger_shear_span() const {
  return std::max(shear_span, height - shear_span);
}

double DesignStorey::panel_rigidity() const {
  return panel_concrete.modulus * thickness * std::pow(clear_length, 3) / 12;
}

double DesignStorey::bending_rigidity() const {
  return panel_rigidity() + chord_concrete.modulus * chord_area() *
                                (spacing * spacing / 2 + chord_depth * chord_depth / 6);
}

double DesignStorey::yield_moment() const {
  return (yield_force(chord_bars) + (yield_force(panel_bars) + axial_force) / 2) * spacing;
}

DesignStorey design_storey(const wall::Wall& wall, int storey) {
  refuse_what_cannot_be_modelled(wall);
  const wall::Panel& panel = storey_panel(wall, storey);
  const double below = storey > 0 ? floor_level(wall, storey - 1) : 0;
  DesignStorey s{};
  s.height = storey_height(wall, storey);
  s.thickness = panel.thickness;
  s.panel_concrete = panel.concrete;
  s.horizontal_bars = panel.horizontal_bars;
  if (wall.columns) {
    s.clear_length = panel.length;
    s.chord_width = wall.columns->width;
    s.chord_depth = wall.columns->depth;
    s.chord_concrete = wall.columns->concrete;
    s.chord_bars = wall.columns->main_bars;
  } else if (panel.edges) {
    s.clear_length = panel.length - 2 * panel.edges->depth;
    s.chord_width = panel.edges->width;
    s.chord_depth = panel.edges->depth;
    s.chord_concrete = panel.concrete;
    s.chord_bars = panel.edges->bars;
  }
  s.spacing = s.clear_length + s.chord_depth;
  s.panel_bars = {panel.vertical_bars.ratio * s.panel_area(), 0, panel.vertical_bars.steel};
  s.axial_force = gravity_load(wall, storey);
  const double share = shear_share(wall, storey);
  s.shear_span = share > 0 ? moment_lever(wall, below) / share : s.height;
  reduce_for_opening(wall, storey, s);
  return s;
}

Trilinear shear_skeleton(const DesignStorey& s) {
  const wall::Concrete& concrete = s.panel_concrete;
  const double area = s.thickness * s.spacing / shape_factor;
  const double stiffness = concrete.modulus / (2 * (1 + poisson)) * area / s.height;
  const double tensile = tensile_strength(concrete);
  const double cracking = std::sqrt(std::max(tensile * (tensile + s.axial_stress()), 0.0)) * area;
  // βu, the secant stiffness at the strength over the initial one.
  const double secant_ratio =
      0.46 * s.horizontal_bars.ratio * s.horizontal_bars.steel.yield_stress / concrete.strength +
      0.14;
  return skeleton(s.opening_stiffness * stiffness, s.opening_stiffness * cracking,
                  s.opening_strength * shear_strength(s), secant_ratio,
                  hardening * s.opening_stiffness * stiffness);
}

Trilinear wall_bending(const DesignStorey& s) {
  const double section_modulus =
      s.bending_rigidity() / s.chord_concrete.modulus / ((s.spacing + s.chord_depth) / 2);
  const double cracking =
      (0.56 * std::sqrt(s.chord_concrete.strength) + s.axial_stress()) * section_modulus;
  const double yield = s.yield_moment();
  // Past yield the wall turns about one chord, and its bars harden over the storey's height.
  const auto hardened = [](const wall::Bars& bars) {
    return bars.steel.hardening * bars.steel.modulus * bars.area;
  };
  const double yielded =
      (hardened(s.chord_bars) + hardened(s.panel_bars) / 3) * s.spacing * s.spacing / s.height;
  return skeleton(6 * s.bending_rigidity() / s.height, cracking, yield,
                  yield / (yield_curvature(s) * s.bending_rigidity()), yielded);
}

// It is all but rigid until it cracks, at a third of the plastic moment of the panel's bars. It
// yields at the rotation εy·h/lw that makes the tension chord yield.
Trilinear panel_hinge(const DesignStorey& s) {
  refuse_if(s.panel_bars.area == 0, "a panel without vertical_steel as a wall-element");
  const double yield = yield_force(s.panel_bars) * s.clear_length / 4;
  const double cracking = yield / 3;
  const double cracked = (yield - cracking) / (yield_curvature(s) * s.height);
  return Trilinear(
      {1e5 * s.panel_rigidity() / s.height, cracking, cracked, yield, hardening * cracked});
}

MemberAxial vertical_line(double area, const wall::Concrete& concrete, const wall::Bars& bars,
                          bool cracks) {
  const double bar_stiffness = bars.steel.modulus * bars.area;
  refuse_if(bar_stiffness >= concrete.modulus * area, "bars that are stiffer than their concrete");
  refuse_yield_before_cracking("wall", concrete, bars.steel);
  const double concrete_stiffness = concrete.modulus * area - bar_stiffness;
  return MemberAxial(
      {.concrete_stiffness = concrete_stiffness,
       .concrete_strength = concrete.strength * area,
       .cracking_force = tensile_strength(concrete) / concrete.modulus * concrete_stiffness,
       .bar_stiffness = bar_stiffness,
       .bar_strength = yield_force(bars),
       .bar_hardening = bars.steel.hardening,
       .cracks = cracks});
}

}  // namespace bracewall::mesh
