#pragma once

#include "models/wall/keys/materials.h"

namespace bracewall::wall::keys {

inline const struct EdgeKeys : KeyMap {
  EdgeKeys()
      : KeyMap({.heading = "Edge zones",
                .about = "The steel keys give the vertical bars of one zone, which replace the "
                         "panel's bars there.",
                .also = &steel}) {}

  Key depth{this, "depth", mm(5, Rule{"half the panel's length"}), required, "Along the wall."};
  Key width{this, "width", member_size(), Rule{"the thickness"}, "Across the wall."};
  Key hoops{this, "hoops", map(spaced_bars), none,
            "They confine the zone and hold its bars. A `ratio` is that of the legs along the "
            "wall, on the zone's width."};
  Key crossties{this, "crossties", count(0, 100), Rule{"enough to divide the zone into squares"},
                "The legs across the wall in each set of hoops, apart from the two ends."};
  Key cover{this, "cover", mm(1, Rule{"40 % of the smaller side"}),
            Rule{"1/8 of the smaller side, at most 40 mm"},
            "From the face to the centre of the hoops."};
  Key lap =
      lap_in(this, "The length of a lap splice of the zone's bars, at the foot of each storey.");
  Key cross_joints{this, "cross_joints", flag(), Rule{"required with such a joint"},
                   "Whether the zone's bars run on through the base and top joints."};
} edges;

/// What may differ from storey to storey.
inline const struct StoreyKeys : KeyMap {
  Key height{this, "height", wall_size(), required, "The clear height, inside the frame."};
  Key thickness{this, "thickness", member_size(), required, "Across the wall."};
  Key concrete{this, "concrete", map(keys::concrete), required, "The panel's concrete."};
  Key horizontal_steel{this, "horizontal_steel", map(spaced_bars), none, "The horizontal bars."};
  Key vertical_steel{this, "vertical_steel", map(vertical_bars), none, "The vertical bars."};
} storey;

inline const struct PanelKeys : KeyMap {
  PanelKeys() : KeyMap({.heading = "Panel", .also = &storey}) {}

  Key length{this, "length", wall_size(), required,
             "The clear length, inside the frame. Leave it out with `wing_walls`."};
  Key pieces{this, "pieces", count(1, 20), 1,
             "Equal pieces side by side. They need `joints.between`."};
  Key edges{this, "edges", map(keys::edges), none,
            "A zone at each end, within the length, such as edge bars or a flange."};
  Key crack_angle{this, "crack_angle", angle_in_degrees(15, 75), by_format,
                  "The angle of fixed braces, from the horizontal."};
} panel;

inline const struct WingKeys : KeyMap {
  Key left{this, "left", mm(0, largest_wall), 0.0, "Its length: 0, or at least 50 mm."};
  Key right{this, "right", mm(0, largest_wall), 0.0, "The same on the right."};
} wings;

inline const struct OpeningKeys : KeyMap {
  OpeningKeys()
      : KeyMap({.heading = "Openings",
                .about = "An opening is placed by its lower left corner, from that of its panel. "
                         "The mesh follows the edges of openings and slits exactly."}) {}

  Key x{this, "x", mm(0, Rule{"the panel's length less its own"}), required, "To the right."};
  Key y{this, "y", mm(0, Rule{"the panel's height less its own"}), required, "Upwards."};
  Key length{this, "length", mm(10, Rule{"the panel's"}), required, "Along the wall."};
  Key height{this, "height", mm(10, Rule{"the panel's"}), required, "Its clear height."};
  Key storeys{this, "storeys", one_or_list_of(count(1, Rule{"`storeys`"})), Rule{"all"},
              "The storeys that have it."};
  Key bays{this, "bays", one_or_list_of(count(1, Rule{"`bays`"})), Rule{"all"},
           "The bays that have it."};
  Key trim{this, "trim", map(lone_steel), none,
           "The bars along each side, anchored 40 diameters (or 500 mm) past the corners."};
} opening;

inline const struct SlitKeys : KeyMap {
  Key length{this, "length", mm(10, Rule{"45 % of the panel's"}), required, "Of each slit."};
  Key height{this, "height", mm(5, Rule{"half the panel's"}), required, "Of each slit."};
} slits;

}  // namespace bracewall::wall::keys
