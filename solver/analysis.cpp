#include "solver/analysis.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>

#include "solver/recorder.h"
#include "solver/stepping/stepper.h"

namespace bracewall {
namespace {

struct Stop {
  Status status;
  std::string explanation;
};

/// How far a structure has been moved in one direction, and the largest load factor on the way.
struct Envelope {
  double reach = 0;
  double peak = 0;
};

/// A structure that is ready to be loaded. Building it refuses one that cannot be.
struct Prepared {
  explicit Prepared(const Structure& structure)
      : assembly(checked(structure)), stepper(with_unknowns(assembly), structure) {
    for (const Stage& stage : structure.stages) {
      if (stage.control != Control::load && !stepper.can_control(stage)) {
        throw Refusal(fmt::format(
            "in {}, the loads do not move the controlled freedom: it is held, or lies across them",
            stage.name));
      }
    }
  }

  static const Structure& checked(const Structure& structure) {
    require(!structure.stages.empty(), "a structure needs at least one stage");
    return structure;
  }

  static Assembly& with_unknowns(Assembly& assembly) {
    if (assembly.size() == 0) throw Refusal("every freedom of the structure is held");
    return assembly;
  }

  Assembly assembly;
  Stepper stepper;
};

class Analysis {
public:
  Analysis(const Structure& structure, Observer* observer)
      : structure_(structure),
        prepared_(structure),
        stepper_(prepared_.stepper),
        recorder_(structure, prepared_.assembly, observer),
        traced_(structure.settings.rows == Rows::traced) {
    for (const Stage& stage : structure.stages) {
      for (const Leg& leg : stage.path) total_steps_ += leg.steps;
    }
  }

  Trace run() {
    if (!traced_) recorder_.add_row({-1, 0, 0, 0, 0});
    for (stage_ = 0; stage_ < static_cast<int>(structure_.stages.size()) && !stop_; ++stage_) {
      run_stage();
    }
    if (offers_no_resistance()) {
      stop_ = {Status::mechanism, fmt::format("Structural failure: it offers no resistance to {}.",
                                              structure_.stages.back().name)};
    }
    const Stop stop = stop_.value_or(Stop{Status::reached_target, "It reached its target."});
    return recorder_.finish(stop.status, stop.explanation, stepper_.iterations());
  }

private:
  [[nodiscard]] const Stage& stage() const { return structure_.stages[stage_]; }
  [[nodiscard]] bool on_curve() const { return &stage() == &structure_.stages.back(); }
  [[nodiscard]] double kilonewtons(double factor) const {
    return std::abs(factor * stage().load_per_factor) / 1000;
  }

  void run_stage() {
    stepper_.begin_stage(stage());
    if (traced_ && on_curve()) add_row(0);
    if (stage().control == Control::automatic) add_load_increments();

    const auto kind =
        stage().control == Control::load ? Goal::Kind::factor : Goal::Kind::displacement;
    double start = 0;
    for (const Leg& leg : stage().path) {
      for (int step = 1; step <= leg.steps && !stop_; ++step) {
        ++steps_done_;
        const double target =
            step == leg.steps ? leg.target : start + (leg.target - start) * step / leg.steps;
        const bool passed = stage().control == Control::automatic &&
                            &leg == &stage().path.front() &&
                            std::abs(target) <= std::abs(stepper_.displacement());
        if (!passed) advance({kind, target});
      }
      start = leg.target;
    }
    if (stage().stresses_tendons && !stop_) {
      stepper_.anchor_tendons();
      recorder_.hold(stage_, 0);
    } else if (traced_ && !on_curve()) {
      recorder_.hold(stage_, stepper_.factor());
      if (stop_) add_row(stepper_.displacement());
    }
  }

