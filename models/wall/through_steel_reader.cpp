#include "models/wall/through_steel_reader.h"

#include <fmt/core.h>

#include <cmath>

#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

constexpr std::size_t most_places = 1000;

/// From the left edge of the panel of its bay.
double in_bay(double x, const Wall& wall) {
  return std::fmod(x, wall.panel.length + (wall.columns ? wall.columns->depth : 0));
}

bool is_in_a_column(double x, const Wall& wall) {
  if (!wall.columns) return false;
  const double depth = wall.columns->depth;
  if (!wall.wings) return in_bay(x, wall) > wall.panel.length;
  const double past_face = x - wall.wings->left;
  return (past_face > 0 || wall.wings->left == 0) && (past_face < depth || wall.wings->right == 0);
}

bool is_on_a_seam(double x, const Wall& wall) {
  const double pieces = in_bay(x, wall) / wall.panel.length * wall.panel.pieces;
  return pieces > 0.5 && pieces < wall.panel.pieces - 0.5 &&
         std::abs(pieces - std::round(pieces)) < 1e-9;
}

std::vector<double> read_positions(const Field& field, const Wall& wall, std::size_t so_far) {
  std::vector<double> positions;
  for (const Field& item : field.one_or_more("a length, or a list of them")) {
    positions.push_back(item.quantity(Dimension::length, Range::between(0, panels_end(wall))));
    if (is_in_a_column(positions.back(), wall))
      item.refuse_value("a place in a panel, not in a column");
    if (is_on_a_seam(positions.back(), wall))
      item.refuse_value("a place in one piece, not on the joint between two");
    if (so_far + positions.size() > most_places) {
      field.refuse(fmt::format("expected at most {} places in all", most_places));
    }
  }
  return positions;
}

Tendons read_tendons(const Field& field) {
  Tendons tendons;
  tendons.bars = read_required_bars(field);
  const double yield_force = tendons.bars.area * tendons.bars.steel.yield_stress;
  tendons.force =
      field["force"].quantity(Dimension::force, Range::not_negative(0.95 * yield_force));
  tendons.bonded = field["bonded"].boolean();
  if (!tendons.bonded) {
    tendons.length = field["length"].optional_quantity(Dimension::length, Range::between(50, 1e6));
  }
  return tendons;
}

void read_column_tendons(const Field& field, double depth, Wall& wall) {
  keys_with_lone_bars(field, {"force", "bonded", "length", "spacing"});
  Tendons half = read_tendons(field);
  half.bars.area /= 2;
  half.force /= 2;
  const double spacing = field["spacing"].quantity(Dimension::length, Range::between(0, depth));
  for (const double side : {-0.5, 0.5}) {
    half.position = side * spacing;
    wall.column_tendons.push_back(half);
  }
}

}  // namespace

void read_through_steel(const Field& field, Wall& wall) {
  for (const Field& item : field["through_bars"].items()) {
    keys_with_lone_bars(item, {"position", "debonded_length"});
    const Bars bars = read_required_bars(item);
    const double debonded = item["debonded_length"].quantity(
        Dimension::length, Range::not_negative(wall_sizes.high), 0);
    for (const double x : read_positions(item["position"], wall, wall.through_bars.size())) {
      wall.through_bars.push_back({x, bars, debonded});
    }
  }
  for (const Field& item : field["tendons"].items()) {
    Tendons tendons =
        read_tendons(keys_with_lone_bars(item, {"position", "force", "bonded", "length"}));
    for (const double x : read_positions(item["position"], wall, wall.tendons.size())) {
      tendons.position = x;
      wall.tendons.push_back(tendons);
    }
  }
  if (wall.columns && field["columns"]["tendons"].given()) {
    read_column_tendons(field["columns"]["tendons"], wall.columns->depth, wall);
  }
}

}  // namespace bracewall::wall
