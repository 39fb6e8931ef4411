#pragma once

#include "models/wall/keys/frame.h"
#include "models/wall/keys/joints.h"
#include "models/wall/keys/loading.h"
#include "models/wall/keys/method.h"
#include "models/wall/keys/panel.h"

// The keys of a `wall:` file. After a change in this folder, the target `update_reference` writes
// the JSON Schema and docs/reference/wall-file.md again.

namespace bracewall::wall::keys {

inline constexpr int most_storeys = 100;

inline const struct WallKeys : KeyMap {
  WallKeys()
      : KeyMap({.name = "wall",
                .heading = "Wall",
                .about = "One method ignores the keys of another, so that `--set method=...` can "
                         "switch between them."}) {}

  Key name{this, "name", text(), Rule{"the file's name"}, "Shown in the results."};
  Choice<Method> method{this,
                        "method",
                        {{"braces", Method::braces},
                         {"rotating-braces", Method::rotating_braces},
                         {"published", Method::braces},
                         {"line-member", Method::line_member},
                         {"x-brace", Method::x_brace},
                         {"wall-element", Method::wall_element}},
                        by_format,
                        "How [the panel](../theory/panel.md) is modelled. The last three are "
                        "[designers' models](../theory/designers-models.md)."};
  Key panel{this, "panel", map(keys::panel), required, "The panel of one bay in one storey."};
  Key storeys{this, "storeys", count(1, most_storeys) | list_of(map(storey), most_storeys), 1,
              "Their number, or what differs from `panel` in each, from the lowest up."};
  Key bays{this, "bays", count(1, 20), 1, "Equal bays between columns."};
  Key columns{this, "columns", map(section), none,
              "On both sides of each bay, outside the panel's length."};
  Key beam{this, "beam", map(section), Rule{"a rigid loading beam"}, "On top of the wall."};
  Key floor_beams{this, "floor_beams", map(section), Rule{"required with several storeys"},
                  "Between the storeys."};
  Key wing_walls{this, "wing_walls", map(wings), none, "The panel stands beside a single column."};
  Key openings{this, "openings", list_of(map(opening), 100), none, "Windows and doors."};
  Key slits{this, "slits", map(keys::slits), none,
            "A notch at each end of the base, in a wall without columns."};
  Key through_bars{
      this, "through_bars", list_of(map(keys::through_bars)), none,
      "Vertical bars from the footing to the top, through joints, slits and openings."};
  Key tendons{this, "tendons", list_of(map(keys::tendons)), none,
              "Post-tensioned steel that runs the same way."};
  Key joints{this, "joints", map(keys::joints), none, "Where precast parts meet."};
  Key gauges{this, "gauges", named(map(gauge)), Rule{"one at the middle of each joint"},
             "Where slip is read. The default gauges lie in the first storey and bay, and are "
             "named after their joints."};
  Key loading{this, "loading", map(keys::loading), Rule{"one push"}, "The loads and their path."};
  Key braces{this, "braces", map(keys::braces), none, "The constants of that method."};
  Key rotating_braces{this, "rotating_braces", map(keys::rotating_braces), none,
                      "The constants of that method."};
  Key mesh{this, "mesh", map(keys::mesh), none, "How fine the mesh is."};
  Key solver{this, "solver", map(keys::solver), none, "How closely each step is solved."};
} wall;

inline const struct FileKeys : KeyMap {
  Key wall{this, "wall", map(keys::wall), required, "A wall as it is drawn."};
} file;

}  // namespace bracewall::wall::keys
