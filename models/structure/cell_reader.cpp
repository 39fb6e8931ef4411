#include "models/structure/cell_reader.h"

#include <algorithm>
#include <map>
#include <memory>

#include "materials/reinforced_concrete.h"
#include "models/structure/law_reader.h"

namespace bracewall {
namespace {

double stress(const Field& field) {
  return field.quantity(Dimension::stress, Range::positive());
}

double strain(const Field& field) {
  return field.quantity(Dimension::ratio, Range::positive(1));
}

CrackedConcrete read_cracked_concrete(const Field& law, double band_length) {
  law.required().keys({"strength", "modulus", "peak_strain", "residual_strength", "crushing_energy",
                       "tensile_strength", "spent_strain", "softening", "softening_onset",
                       "least_kept", "closing_stress"});
  return checked<CrackedConcrete>(
      law,
      {.strut = {law["strength"].quantity(Dimension::stress, Range::positive(strongest_concrete)),
                 stress(law["modulus"]), strain(law["peak_strain"]),
                 stress(law["residual_strength"]),
                 law["crushing_energy"].quantity(Dimension::force_per_length, Range::positive()),
                 band_length},
       .tensile_strength = stress(law["tensile_strength"]),
       .spent_strain = strain(law["spent_strain"]),
       .softening = law["softening"].quantity(Dimension::number, Range::not_negative()),
       .softening_onset =
           law["softening_onset"].quantity(Dimension::ratio, Range::between(0, 1), 0.0),
       .least_kept = law["least_kept"].quantity(Dimension::ratio, Range::positive(1), 0.2)});
}

SmearedBars read_smeared_bars(const Field& bars) {
  if (!bars.given()) return {};
  bars.keys({"ratio", "stiffness", "strength", "hardening", "tensile_strength"});
  // The limit catches a percentage written with no sign.
  const double ratio = bars["ratio"].quantity(Dimension::ratio, Range::positive(0.2));
  const double strength = stress(bars["strength"]);
  return {ratio, Bar(checked<ReinforcingBar>(
                     bars, {stress(bars["stiffness"]), strength, read_hardening(bars["hardening"]),
                            bars["tensile_strength"].quantity(Dimension::stress,
                                                              Range::at_least(strength))}))};
}

Bilinear read_dowels(const Field& dowels, const Field& vertical_bars) {
  if (!dowels.given()) return Bilinear({1, 0});
  if (!vertical_bars.given())
    dowels.refuse("this stress acts in vertical_bars, and there are none");
  dowels.keys({"stiffness", "strength"});
  return checked<Bilinear>(dowels, {stress(dowels["stiffness"]), stress(dowels["strength"])});
}

ReinforcedConcrete read_cell_laws(const Field& cell, double height) {
  const Field concrete = cell["concrete"];
  return {read_cracked_concrete(concrete, height), read_smeared_bars(cell["horizontal_bars"]),
          read_smeared_bars(cell["vertical_bars"]),
          read_dowels(cell["dowels"], cell["vertical_bars"]),
          CrackClosure(concrete["closing_stress"].quantity(
              Dimension::stress, Range::between(0, stress(concrete["strength"])), 0.0))};
}

std::array<int, 4> read_corners(const Field& list, const Names& names,
                                const std::vector<Node>& nodes) {
  if (!list.is_list() || list.item_count() != 4) {
    list.refuse("expected four nodes, [a, b, c, d], or a list of such lists");
  }
  std::array<int, 4> corners{};
  std::ranges::copy(names.find_all(list), corners.begin());
  const Node& low = nodes[corners[0]];
  const Node& high = nodes[corners[2]];
  const auto is_at = [&](int node, double x, double y) {
    return nodes[node].x == x && nodes[node].y == y;
  };
  if (high.x <= low.x || high.y <= low.y || !is_at(corners[1], high.x, low.y) ||
      !is_at(corners[3], low.x, high.y)) {
    list.refuse(
        "expected the corners of a rectangle with its sides along x and y, anticlockwise from the "
        "lower left");
  }
  return corners;
}

}  // namespace

void read_cells(const Field& element, const Names& nodes, Structure& structure) {
  element.keys({"type", "nodes", "thickness", "averaging_length", "concrete", "horizontal_bars",
                "vertical_bars", "dowels"});
  const double thickness = element["thickness"].quantity(Dimension::length, Range::positive());
  const double averaging =
      element["averaging_length"].quantity(Dimension::length, Range::positive());

  // Crushing gathers in one row of cells, so the laws depend on the cell's height.
  std::map<double, std::shared_ptr<const ReinforcedConcrete>> laws_by_height;
  const Field lists = element["nodes"];
  for (const Field& list : lists_members(lists) ? lists.items() : std::vector{lists}) {
    const std::array<int, 4> corners = read_corners(list, nodes, structure.nodes);
    const double height = structure.nodes[corners[2]].y - structure.nodes[corners[0]].y;
    auto& laws = laws_by_height[height];
    if (!laws) laws = std::make_shared<ReinforcedConcrete>(read_cell_laws(element, height));
    structure.cells.push_back(
        {static_cast<int>(structure.parts.size()) - 1, corners, thickness, laws, averaging});
  }
}

}  // namespace bracewall
