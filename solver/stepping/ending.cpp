#include "solver/stepping/ending.h"

#include <fmt/core.h>

#include <cmath>

namespace bracewall {

Ending Endings::reached_target() {
  return {Status::reached_target, "It reached its target."};
}

Ending Endings::interrupted() {
  return {Status::incomplete, "It was interrupted."};
}

Ending Endings::no_resistance() const {
  return {Status::mechanism, fmt::format("Structural failure: it offers no resistance to {}.",
                                         structure_.stages.back().name)};
}

Ending Endings::weakened(double peak_factor) const {
  return {
      Status::strength_lost,
      fmt::format("Structural failure: at a drift of {:.3g} % the load fell below {:g} % of "
                  "its peak of {:.4g} kN.",
                  drift_percent(), 100 * structure_.settings.stop_below, kilonewtons(peak_factor))};
}

Ending Endings::collapsed(const Stage& stage) const {
  if (!is_mechanism(stage) && stage.control == Control::load && stepper_.is_near_collapse()) {
    return {Status::strength_lost,
            fmt::format("Structural failure: at {:.4g} kN it has moved so far that it counts as "
                        "fallen. The load was still rising, so that is not a strength: read the "
                        "curve at a drift that you accept.",
                        kilonewtons(stepper_.carried()))};
  }
  return fell(stage, culprit() + " moves without limit.");
}

Ending Endings::buckled(const Stage& stage) const {
  return fell(stage, fmt::format("it buckles, and {} moves most.", culprit()));
}

Ending Endings::gave_up(const Stage& stage) const {
  return {Status::not_converged,
          fmt::format("Numerical failure: the solver found no equilibrium for {} {}, with the "
                      "largest unbalance at {}. This does not mean that the structure failed.",
                      stage.name, where(stage), culprit())};
}

bool Endings::is_last(const Stage& stage) const {
  return &stage == &structure_.stages.back();
}

bool Endings::is_mechanism(const Stage& stage) const {
  return !is_last(stage) || (stage.control == Control::load && stepper_.carried() == 0);
}

Ending Endings::fell(const Stage& stage, const std::string& cause) const {
  if (is_mechanism(stage)) {
    return {Status::mechanism,
            fmt::format("Structural failure: it cannot carry {} beyond a factor of {:.4g}; {}",
                        stage.name, stepper_.carried(), cause)};
  }
  if (stage.control == Control::load) {
    return {Status::strength_lost,
            fmt::format("Structural failure: it cannot carry more than {:.4g} kN; {}",
                        kilonewtons(stepper_.carried()), cause)};
  }
  return {Status::strength_lost,
          fmt::format("Structural failure: {} it can no longer carry the loads that are held; {}",
                      where(stage), cause)};
}

std::string Endings::culprit() const {
  return equations_.describe(stepper_.culprit());
}

std::string Endings::where(const Stage& stage) const {
  if (!is_last(stage)) return fmt::format("beyond a factor of {:.4g}", stepper_.carried());
  return fmt::format("beyond a drift of {:.3g} %", drift_percent());
}

double Endings::drift_percent() const {
  return 100 * stepper_.displacement() / structure_.drift_height;
}

double Endings::kilonewtons(double factor) const {
  return std::abs(factor * structure_.stages.back().load_per_factor) / 1000;
}

}  // namespace bracewall
