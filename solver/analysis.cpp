#include "solver/analysis.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>

#include "solver/recorder.h"
#include "solver/stepping/ending.h"
#include "solver/stepping/resistance.h"
#include "solver/stepping/stepper.h"

namespace bracewall {
namespace {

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

/// A brittle structure may pass its peak and lose everything within its first step. This pushes it
/// by small shares of that step. The probe's rows are traced, so it is not probed in its turn.
bool resists_small_steps(Structure probe) {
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

/// Each of its steps returns the ending that it came to, or nothing if the analysis goes on.
class Analysis {
public:
  Analysis(const Structure& structure, Observer* observer)
      : structure_(structure),
        prepared_(structure),
        stepper_(prepared_.stepper),
        recorder_(structure, prepared_.assembly, observer),
        resistance_(structure, stepper_),
        endings_(structure, prepared_.assembly.equations(), stepper_) {
    for (const Stage& stage : structure.stages) {
      for (const Leg& leg : stage.path) total_steps_ += leg.steps;
    }
  }

  Trace run() {
    if (!is_traced()) recorder_.add_row({-1, 0, 0, 0, 0});
    Ending ending = run_stages();
    if (offered_no_resistance(ending.status)) ending = endings_.no_resistance();
    return recorder_.finish(ending.status, ending.explanation, stepper_.iterations());
  }

private:
  [[nodiscard]] const Stage& stage() const { return structure_.stages[stage_]; }
  [[nodiscard]] bool is_traced() const { return structure_.settings.rows == Rows::traced; }
  [[nodiscard]] bool on_curve() const { return &stage() == &structure_.stages.back(); }
  [[nodiscard]] bool is_pushed() const { return on_curve() && stage().control != Control::load; }

  Ending run_stages() {
    for (stage_ = 0; stage_ < std::ssize(structure_.stages); ++stage_) {
      begin_stage();
      if (const std::optional<Ending> ending = follow_path()) {
        abandon_stage();
        return *ending;
      }
      complete_stage();
    }
    return Endings::reached_target();
  }

  void begin_stage() {
    stepper_.begin_stage(stage());
    if (is_traced() && on_curve()) add_row(0);
  }

  void complete_stage() {
    if (stage().stresses_tendons) {
      stepper_.anchor_tendons();
      recorder_.hold(stage_, 0);
    } else if (is_traced() && !on_curve()) {
      recorder_.hold(stage_, stepper_.factor());
    }
  }

  /// A stage that has no rows of its own gets one for the state in which the analysis ended.
  void abandon_stage() {
    if (!is_traced() || on_curve()) return;
    recorder_.hold(stage_, stepper_.factor());
    add_row(stepper_.displacement());
  }

  std::optional<Ending> follow_path() {
    if (stage().control == Control::automatic) {
      if (auto ending = add_load_increments()) return ending;
    }
    const auto kind =
        stage().control == Control::load ? Goal::Kind::factor : Goal::Kind::displacement;
    double start = 0;
    for (const Leg& leg : stage().path) {
      for (int step = 1; step <= leg.steps; ++step) {
        ++steps_done_;
        const double target =
            step == leg.steps ? leg.target : start + (leg.target - start) * step / leg.steps;
        if (load_increments_passed(leg, target)) continue;
        if (auto ending = advance({kind, target}, step == leg.steps)) return ending;
      }
      start = leg.target;
    }
    return std::nullopt;
  }

  // Load increments resolve the stiff start of the curve, where the joints first slip. They end
  // when concrete passes its peak strain, or when an increment is not carried within one step.
  std::optional<Ending> add_load_increments() {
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
      note_state();
      add_row(stepper_.displacement());
      if (recorder_.wants_to_stop()) return Endings::interrupted();
    }
    recorder_.note("control_switch", structure_.nodes[stage().measure.front().freedom.node]);
    return std::nullopt;
  }

  [[nodiscard]] bool load_increments_passed(const Leg& leg, double target) const {
    return stage().control == Control::automatic && &leg == &stage().path.front() &&
           std::abs(target) <= std::abs(stepper_.displacement());
  }

  std::optional<Ending> advance(const Goal& goal, bool is_turn) {
    std::optional<Ending> ending;
    const auto listener = [&](const Stepper::Arrival& arrival) {
      ending = record(arrival, goal, is_turn);
      return ending ? Stepper::Reply::stop : Stepper::Reply::go_on;
    };
    switch (stepper_.advance(goal, listener)) {
      case Stepper::Outcome::collapsed:
        return endings_.collapsed(stage());
      case Stepper::Outcome::buckled:
        return endings_.buckled(stage());
      case Stepper::Outcome::gave_up:
        return endings_.gave_up(stage());
      case Stepper::Outcome::reached:
      case Stepper::Outcome::stopped:
        break;
    }
    return ending;
  }

  std::optional<Ending> record(const Stepper::Arrival& arrival, const Goal& goal, bool is_turn) {
    note_state();
    if (arrival.jumped) {
      recorder_.note("snap_back", prepared_.assembly.equations().node(*arrival.jumped));
    }
    const bool is_row = is_traced() ? on_curve() : arrival.at_goal;
    if (!is_row) return std::nullopt;

    const bool exact = arrival.at_goal && goal.kind == Goal::Kind::displacement;
    add_row(exact ? goal.value : stepper_.displacement());
    if (is_pushed()) {
      if (const auto lost_peak = resistance_.note_row(is_turn && arrival.at_goal))
        return endings_.weakened(*lost_peak);
    }
    if (recorder_.wants_to_stop()) return Endings::interrupted();
    return std::nullopt;
  }

  void note_state() {
    recorder_.note_changes();
    if (is_pushed()) resistance_.note_state();
  }

  void add_row(double displacement) {
    recorder_.add_row({stage_, stepper_.factor(), displacement, stepper_.residual(),
                       static_cast<double>(steps_done_) / static_cast<double>(total_steps_)});
  }

  /// Whether a push that ended so only moved a mechanism.
  [[nodiscard]] bool offered_no_resistance(Status status) {
    if (status != Status::reached_target && status != Status::strength_lost) return false;
    if (structure_.stages.back().control == Control::load || continues_a_push()) return false;
    const bool fell_at_once = status == Status::strength_lost && !resistance_.has_moved();
    if (!fell_at_once && !resistance_.is_slack()) return false;
    return is_traced() || !resists_small_steps(structure_);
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

  const Structure& structure_;
  Prepared prepared_;
  Stepper& stepper_;
  Recorder recorder_;
  Resistance resistance_;
  Endings endings_;
  int stage_ = 0;
  long steps_done_ = 0;
  long total_steps_ = 0;
};

}  // namespace

int check_structure(const Structure& structure) {
  return Prepared(structure).assembly.size();
}

Trace analyse(const Structure& structure, Observer* observer) {
  return Analysis(structure, observer).run();
}

}  // namespace bracewall
