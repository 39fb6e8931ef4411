#pragma once

#include "models/wall/keys/forms.h"

namespace bracewall::wall::keys {

inline const struct BraceKeys : KeyMap {
  BraceKeys()
      : KeyMap({.heading = "Fixed braces",
                .about = "The defaults follow each storey's fc, and some [depend on whether "
                         "`panel.crack_angle` is given](../theory/panel.md#fixed-braces)."}) {}

  Key strength_factor{this, "strength_factor", number(0.1, 2), Rule{"by that rule"},
                      "A brace's strength, over fc."};
  Key residual{this, "residual", ratio(0, 1), 0.2, "The share that is left after crushing."};
  Key crushing_energy{this, "crushing_energy", quantity(Dimension::force_per_length, 1, 1e4),
                      Rule{"8.8·√fc N/mm"}, "The energy that crushing takes."};
  Key vertical_concrete{this, "vertical_concrete", flag(), Rule{"by that rule"},
                        "Whether all vertical grid lines have concrete."};
} braces;

inline const struct RotatingBraceKeys : KeyMap {
  RotatingBraceKeys()
      : KeyMap({.heading = "Rotating braces",
                .about = "[The theory](../theory/panel.md#rotating-braces) says where each default "
                         "comes from, and which were fitted to tests."}) {}

  Key softening{this, "softening", number(0, 1e5), 1100.0, "How fast cracks weaken a strut."};
  Key softening_onset{this, "softening_onset", number(0, 0.05), 0.0023,
                      "The strain across a strut at which that begins."};
  Key dowel{this, "dowel", number(0, 2), 0.1,
            "The shear stress that edge bars carry, over √(fc·fy)."};
  Key crushing{this, "crushing", number(1, 1000), Rule{"8.8 for each 100 mm of thickness"},
               "The crushing energy in N/mm, over √fc."};
  Key misfit{this, "misfit", number(0, 5), 0.7,
             "The share by which cracks add to a strut's strains."};
  Key closing{this, "closing", number(0, 2), 0.65,
              "The stress on a crack that is closing, over √fc."};
  Key averaging_thicknesses{this, "averaging_thicknesses", number(0.01, 100), 10.0,
                            "The reach of the mean strain, in web thicknesses."};
  Key flange_overhang{this, "flange_overhang", number(0, 100), 0.5,
                      "The working overhang on each side of an edge zone, over its depth."};
  Key tension{this, "tension", number(0.01, 1), 0.165, "The tensile strength, over √fc."};
  Key tensile_ratio{this, "tensile_ratio", number(1, 3), none,
                    "Replaces the `fu` of all the panel's bars by this times their `fy`."};
  Key strain_penetration{this, "strain_penetration", number(0, 0.2), 0.08,
                         "A bar's stretching length in the footing, over fy times its diameter."};
} rotating_braces;

inline const struct MeshKeys : KeyMap {
  Key divisions{this, "divisions", count(1, 400), Rule{"[12 to 24](../theory/mesh.md#the-default)"},
                "The cells along a plain panel. [`run --verify`](../guide/verification.md) tells "
                "whether they are enough."};
} mesh;

inline const struct SolverKeys : KeyMap {
  Key tolerance{this, "tolerance", ratio(1e-12, 1e-3), Rule{"1e-8, or 1e-7 with rotating braces"},
                "The unbalanced force, over the largest loads and reactions so far."};
} solver;

}  // namespace bracewall::wall::keys
