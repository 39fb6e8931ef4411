#pragma once

#include "models/wall/keys/materials.h"

namespace bracewall::wall::keys {

inline const struct ShearKeyKeys : KeyMap {
  Key count{this, "count", form::count(1, 1000), required, "Their number."};
  Key length{this, "length", member_size(), required, "Of one key, along the joint."};
  Key width{this, "width", member_size(), required, "Of one key, across the wall."};
  Key area{this, "area", mm2(above(0), Rule{"the joint's"}), none,
           "The area of all keys in shear, in place of those three."};
} shear_keys;

/// The defaults from `key` to `closing` are Hoshi and Mochizuki's.
inline const struct JointKeys : KeyMap {
  JointKeys()
      : KeyMap(
            {.name = "joint",
             .heading = "Joints",
             .about =
                 "A joint that is left out is monolithic, and `{}` is a plain joint. Describe the "
                 "joint of one bay in one storey, and it repeats in the others. If the storeys "
                 "differ in size, give its bars by number or area. Describe it uncut: an opening "
                 "or a slit removes its share of the keys and steel, with a warning.\n"
                 "The steel keys give the bars that are anchored on both sides. The entries from "
                 "`key` down are the coefficients of [the joint's springs](../theory/joints.md), "
                 "which can be swept and calibrated. A is the joint's area, Ac is that of its "
                 "shear keys, and As is that of its bars. `key` has no effect without shear keys, "
                 "nor `dowel` without bars or dowels.",
             .also = &steel}) {}

  Key groups{this, "groups", count(1, 1000), Rule{"spread out"},
             "The bars stand in this many evenly spaced groups. Each is anchored 40 diameters (or "
             "500 mm) into the panel, and bears on a width of half that."};
  Key lap = lap_in(this, "The length over which the bars lap with those of the panel.");
  Key keys{this, "keys", map(shear_keys), none, "The shear keys."};
  Key mortar{this, "mortar", concrete_strength(), none,
             "The mortar's strength. The joint's fc is the weakest of this and the concretes that "
             "meet there."};
  Key dowels{this, "dowels", map(steel), none, "Short bars that only resist sliding."};
  Key plates{this, "plates", newtons(0, unbounded), 0.0,
             "The sliding strength of all welded plates."};
  Key socket_depth{this, "socket_depth", mm(0, 1000), 0.0,
                   "For `column_feet`: how deep a foot sits in its `mortar`."};

  Key key{this, "key", number(0, 1), 0.09, "The strength of the shear keys, over Ac·fc."};
  Key adhesion{this, "adhesion", number(0, 1), 0.01,
               "The strength at first slip without keys, over A·fc."};
  Key dowel{this, "dowel", number(0, 10), 1.28, "The dowel strength, over As·√(fc·fy)."};
  Key clamping{this, "clamping", number(0, 5), 0.54,
               "The friction from the bars' tension, over As·fy."};
  Key friction{this, "friction", number(0, 5), 0.84, "The coefficient of friction."};
  Key first_slip{this, "first_slip", mm(0.001, 10), 0.05,
                 "The slip at which keys and friction reach their strength."};
  Key dowel_slip{this, "dowel_slip", mm(0.01, 100), Rule{"2 mm with keys, 2.5 mm without"},
                 "The slip at which the bars reach theirs."};
  Key bearing{this, "bearing", number(0.01, 10), by_format,
              "The stress at which the bed crushes, over fc."};
  Key closing{this, "closing", mm(0.001, 10), 0.02,
              "The closing under the stress of a given `bearing`, or else under 0.8·fc."};
  Key strength_factor{this, "strength_factor", number(0.01, 100), 1.0,
                      "Multiplies the whole sliding force."};
  Key open_width{this, "open_width", mm(0.01, 1000), by_format,
                 "The opening at which keys and bars have lost all but the two shares below."};
  Key key_when_open{this, "key_when_open", number(0, 1), by_format,
                    "The share of the keys' strength that is left."};
  Key dowel_when_open{this, "dowel_when_open", number(0, 1), by_format,
                      "The share of the bars' strength that is left."};
  Key bar_gauge_length{this, "bar_gauge_length", mm(1, 1e5), Rule{"20 diameters, or 250 mm"},
                       "The length over which the bars stretch."};
} joint;

inline const struct JointPlaceKeys : KeyMap {
  Key base{this, "base", map(joint), none, "Under the panel."};
  Key top{this, "top", map(joint), none, "Over the panel."};
  Key sides{this, "sides", map(joint), none, "Between the panel and each column."};
  Key between{this, "between", map(joint), none, "Between the pieces of a panel."};
  Key column_feet{this, "column_feet", map(joint), none, "Under each column."};
} joints;

inline const struct GaugeKeys : KeyMap {
  GaugeKeys()
      : KeyMap({.heading = "Gauges",
                .about = "A gauge, such as `toe: {joint: base, position: 90 %}`, records slip and "
                         "opening from the start of the lateral load. It interpolates between the "
                         "two nearest springs. A gauge where two pieces meet averages two "
                         "readings, taken two panel thicknesses to either side."}) {}

  Choice<JointPlace> joint{this,
                           "joint",
                           {{"base", JointPlace::base},
                            {"top", JointPlace::top},
                            {"left", JointPlace::left},
                            {"right", JointPlace::right},
                            {"between", JointPlace::between},
                            {"left_foot", JointPlace::left_foot},
                            {"right_foot", JointPlace::right_foot}},
                           required,
                           "The joint that it lies on."};
  Key position{this, "position", mm(0, Rule{"the joint's length"}) | ratio(0, 1),
               Rule{"the middle"}, "From the joint's left or lower end."};
  Key storey{this, "storey", count(1, Rule{"`storeys`"}), 1, "From the lowest."};
  Key bay{this, "bay", count(1, Rule{"`bays`"}), 1, "From the left."};
  Key seam{this, "seam", count(1, Rule{"`pieces`−1"}), 1,
           "Which of the joints between pieces, from the left."};
} gauge;

}  // namespace bracewall::wall::keys