  // Load increments resolve the stiff start of the curve, where the joints first slip. They end
  // when concrete passes its peak strain, or when an increment is not carried within one step.
  void add_load_increments() {
    constexpr int per_elastic_step = 4;
    const Leg& leg = stage().path.front();
    const double step = leg.target / leg.steps;
    const double increment = step / per_elastic_step / stepper_.flexibility();
    while (!recorder_.has_crushed() &&
           std::abs(stepper_.displacement() + 2 * step) < std::abs(leg.target)) {
      const double here = stepper_.displacement();
      if (!stepper_.try_load(stepper_.factor() + increment, std::min(here, here + step),
                             std::max(here, here + step))) {
        break;
      }
      recorder_.note_changes();
      note_resistance();
      add_row(stepper_.displacement());
      if (stop_if_asked()) return;
    }
    recorder_.note("control_switch", structure_.nodes[stage().measure.front().freedom.node]);
  }

  void advance(const Goal& goal) {
    const Equations& equations = prepared_.assembly.equations();
    const auto outcome = stepper_.advance(goal, [&](std::optional<int> jumped, bool at_goal) {
      recorder_.note_changes();
      note_resistance();
      if (jumped) recorder_.note("snap_back", equations.node(*jumped));
      if (traced_ ? !on_curve() : !at_goal) return true;
      const bool exact = at_goal && goal.kind == Goal::Kind::displacement;
      add_row(exact ? goal.value : stepper_.displacement());
      return !stop_if_weak() && !stop_if_asked();
    });

    if (outcome == Stepper::Outcome::collapsed) {
      stop_ = collapse(equations.describe(stepper_.culprit()) + " moves without limit.",
                       stepper_.is_near_collapse());
    } else if (outcome == Stepper::Outcome::buckled) {
      stop_ = collapse(
          fmt::format("it buckles, and {} moves most.", equations.describe(stepper_.culprit())),
          false);
    } else if (outcome == Stepper::Outcome::gave_up) {
      stop_ = {Status::not_converged,
               fmt::format("Numerical failure: the solver found no equilibrium for {} {}, with the "
                           "largest unbalance at {}. This does not mean that the structure failed.",
                           stage().name, where(), equations.describe(stepper_.culprit()))};
    }
  }

  [[nodiscard]] std::string where() const {
    if (!on_curve()) return fmt::format("beyond a factor of {:.4g}", stepper_.carried());
    return fmt::format("beyond a drift of {:.3g} %",
                       100 * stepper_.displacement() / structure_.drift_height);
  }

  [[nodiscard]] Stop collapse(const std::string& cause, bool was_still_rising) const {
    if (!on_curve() || (stage().control == Control::load && stepper_.carried() == 0)) {
      return {Status::mechanism,
              fmt::format("Structural failure: it cannot carry {} beyond a factor of {:.4g}; {}",
                          stage().name, stepper_.carried(), cause)};
    }
    if (stage().control == Control::load && was_still_rising) {
      return {Status::strength_lost,
              fmt::format("Structural failure: at {:.4g} kN it has moved so far that it counts as "
                          "fallen. The load was still rising, so that is not a strength: read the "
                          "curve at a drift that you accept.",
                          kilonewtons(stepper_.carried()))};
    }
    if (stage().control == Control::load) {
      return {Status::strength_lost,
              fmt::format("Structural failure: it cannot carry more than {:.4g} kN; {}",
                          kilonewtons(stepper_.carried()), cause)};
    }
    return {Status::strength_lost,
            fmt::format("Structural failure: {} it can no longer carry the loads that are held; {}",
                        where(), cause)};
  }

  /// The load factor, which is positive if the load acts the way that the structure has moved.
  [[nodiscard]] double resistance() const {
    return stepper_.factor() * std::copysign(1.0, stepper_.displacement() * stepper_.flexibility());
  }

  void note_resistance() {
    if (!on_curve() || stage().control == Control::load) return;
    either_way_ = {std::max(either_way_.reach, std::abs(stepper_.displacement())),
                   std::max(either_way_.peak, resistance())};
  }

