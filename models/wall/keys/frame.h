#pragma once

#include "models/wall/keys/through_steel.h"

namespace bracewall::wall::keys {

inline const struct SectionKeys : KeyMap {
  SectionKeys()
      : KeyMap({.name = "section",
                .heading = "Columns and beams",
                .about =
                    "The steel keys give all the main bars. By default a beam has half of them "
                    "on each face. A column's bars stand evenly round its four sides, or half on "
                    "each face if their number does not allow that. If only their area is given, "
                    "each face has 3/8 of it. The last three keys are for columns only.",
                .also = &steel}) {}

  Key width{this, "width", member_size(), required, "Across the wall."};
  Key depth{this, "depth", member_size(), required, "In the wall's plane."};
  Key cover{this, "cover", mm(1, Rule{"45 % of the depth"}), Rule{"depth/10"},
            "From the face to the centre of the outer bars."};
  Key concrete{this, "concrete", map(keys::concrete), Rule{"the panel's"},
               "The same in all storeys, so it is required if the panels' concretes differ."};
  Key tension_bars{this, "tension_bars", bars(), Rule{"see above"}, "The main bars on one face."};
  Key tension_area{this, "tension_area", mm2(above(0), Rule{"all the bars"}), Rule{"see above"},
                   "Their area, in place of `tension_bars`."};
  Key hoops{this, "hoops", map(spaced_bars), none, "The hoops or stirrups."};
  Choice<MemberModel> model{
      this,
      "model",
      {{"fibres", MemberModel::fibres},
       {"trilinear", MemberModel::trilinear},
       {"takeda", MemberModel::takeda}},
      by_format,
      "How [the member](../theory/frame.md) is modelled. `takeda` is the tri-linear member with "
      "Takeda's rules. Only those two take `axial_force`, `slip_angle` and `cracks_in_tension: "
      "false`."};
  Key crushing{this, "crushing", number(1, 1000), 8.8,
               "For fibres: the crushing energy of plain concrete in N/mm, over √fc."};
  Key p_delta{this, "p_delta", flag(), false,
              "Whether the member's axial force acts on its swayed shape. `loading.p_delta` takes "
              "in the whole wall. "
              "It is refused for columns in a wall with tendons."};
  Key cracks_in_tension{this, "cracks_in_tension", flag(), true,
                        "With `false`, the axial stiffness stays uncracked up to yield."};
  Key shear_span{this, "shear_span", wall_size(), Rule{"[by a rule](../theory/frame.md)"},
                 "Sets the shear strength, and a tri-linear member's stiffness at yield."};
  Key shear_softening{this, "shear_softening", ratio(0, 1), 0.03,
                      "The falling slope after a shear failure, over the initial slope."};
  Key shear_residual{this, "shear_residual", ratio(0, 1), 0.4,
                     "The share of the shear strength that remains."};
  Key axial_force{this, "axial_force", quantity(Dimension::force),
                  Rule{"its share of gravity, plus prestress"},
                  "The force at which a tri-linear column's strengths are worked out."};
  Key slip_angle{this, "slip_angle", angle_in_degrees(0, 75), Rule{"no slip"},
                 "A column that fails in shear slips on a plane at this angle to its section."};
  Key tendons{this, "tendons", map(column_tendons), none,
              "The [tendons](#tendons) of one column, in two equal groups, with `spacing` in place "
              "of `position`."};
} section;

}  // namespace bracewall::wall::keys
