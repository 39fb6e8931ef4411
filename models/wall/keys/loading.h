#pragma once

#include "models/wall/keys/forms.h"

namespace bracewall::wall::keys {

inline constexpr double largest_drift = 0.2;
inline constexpr double largest_force = 1e11;  // N

enum class Pattern { top, uniform, triangular };
enum class Top { free, fixed };

inline const struct CycleKeys : KeyMap {
  Key drifts{this, "drifts", one_or_list_of(ratio(above(0), largest_drift)), required,
             "The amplitudes."};
  Key repeats{this, "repeats", one_or_list_of(count(1, 100)), 1,
              "The cycles at every amplitude, or at each in turn."};
} cycles;

inline const struct LoadingKeys : KeyMap {
  LoadingKeys()
      : KeyMap({.heading = "Loading",
                .about = "The tendons are stressed first. Then the gravity load is applied and "
                         "held, and then the lateral load follows its path. Give that path by one "
                         "of `drift`, `cycles`, `displacements` and `load`. \"The top\" is the "
                         "axis of `beam`, or the panel's top edge under a rigid beam.\n"
                         "The default step is 0.01 % of drift for one push, and 0.025 % for a path "
                         "with several targets. For one push with rotating braces it is 1/100 of "
                         "the target, kept between 0.01 and 0.02 %. Load control takes steps of "
                         "1/100 of the largest load."}) {}

  Key axial_load{this, "axial_load", newtons(-largest_force, largest_force), 0.0,
                 "Acts at the top, with compression positive. A rigid beam shares it out by "
                 "stiffness, and a `beam` puts it on the columns."};
  Key axial_stress{this, "axial_stress", mpa(-50, 250), none,
                   "The same load as a stress on panel and columns together, ignoring openings."};
  Key floor_load{this, "floor_load", newtons(0, largest_force), 0.0,
                 "The gravity load added at each floor below the top."};
  Key p_delta{this, "p_delta", flag(), false,
              "Whether the gravity load acts on the swayed wall, with its panels, frame and "
              "tendons. See [P-delta](../theory/solver.md#p-delta)."};
  Choice<Pattern> pattern{
      this,
      "pattern",
      {{"top", Pattern::top}, {"uniform", Pattern::uniform}, {"triangular", Pattern::triangular}},
      Word{"top"},
      "How the floors share the lateral load. A list gives each floor's weight, from the lowest.",
      list_of(number(0, 1e12))};
  Key height{this, "height", mm(Rule{"a tenth of the wall's"}, 1e6), Rule{"the top"},
             "The height of zero moment, for a load at the top. Below mid-height it needs load "
             "control, unless the wall is twice as long as high."};
  Choice<Top> top{this,
                  "top",
                  {{"free", Top::free}, {"fixed", Top::fixed}},
                  Word{"free"},
                  "Whether the top may rotate. With `fixed`, the design formulas place the point "
                  "of contraflexure as for a uniform wall."};
  Choice<LoadPoint> point{
      this,
      "point",
      {{"spread", LoadPoint::spread}, {"ends", LoadPoint::ends}, {"left_end", LoadPoint::left_end}},
      Word{"spread"},
      "Where the load enters a beam. A floor spreads it. A load on an end can tear it off before "
      "the wall fails."};
  Key displacement_height{
      this, "displacement_height", mm(Rule{"the top"}, 1e6), Rule{"the top"},
      "Where displacement is read under a rigid beam. Drift is displacement over this height."};

  Key drift{this, "drift", one_or_list_of(ratio(-largest_drift, largest_drift)), 0.02,
            "The target, or the turning points."};
  Key cycles{this, "cycles", map(keys::cycles), none, "Full cycles both ways, ending at 0."};
  Key displacements{this, "displacements",
                    one_or_list_of(mm(Rule{"−20 %"}, Rule{"20 % of the height"})), none,
                    "The turning points as lengths."};
  Key load{this, "load", one_or_list_of(newtons(-largest_force, largest_force)), none,
           "The turning points under load control. The wall counts as fallen once it has moved by "
           "a tenth of its height or length, whichever is larger."};
  Choice<Control> control{this,
                          "control",
                          {{"automatic", Control::automatic},
                           {"displacement", Control::displacement},
                           {"load", Control::load}},
                          Rule{"`automatic`, or `load` with that key"},
                          "`automatic` starts in steps of load, and switches to displacement."};
  Key step{this, "step", ratio(above(0), 0.01) | newtons(above(0), unbounded), Rule{"see above"},
           "The largest step: a drift, or with `load` a force."};
  Key stop_below{this, "stop_below", ratio(0, 0.99), 0.25,
                 "The run ends once the envelope falls below this share of its peak. With 0 it "
                 "goes on. It does not go with `load`."};
} loading;

}  // namespace bracewall::wall::keys
