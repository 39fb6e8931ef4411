#pragma once

#include "models/wall/keys/forms.h"

namespace bracewall::wall::keys {

inline constexpr double largest_steel_ratio = 0.2;

inline const struct ConcreteKeys : KeyMap {
  ConcreteKeys() : KeyMap({.name = "concrete", .heading = "Concrete"}) {}

  Key fc{this, "fc", concrete_strength(), required, "The compressive strength."};
  Key modulus{this, "Ec", mpa(3000, 1e5), Rule{"33500·(23/24)²·(fc/60)^⅓ MPa"},
              "The modulus. The default is the AIJ formula for a unit weight of 23 kN/m³ "
              "(recalled, unconfirmed)."};
} concrete;

inline const struct SteelKeys : KeyMap {
  SteelKeys()
      : KeyMap({.name = "steel",
                .heading = "Steel",
                .about = "Give one of `bars`, `area` and `ratio`. A joint or an edge zone may have "
                         "no steel, and then needs no `fy`."}) {}

  Key bars{this, "bars", form::bars(), none,
           "The bars [as drawn](input.md#bars), such as `4-D19`."};
  Key area{this, "area", mm2(0, 1e7), none, "The area of all the bars."};
  Key ratio{this, "ratio", keys::ratio(0, largest_steel_ratio), none,
            "Their area over the concrete's."};
  Key diameter{this, "diameter", mm(1, 100), Rule{"unknown"}, "Goes with `area` or `ratio`."};
  Key fy{this, "fy", mpa(50, 2500), required, "The yield stress."};
  Key modulus{this, "Es", mpa(2e4, 3e5), Steel{}.modulus, "The modulus."};
  Key hardening{this, "hardening", keys::ratio(0, 0.2),
                Rule{"1 %; with `fu`, what reaches it at half the `elongation`"},
                "The slope after yield, over `Es`."};
  Key fu{this, "fu", mpa(Rule{"`fy`"}, 3000), Rule{"1.35·`fy`, and at most `fy` + 190 MPa"},
         "The tensile strength."};
  Key elongation{this, "elongation", keys::ratio(Rule{"1.5·`fy`/`Es`"}, 0.5),
                 Rule{"50 MPa/`fy`, kept between 3.5 and 10 %"},
                 "The uniform elongation (Agt), at which the bars start to break."};
} steel;

/// Steel that stands at one place: tendons, through bars and trim.
inline KeyMap::Traits with_lone_steel(KeyMap::Traits traits = {}) {
  traits.also = &steel;
  traits.without = "ratio";
  traits.why_without = "this steel is spread over no area of concrete; give bars or an area";
  return traits;
}

inline const KeyMap lone_steel(with_lone_steel());

inline const struct SpacedBarKeys : KeyMap {
  SpacedBarKeys()
      : KeyMap({.name = "spaced_bars",
                .heading = "Spaced bars",
                .about =
                    "In a panel, `D10@200` is one layer and `2-D10@200` is two. As `hoops`, "
                    "`D10@100` is a closed hoop with two legs, and `3-D10@100` has three legs.",
                .also = &steel,
                .without = "area",
                .why_without = "these bars are spaced; give bars, such as D6@100, or a ratio"}) {}

  Key bars{this, "bars", form::bars(), none, "Bars with their spacing."};
  Key ratio{this, "ratio", keys::ratio(0, largest_steel_ratio / 2), none,
            "Their area over the concrete's, in place of `bars`."};
  Key spacing{this, "spacing", mm(5, 2000),
              Rule{"for hoops, 2/3 of the smaller side, at most 100 mm"}, "Goes with `ratio`."};
} spaced_bars;

inline Key lap_in(KeyMap* owner, std::string_view about) {
  return {owner, "lap", mm(50, 5000), none, about};
}

inline const struct VerticalBarKeys : KeyMap {
  VerticalBarKeys() : KeyMap({.also = &spaced_bars}) {}

  Key lap = lap_in(this, "The length of a lap splice at the foot of the panel.");
} vertical_bars;

}  // namespace bracewall::wall::keys
