#include "models/wall/panel_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "models/wall/material_reader.h"

namespace bracewall::wall {
namespace {

constexpr int most_storeys = 100;
constexpr int most_bays = 20;
constexpr std::size_t most_openings = 100;

Edges read_edges(const Field& field, const Panel& panel) {
  keys_with_bars(field, {"depth", "width", "hoops", "cross_joints"});
  Edges edges;
  edges.depth = field["depth"].quantity(Dimension::length, Range::between(5, panel.length / 2));
  edges.width = field["width"].quantity(Dimension::length, member_sizes, panel.thickness);
  edges.bars = read_bars(field, {.area = edges.depth * edges.width});
  edges.hoops = read_hoops(field["hoops"], edges.width);
  edges.cross_joints = field["cross_joints"].boolean(false);
  return edges;
}

/// `changes` holds what differs in one storey.
Panel read_panel(const Field& field, const Field& changes, double length,
                 const Defaults& defaults) {
  const auto key = [&](std::string_view name) {
    return changes.is_map() && changes[name].given() ? changes[name] : field[name];
  };
  Panel panel;
  panel.length = length;
  panel.height = key("height").quantity(Dimension::length, wall_sizes);
  panel.thickness = key("thickness").quantity(Dimension::length, member_sizes);
  panel.concrete = read_concrete(key("concrete"));
  panel.horizontal_bars = read_spaced_bars(key("horizontal_steel"), panel.thickness);
  panel.vertical_bars = read_spaced_bars(key("vertical_steel"), panel.thickness);
  if (field["edges"].given()) panel.edges = read_edges(field["edges"], panel);
  const Field angle = field["crack_angle"];
  const Range angles = Range::between(15 * degree, 75 * degree);
  panel.crack_angle = defaults.crack_angle
                          ? angle.quantity(Dimension::angle, angles, *defaults.crack_angle)
                          : angle.optional_quantity(Dimension::angle, angles);
  panel.pieces = field["pieces"].integer(1, 20, 1);
  return panel;
}

Wings read_wings(const Field& wall) {
  const Field field = wall["wing_walls"].keys({"left", "right"});
  if (!wall["columns"].given()) field.refuse("wing walls need `columns`: their one column");
  for (const Field& other : {wall["panel"]["length"], wall["panel"]["edges"],
                             wall["panel"]["pieces"], wall["bays"], wall["openings"]}) {
    if (other.given()) other.refuse("this cannot be combined with wing_walls");
  }
  const auto length = [&](const char* side) {
    const double found = field[side].quantity(Dimension::length, Range::not_negative(1e5), 0);
    if (found > 0 && found < wall_sizes.low) field[side].refuse_value("0, or at least 50 mm");
    return found;
  };
  const Wings wings{length("left"), length("right")};
  if (wings.left + wings.right == 0) field.refuse("expected a length for left, right or both");
  return wings;
}

/// Numbers from 1 in the file, and from 0 here. All of them unless some are named.
std::vector<int> read_places(const Field& field, int count) {
  std::vector<int> places;
  if (field.given()) {
    for (const Field& item : field.one_or_more("a number from 1, or a list of them")) {
      places.push_back(item.integer(1, count) - 1);
      if (std::ranges::count(places, places.back()) > 1) item.refuse("this is in the list twice");
    }
  } else {
    for (int place = 0; place < count; ++place) places.push_back(place);
  }
  return places;
}

Opening read_opening(const Field& field, const Wall& wall) {
  field.keys({"x", "y", "length", "height", "storeys", "bays", "trim"});
  Opening opening;
  opening.storeys = read_places(field["storeys"], storey_count(wall));
  opening.bays = read_places(field["bays"], wall.bays);
  double lowest = wall_sizes.high;
  for (const int storey : opening.storeys) {
    lowest = std::min(lowest, storey_panel(wall, storey).height);
  }
  constexpr double rounding = 1e-6;  // mm
  const double length = wall.panel.length;
  opening.length = field["length"].quantity(Dimension::length, Range::between(10, length));
  opening.height = field["height"].quantity(Dimension::length, Range::between(10, lowest));
  opening.x =
      field["x"].quantity(Dimension::length, Range::between(0, length - opening.length + rounding));
  opening.y =
      field["y"].quantity(Dimension::length, Range::between(0, lowest - opening.height + rounding));
  if (field["trim"].given()) {
    opening.trim_bars = read_required_bars(keys_with_lone_bars(field["trim"], {}));
  }
  return opening;
}

}  // namespace

void read_panels(const Field& field, const Defaults& defaults, Wall& wall) {
  const Field panel = field["panel"].required().keys({"length", "height", "thickness", "concrete",
                                                      "horizontal_steel", "vertical_steel", "edges",
                                                      "crack_angle", "pieces"});
  if (field["wing_walls"].given()) wall.wings = read_wings(field);
  const double length = wall.wings ? wall.wings->left + wall.wings->right
                                   : panel["length"].quantity(Dimension::length, wall_sizes);
  wall.bays = field["bays"].integer(1, most_bays, 1);
  if (wall.bays > 1 && !field["columns"].given()) {
    field["bays"].refuse("bays lie between columns; give `columns`, or use panel.pieces");
  }

  const Field storeys = field["storeys"];
  if (!storeys.is_list()) {
    wall.panel = read_panel(panel, panel, length, defaults);
    wall.upper_panels.assign(storeys.integer(1, most_storeys, 1) - 1, wall.panel);
    return;
  }
  if (storeys.item_count() == 0 || storeys.item_count() > most_storeys) {
    storeys.refuse(fmt::format("expected 1 to {} storeys", most_storeys));
  }
  for (const Field& changes : storeys.items()) {
    changes.keys({"height", "thickness", "concrete", "horizontal_steel", "vertical_steel"});
    wall.upper_panels.push_back(read_panel(panel, changes, length, defaults));
  }
  wall.panel = wall.upper_panels.front();
  wall.upper_panels.erase(wall.upper_panels.begin());
}

void read_voids(const Field& field, Wall& wall) {
  if (field["openings"].item_count() > most_openings) {
    field["openings"].refuse(fmt::format("expected at most {} openings", most_openings));
  }
  for (const Field& opening : field["openings"].items()) {
    wall.openings.push_back(read_opening(opening, wall));
  }
  const Field slits = field["slits"].keys({"length", "height"});
  if (!slits.given()) return;
  if (wall.columns) slits.refuse("slits cannot be combined with columns");
  wall.slits = {
      slits["length"].quantity(Dimension::length, Range::between(10, 0.45 * wall.panel.length)),
      slits["height"].quantity(Dimension::length, Range::between(5, wall.panel.height / 2))};
}

}  // namespace bracewall::wall
