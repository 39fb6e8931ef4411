#include "models/wall/through_steel_reader.h"

#include <fmt/core.h>

#include <cmath>

#include "models/wall/keys/wall.h"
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

std::vector<double> read_positions(const Entry& entry, const Wall& wall, std::size_t so_far) {
  std::vector<double> positions;
  for (const Entry& item : entry.at_most(panels_end(wall)).one_or_more()) {
    positions.push_back(item.quantity());
    if (is_in_a_column(positions.back(), wall))
      item.refuse_value("a place in a panel, not in a column");
    if (is_on_a_seam(positions.back(), wall))
      item.refuse_value("a place in one piece, not on the joint between two");
    if (so_far + positions.size() > most_places) {
      entry.refuse(fmt::format("expected at most {} places in all", most_places));
    }
  }
  return positions;
}

Tendons read_tendons(const Entry& entry) {
  Tendons tendons;
  tendons.bars = read_required_bars(entry.map());
  const double yield_force = tendons.bars.area * tendons.bars.steel.yield_stress;
  tendons.force = entry[keys::prestress.force].at_most(0.95 * yield_force).quantity();
  tendons.bonded = entry[keys::prestress.bonded].flag();
  if (!tendons.bonded) tendons.length = entry[keys::prestress.length].optional_quantity();
  return tendons;
}

void read_column_tendons(const Entry& entry, double depth, Wall& wall) {
  Tendons half = read_tendons(entry);
  half.bars.area /= 2;
  half.force /= 2;
  const double spacing = entry[keys::column_tendons.spacing].at_most(depth).quantity();
  for (const double side : {-0.5, 0.5}) {
    half.position = side * spacing;
    wall.column_tendons.push_back(half);
  }
}

}  // namespace

void read_through_steel(const Entry& entry, Wall& wall) {
  for (const Entry& item : entry[keys::wall.through_bars].items()) {
    const Bars bars = read_required_bars(item.map());
    const double debonded = item[keys::through_bars.debonded_length].quantity();
    for (const double x :
         read_positions(item[keys::through_bars.position], wall, wall.through_bars.size())) {
      wall.through_bars.push_back({x, bars, debonded});
    }
  }
  for (const Entry& item : entry[keys::wall.tendons].items()) {
    Tendons tendons = read_tendons(item);
    for (const double x : read_positions(item[keys::tendons.position], wall, wall.tendons.size())) {
      tendons.position = x;
      wall.tendons.push_back(tendons);
    }
  }
  if (wall.columns && entry[keys::wall.columns][keys::section.tendons].given()) {
    read_column_tendons(entry[keys::wall.columns][keys::section.tendons], wall.columns->depth,
                        wall);
  }
}

}  // namespace bracewall::wall
