#pragma once

#include "models/wall/keys/materials.h"

namespace bracewall::wall::keys {

inline Key position_in(KeyMap* owner) {
  return {owner, "position", one_or_list_of(mm(0, Rule{"the wall's length"})), required,
          "The x of each place that has this steel."};
}

inline const struct ThroughBarKeys : KeyMap {
  ThroughBarKeys()
      : KeyMap(with_lone_steel(
            {.heading = "Through bars",
             .about = "The steel keys give the bars at one place. Where they are bonded, they "
                      "resist sliding at a joint as the joint's own bars do."})) {}

  Key position = position_in(this);
  Key debonded_length{this, "debonded_length", mm(0, largest_wall), 0.0,
                      "The length at the base over which they stretch freely. Across a joint they "
                      "stretch over at least 20 diameters, as a bonded bar does."};
} through_bars;

/// What tendons have in a panel and in a column alike.
inline const struct PrestressKeys : KeyMap {
  PrestressKeys() : KeyMap(with_lone_steel()) {}

  Key force{this, "force", newtons(0, Rule{"95 % of yield"}), required, "The force after losses."};
  Key bonded{this, "bonded", flag(), required, "Whether the tendons are grouted."};
  Key length{this, "length", mm(50, 1e6), Rule{"the wall's height"},
             "Between the anchors of unbonded tendons."};
} prestress;

inline const struct TendonKeys : KeyMap {
  TendonKeys()
      : KeyMap({.heading = "Tendons",
                .about = "The steel keys give the tendons at one place, such as `bars: 3-0.6in "
                         "strand`. Tendons press on a joint, but do not act as dowels.",
                .also = &prestress}) {}

  Key position = position_in(this);
} tendons;

inline const struct ColumnTendonKeys : KeyMap {
  ColumnTendonKeys() : KeyMap({.also = &prestress}) {}

  Key spacing{this, "spacing", mm(0, Rule{"the depth"}), required,
              "The distance between the two groups."};
} column_tendons;

}  // namespace bracewall::wall::keys
