#include "models/wall/panel_reader.h"

#include <algorithm>
#include <cmath>

#include "models/wall/keys/wall.h"
#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

Edges read_edges(const Entry& entry, const Panel& panel) {
  const auto& key = keys::edges;
  entry.map();
  Edges edges;
  edges.depth = entry[key.depth].at_most(panel.length / 2).quantity();
  edges.width = entry[key.width].quantity_or(panel.thickness);
  edges.bars = read_bars(entry, {.area = edges.depth * edges.width});
  edges.hoops = read_hoops(entry[key.hoops], edges.width);
  if (edges.bars.area > 0) edges.bars.lap = entry[key.lap].optional_quantity().value_or(0);
  const double smaller = std::min(edges.depth, edges.width);
  edges.cover = entry[key.cover].at_most(0.4 * smaller).quantity_or(usual_cover(smaller));
  if (edges.hoops.ratio > 0) {
    edges.crossties = entry[key.crossties].count_or(
        std::max(static_cast<int>(std::lround(edges.depth / edges.width)) - 1, 0));
  }
  edges.cross_joints = entry[key.cross_joints].flag_or(false);
  return edges;
}

/// `changes` holds what differs in one storey.
Panel read_panel(const Entry& entry, const Entry& changes, double length,
                 const Defaults& defaults) {
  const auto here = [&](const Key& key) { return changes.gives(key) ? changes[key] : entry[key]; };
  Panel panel;
  panel.length = length;
  panel.height = here(keys::storey.height).quantity();
  panel.thickness = here(keys::storey.thickness).quantity();
  panel.concrete = read_concrete(here(keys::storey.concrete));
  panel.horizontal_bars = read_spaced_bars(here(keys::storey.horizontal_steel), panel.thickness);
  const Entry vertical = here(keys::storey.vertical_steel);
  panel.vertical_bars = read_spaced_bars(vertical, panel.thickness);
  if (panel.vertical_bars.ratio > 0) {
    panel.vertical_bars.lap = vertical[keys::vertical_bars.lap].optional_quantity().value_or(0);
  }
  if (entry.gives(keys::panel.edges)) panel.edges = read_edges(entry[keys::panel.edges], panel);
  const Entry angle = entry[keys::panel.crack_angle];
  panel.crack_angle =
      defaults.crack_angle ? angle.quantity_or(*defaults.crack_angle) : angle.optional_quantity();
  panel.pieces = entry[keys::panel.pieces].count();
  return panel;
}

Wings read_wings(const Entry& wall) {
  const Entry entry = wall[keys::wall.wing_walls].map();
  const Entry panel = wall[keys::wall.panel];
  if (!wall[keys::wall.columns].given())
    entry.refuse("wing walls need `columns`: their one column");
  for (const Entry& other :
       {panel[keys::panel.length], panel[keys::panel.edges], panel[keys::panel.pieces],
        wall[keys::wall.bays], wall[keys::wall.openings]}) {
    if (other.given()) other.refuse("this cannot be combined with wing_walls");
  }
  const auto length = [&](const Key& side) {
    const double found = entry[side].quantity();
    if (found > 0 && found < keys::smallest_wall) entry[side].refuse_value("0, or at least 50 mm");
    return found;
  };
  const Wings wings{length(keys::wings.left), length(keys::wings.right)};
  if (wings.left + wings.right == 0) entry.refuse("expected a length for left, right or both");
  return wings;
}

/// Numbers from 1 in the file, and from 0 here. All of them unless some are named.
std::vector<int> read_places(const Entry& entry, int count) {
  std::vector<int> places;
  if (entry.given()) {
    for (const Entry& item : entry.at_most(count).one_or_more()) {
      places.push_back(item.count() - 1);
      if (std::ranges::count(places, places.back()) > 1) item.refuse("this is in the list twice");
    }
  } else {
    for (int place = 0; place < count; ++place) places.push_back(place);
  }
  return places;
}

Opening read_opening(const Entry& entry, const Wall& wall) {
  const auto& key = keys::opening;
  entry.map();
  Opening opening;
  opening.storeys = read_places(entry[key.storeys], storey_count(wall));
  opening.bays = read_places(entry[key.bays], wall.bays);
  double lowest = keys::largest_wall;
  for (const int storey : opening.storeys) {
    lowest = std::min(lowest, storey_panel(wall, storey).height);
  }
  constexpr double rounding = 1e-6;  // mm
  const double length = wall.panel.length;
  opening.length = entry[key.length].at_most(length).quantity();
  opening.height = entry[key.height].at_most(lowest).quantity();
  opening.x = entry[key.x].at_most(length - opening.length + rounding).quantity();
  opening.y = entry[key.y].at_most(lowest - opening.height + rounding).quantity();
  if (entry.gives(key.trim)) opening.trim_bars = read_required_bars(entry[key.trim].map());
  return opening;
}

}  // namespace

void read_panels(const Entry& entry, const Defaults& defaults, Wall& wall) {
  const Entry panel = entry[keys::wall.panel].map();
  if (entry[keys::wall.wing_walls].given()) wall.wings = read_wings(entry);
  const double length =
      wall.wings ? wall.wings->left + wall.wings->right : panel[keys::panel.length].quantity();
  wall.bays = entry[keys::wall.bays].count();
  if (wall.bays > 1 && !entry[keys::wall.columns].given()) {
    entry[keys::wall.bays].refuse("bays lie between columns; give `columns`, or use panel.pieces");
  }

  const Entry storeys = entry[keys::wall.storeys];
  if (!storeys.is_list()) {
    wall.panel = read_panel(panel, panel, length, defaults);
    wall.upper_panels.assign(storeys.count() - 1, wall.panel);
    return;
  }
  if (storeys.item_count() == 0) storeys.refuse("this list is empty; expected at least one storey");
  for (const Entry& changes : storeys.items()) {
    wall.upper_panels.push_back(read_panel(panel, changes.map(), length, defaults));
  }
  wall.panel = wall.upper_panels.front();
  wall.upper_panels.erase(wall.upper_panels.begin());
}

void read_voids(const Entry& entry, Wall& wall) {
  for (const Entry& opening : entry[keys::wall.openings].items()) {
    wall.openings.push_back(read_opening(opening, wall));
  }
  const Entry slits = entry[keys::wall.slits].map();
  if (!slits.given()) return;
  if (wall.columns) slits.refuse("slits cannot be combined with columns");
  wall.slits = {slits[keys::slits.length].at_most(0.45 * wall.panel.length).quantity(),
                slits[keys::slits.height].at_most(wall.panel.height / 2).quantity()};
}

}  // namespace bracewall::wall