  /// Only the envelope counts: a point further out than any before it in its direction.
  bool stop_if_weak() {
    if (!on_curve() || stage().control == Control::load) return false;
    const double displacement = stepper_.displacement();
    const double resistance = this->resistance();
    Envelope& envelope = envelopes_[displacement < 0 ? 1 : 0];
    if (std::abs(displacement) <= envelope.reach) return false;
    envelope = {std::abs(displacement), std::max(envelope.peak, resistance)};
    const double share = structure_.settings.stop_below;
    if (share == 0 || resistance >= share * envelope.peak || is_slack(envelope)) return false;
    stop_ = {Status::strength_lost,
             fmt::format("Structural failure: at a drift of {:.3g} % the load fell below {:g} % of "
                         "its peak of {:.4g} kN.",
                         100 * displacement / structure_.drift_height, 100 * share,
                         kilonewtons(envelope.peak))};
    return true;
  }

  /// The largest load is only the error of the iteration: it would have moved the elastic structure
  /// by next to nothing of what it moved. A wall that is cracked through by tension starts so.
  [[nodiscard]] bool is_slack(const Envelope& envelope) const {
    constexpr double next_to_nothing = 1e-8;
    constexpr double little =
        1e-4;  // enough if the load is also little beside those held, or the limit
    const bool is_little = stepper_.relative_load(envelope.peak) < little ||
                           envelope.peak * std::abs(structure_.stages.back().load_per_factor) <
                               structure_.settings.unbalance_limit.value_or(0);
    const double share = is_little ? little : next_to_nothing;
    return envelope.peak * std::abs(stepper_.flexibility()) < share * envelope.reach;
  }

  [[nodiscard]] bool offers_no_resistance() {
    if (stop_ && stop_->status != Status::strength_lost) return false;
    if (structure_.stages.back().control == Control::load || continues_a_push()) return false;
    const bool fell_at_once = stop_ && either_way_.reach == 0;
    return (fell_at_once || is_slack(either_way_)) && (traced_ || !resists_small_steps());
  }

  /// The last stage moves a displacement that an earlier one controlled. It may then begin on a
  /// plateau or a falling branch, where no more load is needed.
  [[nodiscard]] bool continues_a_push() {
    return std::any_of(
        structure_.stages.begin(), structure_.stages.end() - 1, [&](const Stage& earlier) {
          return earlier.control != Control::load &&
                 stepper_.can_control(
                     {.loads = structure_.stages.back().loads, .measure = earlier.measure});
        });
  }

  /// A brittle structure may have passed its peak and lost everything within its first step.
  [[nodiscard]] bool resists_small_steps() const {
    Structure probe = structure_;
    Stage& push = probe.stages.back();
    const auto first = std::ranges::find_if(push.path, [](Leg leg) { return leg.target != 0; });
    if (first == push.path.end()) return false;
    const double step = first->target / first->steps;
    push.control = Control::displacement;
    push.path = {{1e-4 * step, 1}, {1e-3 * step, 1}, {1e-2 * step, 1}, {1e-1 * step, 1}};
    probe.settings.rows = Rows::traced;
    const Status status = analyse(probe).status;
    return status == Status::reached_target || status == Status::strength_lost;
  }

  bool stop_if_asked() {
    if (!recorder_.wants_to_stop()) return false;
    stop_ = {Status::incomplete, "It was interrupted."};
    return true;
  }

  void add_row(double displacement) {
    recorder_.add_row({stage_, stepper_.factor(), displacement, stepper_.residual(),
                       static_cast<double>(steps_done_) / static_cast<double>(total_steps_)});
  }

  const Structure& structure_;
  Prepared prepared_;
  Stepper& stepper_;
  Recorder recorder_;
  bool traced_;
  int stage_ = 0;
  long steps_done_ = 0;
  long total_steps_ = 0;
  std::array<Envelope, 2> envelopes_;  ///< pushed and pulled
  Envelope either_way_;                ///< over all states of the last stage, rows or not
  std::optional<Stop> stop_;
};

}  // namespace

int check_structure(const Structure& structure) {
  return Prepared(structure).assembly.size();
}

Trace analyse(const Structure& structure, Observer* observer) {
  return Analysis(structure, observer).run();
}

}  // namespace bracewall
