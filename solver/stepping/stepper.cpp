#include "solver/stepping/stepper.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solver/stepping/relaxation.h"

namespace bracewall {
namespace {

constexpr int most_iterations = 60;
constexpr double round_off = 1e-10;

// A movement this many times the elastic one to the stage's furthest target is a collapse.
constexpr double collapse_under_load = 1e4;
constexpr double collapse_under_displacement = 1e2;

constexpr double furthest_extrapolation = 100;  // times the last increment
constexpr double sudden_share = 0.03;           // of the peak load, lost within a step
constexpr double sudden_over_expected = 10;     // a step's movement, over the predicted one
constexpr double sudden_over_total = 0.2;       // and over all the movement before it
constexpr double shortfall_near_peak = 0.005;   // of the predicted load
constexpr double steps_per_load_increment = 4;  // the furthest that a load increment may move

}  // namespace

Stepper::Stepper(Assembly& assembly, const Structure& structure)
    : assembly_(assembly),
      settings_(structure.settings),
      balance_(assembly, structure),
      iteration_(balance_, assembly.equations(), !structure.joints.empty()),
      buckling_(structure, assembly, balance_),
      point_{VectorXd::Zero(assembly.size())} {}

bool Stepper::can_control(const Stage& stage) {
  const VectorXd shape = iteration_.elastic_response(assembly_.reduce(stage.loads));
  const VectorXd measure = assembly_.reduce(stage.measure);
  return std::abs(measure.dot(shape)) > round_off * measure.norm() * shape.norm();
}

void Stepper::begin_stage(const Stage& stage) {
  balance_.begin_stage(stage, point_);
  previous_.reset();
  curvature_.forget();
  peak_factor_ = 0;
  elastic_shape_ = iteration_.elastic_response(balance_.pattern());

  double furthest = 0;
  for (const Leg& leg : stage.path) furthest = std::max(furthest, std::abs(leg.target));
  const double unit_movement = balance_.movement(elastic_shape_);
  const double far = stage.control == Control::load ? collapse_under_load * furthest * unit_movement
                                                    : collapse_under_displacement * furthest *
                                                          unit_movement / std::abs(flexibility());
  collapse_movement_ = settings_.collapse_movement.value_or(
      std::max({collapse_movement_, balance_.size_of_structure(), far}));
}

void Stepper::anchor_tendons() {
  assembly_.anchor_tendons();
  point_.factor = 0;
  balance_.evaluate(point_.unknowns);
}

Stepper::Outcome Stepper::advance(const Goal& goal, const Listener& listener) {
  Subdivision step(position(goal.kind, point_), goal);
  while (!step.is_complete()) {
    Trial trial = predict(step.part());
    const Finding finding = iterate(trial, step);
    switch (judge(trial, finding, step)) {
      case Verdict::cut:
        cut(step);
        continue;
      case Verdict::relax:
        if (const Outcome outcome = relax(trial); outcome != Outcome::reached) {
          return retreat(outcome);
        }
        break;
      case Verdict::commit:
        break;
    }
    if (listener(commit(trial, step)) == Reply::stop) return Outcome::stopped;
  }
  return Outcome::reached;
}

Stepper::Trial Stepper::predict(const Goal& goal) const {
  if (const auto guess = guess_by_trend(goal)) return {goal, Basis::trend, *guess, *guess};
  const Point guess = guess_elastically(goal);
  return {goal, Basis::elastic, guess, guess};
}

// The matrix in hand serves only along a trend, and the path's curvature only in whole steps too.
Stepper::Finding Stepper::iterate(Trial& trial, const Subdivision& step) {
  if (trial.basis == Basis::elastic) iteration_.discard_matrix();
  if (trial.basis == Basis::elastic || !step.is_whole()) curvature_.forget();
  curvature_.add_to(trial.found.unknowns);
  const Iteration::Limits limits{most_iterations, collapse_movement_};
  return iteration_.solve(trial.goal, point_.unknowns, limits, trial.found) && !buckles(trial)
             ? Finding::equilibrium
             : Finding::nothing;
}

// A jump may be a false equilibrium, so it is believed only once the finest cut still shows it, and
// is then followed by relaxation. A peak within the finest cut is as near as it will be found.
Stepper::Verdict Stepper::judge(const Trial& trial, Finding finding,
                                const Subdivision& step) const {
  if (finding == Finding::nothing || jumps(trial)) {
    return step.can_halve() ? Verdict::cut : Verdict::relax;
  }
  return step.can_halve() && misses_peak(trial) ? Verdict::cut : Verdict::commit;
}

// Where only whole steps are rows, the last row is the state before a step's first cut.
void Stepper::cut(Subdivision& step) {
  if (settings_.rows == Rows::listed && step.is_whole()) save();
  step.halve();
  iteration_.discard_matrix();
}

// Where every part is a row, the last row is the state before the viscous steps.
Stepper::Outcome Stepper::relax(Trial& trial) {
  if (settings_.rows == Rows::traced) save();
  const Point start = guess_elastically(trial.goal);
  trial.found = start;
  const Relaxed relaxed = bracewall::relax(balance_, iteration_, trial.goal, point_.unknowns,
                                           collapse_movement_, trial.found);
  if (relaxed == Relaxed::collapsed || buckling_.topples(trial.found.unknowns - start.unknowns)) {
    culprit_ = balance_.most_moved(trial.found.unknowns - point_.unknowns);
    return Outcome::collapsed;
  }
  if (relaxed == Relaxed::gave_up) {
    culprit_ = balance_.most_unbalanced();
    return Outcome::gave_up;
  }
  return buckles(trial) ? Outcome::buckled : Outcome::reached;
}

Stepper::Outcome Stepper::retreat(Outcome failure) {
  carried_ = point_.factor;
  assembly_.restore();
  point_ = saved_;
  return failure;
}

Stepper::Arrival Stepper::commit(const Trial& trial, Subdivision& step) {
  VectorXd miss = trial.found.unknowns - trial.guess.unknowns;
  const auto jumped = jumps(trial) ? std::optional(balance_.most_moved(miss)) : std::nullopt;
  move_to(trial.found);
  if (jumped) previous_.reset();
  curvature_.learn(std::move(miss));
  step.complete_part();
  return {jumped, step.is_complete()};
}

bool Stepper::try_load(double factor, double least, double most) {
  Trial trial = predict({Goal::Kind::factor, factor});
  const double step_movement =
      (most - least) / std::abs(flexibility()) * balance_.movement(elastic_shape_);
  const double furthest =
      balance_.travel(point_.unknowns) + steps_per_load_increment * step_movement;
  const Iteration::Limits limits{most_iterations / 2, furthest};
  if (!iteration_.solve(trial.goal, point_.unknowns, limits, trial.found)) return false;
  const double reached = balance_.displacement(trial.found.unknowns);
  if (reached <= least || reached >= most || buckles(trial)) return false;
  move_to(trial.found);
  return true;
}

bool Stepper::is_near_collapse() const {
  constexpr double most = 0.8;
  return balance_.travel(point_.unknowns) > most * collapse_movement_;
}

double Stepper::position(Goal::Kind kind, const Point& point) const {
  return kind == Goal::Kind::factor ? point.factor : balance_.displacement(point.unknowns);
}

// It repeats the last increment, if that was smooth and the goal lies ahead of it.
std::optional<Point> Stepper::guess_by_trend(const Goal& goal) const {
  if (!previous_) return std::nullopt;
  const double here = position(goal.kind, point_);
  const double ratio = (goal.value - here) / (here - position(goal.kind, *previous_));
  if (!(ratio > 0 && ratio < furthest_extrapolation)) return std::nullopt;
  return Point{point_.unknowns + ratio * (point_.unknowns - previous_->unknowns),
               point_.factor + ratio * (point_.factor - previous_->factor)};
}

Point Stepper::guess_elastically(const Goal& goal) const {
  const double here = position(goal.kind, point_);
  const double added = (goal.value - here) / (goal.kind == Goal::Kind::factor ? 1 : flexibility());
  return {point_.unknowns + added * elastic_shape_, point_.factor + added};
}

// A sudden loss of load, or under load control a sudden movement.
bool Stepper::jumps(const Trial& trial) const {
  const auto& [goal, basis, guess, found] = trial;
  if (goal.kind == Goal::Kind::factor) {
    const double moved = balance_.movement(found.unknowns - point_.unknowns);
    return moved > sudden_over_expected * balance_.movement(guess.unknowns - point_.unknowns) &&
           moved > sudden_over_total * balance_.movement(point_.unknowns);
  }
  const double push = std::copysign(1.0, (goal.value - displacement()) * flexibility());
  return push * (point_.factor - found.factor) > sudden_share * peak_factor_ && peak_factor_ > 0;
}

// The load falls well short of its trend near the peak, so a higher point may lie within the step.
bool Stepper::misses_peak(const Trial& trial) const {
  const double expected = std::abs(trial.guess.factor);
  return settings_.rows == Rows::traced && trial.goal.kind == Goal::Kind::displacement &&
         trial.basis == Basis::trend && expected > peak_factor_ &&
         expected - std::abs(trial.found.factor) > shortfall_near_peak * expected;
}

bool Stepper::buckles(const Trial& trial) {
  if (!buckling_.is_possible()) return false;
  if (trial.goal.kind == Goal::Kind::factor) iteration_.discard_matrix();
  const std::optional<int> moved = buckling_.find(trial.goal.kind, trial.found);
  culprit_ = moved.value_or(culprit_);
  return moved.has_value();
}

// `found` must be the last trial.
void Stepper::move_to(const Point& found) {
  residual_ = balance_.relative_residual();
  balance_.commit();
  previous_ = std::exchange(point_, found);
  peak_factor_ = std::max(peak_factor_, std::abs(found.factor));
}

void Stepper::save() {
  balance_.evaluate(point_.unknowns);
  assembly_.save();
  saved_ = point_;
}

}  // namespace bracewall
