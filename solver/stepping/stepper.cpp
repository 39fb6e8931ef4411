#include "solver/stepping/stepper.h"

#include <algorithm>
#include <cmath>

#include "solver/stepping/relaxation.h"

namespace bracewall {
namespace {

constexpr int finest_cut = 16;  // parts of a step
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

double Stepper::position(Goal::Kind kind, const Point& point) const {
  return kind == Goal::Kind::factor ? point.factor : balance_.displacement(point.unknowns);
}

bool Stepper::continues(const Goal& goal) const {
  if (!previous_) return false;
  const double here = position(goal.kind, point_);
  const double ratio = (goal.value - here) / (here - position(goal.kind, *previous_));
  return ratio > 0 && ratio < furthest_extrapolation;
}

// It repeats the last increment. After a reversal or a jump, it assumes an elastic one.
Point Stepper::predict(const Goal& goal, bool extrapolate) const {
  const double here = position(goal.kind, point_);
  if (extrapolate) {
    const double ratio = (goal.value - here) / (here - position(goal.kind, *previous_));
    return {point_.unknowns + ratio * (point_.unknowns - previous_->unknowns),
            point_.factor + ratio * (point_.factor - previous_->factor)};
  }
  const double added = (goal.value - here) / (goal.kind == Goal::Kind::factor ? 1 : flexibility());
  return {point_.unknowns + added * elastic_shape_, point_.factor + added};
}

// A sudden loss of load, or under load control a sudden movement. It may be a false equilibrium, so
// it is believed only once the finest cut still shows it.
bool Stepper::jumps(const Goal& goal, const Point& guess, const Point& found) const {
  if (goal.kind == Goal::Kind::factor) {
    const double moved = balance_.movement(found.unknowns - point_.unknowns);
    return moved > sudden_over_expected * balance_.movement(guess.unknowns - point_.unknowns) &&
           moved > sudden_over_total * balance_.movement(point_.unknowns);
  }
  const double push = std::copysign(1.0, (goal.value - displacement()) * flexibility());
  return push * (point_.factor - found.factor) > sudden_share * peak_factor_ && peak_factor_ > 0;
}

// The load falls well short of its trend near the peak, so a higher point may lie within the step.
bool Stepper::misses_peak(const Goal& goal, const Point& guess, const Point& found) const {
  return settings_.rows == Rows::traced && goal.kind == Goal::Kind::displacement &&
         std::abs(guess.factor) > peak_factor_ &&
         std::abs(guess.factor) - std::abs(found.factor) >
             shortfall_near_peak * std::abs(guess.factor);
}

bool Stepper::buckles(const Goal& goal, const Point& found) {
  if (!buckling_.is_possible()) return false;
  if (goal.kind == Goal::Kind::factor) iteration_.discard_matrix();
  const std::optional<int> moved = buckling_.find(goal.kind, found);
  culprit_ = moved.value_or(culprit_);
  return moved.has_value();
}

Stepper::Outcome Stepper::relax_to(const Goal& goal, Point& found) {
  const Point guess = predict(goal, false);
  found = guess;
  const Relaxed relaxed =
      relax(balance_, iteration_, goal, point_.unknowns, collapse_movement_, found);
  const bool toppled = buckling_.topples(found.unknowns - guess.unknowns);
  if (relaxed == Relaxed::at_rest && !toppled)
    return buckles(goal, found) ? Outcome::buckled : Outcome::reached;
  const bool collapsed = relaxed == Relaxed::collapsed || toppled;
  culprit_ = collapsed ? balance_.most_moved(found.unknowns - point_.unknowns)
                       : balance_.most_unbalanced();
  return collapsed ? Outcome::collapsed : Outcome::gave_up;
}

void Stepper::accept(const Point& found, bool smooth) {
  residual_ = balance_.relative_residual();
  balance_.commit();
  previous_ = smooth ? std::optional(point_) : std::nullopt;
  point_ = found;
  peak_factor_ = std::max(peak_factor_, std::abs(found.factor));
}

Stepper::Outcome Stepper::advance(const Goal& goal, const Listener& listener) {
  const double start = position(goal.kind, point_);
  bool saved = false;
  int stride = finest_cut;
  for (int done = 0; done < finest_cut;) {
    const int next = done + stride;
    const Goal part{goal.kind, next == finest_cut
                                   ? goal.value
                                   : start + (goal.value - start) * next / finest_cut};
    const bool extrapolate = continues(part);
    if (!extrapolate) iteration_.discard_matrix();
    const Point guess = predict(part, extrapolate);
    Point found = guess;
    if (!extrapolate || stride < finest_cut) curvature_.forget();
    curvature_.add_to(found.unknowns);
    const bool converged =
        iteration_.solve(part, point_.unknowns, {most_iterations, collapse_movement_}, found) &&
        !buckles(part, found);
    const bool good = converged && !jumps(part, guess, found) &&
                      !(extrapolate && misses_peak(part, guess, found));

    // A failure returns to the last row: this state if every part is a row, else the step's start.
    if (!good && (!saved || settings_.rows == Rows::traced)) {
      save();
      saved = true;
    }
    if (!good && stride > 1) {
      stride /= 2;
      iteration_.discard_matrix();
      continue;
    }
    if (!good && (!converged || jumps(part, guess, found))) {
      const Outcome outcome = relax_to(part, found);
      if (outcome != Outcome::reached) {
        carried_ = point_.factor;
        restore();
        return outcome;
      }
    } else if (!good) {
      // Only a peak may have been missed, and no finer cut is left. Saving replaced the trial.
      balance_.evaluate(found.unknowns);
    }

    std::optional<int> jumped;
    if (jumps(part, guess, found)) jumped = balance_.most_moved(found.unknowns - guess.unknowns);
    accept(found, !jumped);
    curvature_.learn(found.unknowns - guess.unknowns);
    done = next;
    if (!listener(jumped, done == finest_cut)) return Outcome::stopped;
    if (done % (2 * stride) == 0) stride *= 2;
  }
  return Outcome::reached;
}

bool Stepper::try_load(double factor, double least, double most) {
  const Goal goal{Goal::Kind::factor, factor};
  Point found = predict(goal, continues(goal));
  const double step_movement =
      (most - least) / std::abs(flexibility()) * balance_.movement(elastic_shape_);
  const double furthest =
      balance_.travel(point_.unknowns) + steps_per_load_increment * step_movement;
  if (!iteration_.solve(goal, point_.unknowns, {most_iterations / 2, furthest}, found)) {
    return false;
  }
  const double reached = balance_.displacement(found.unknowns);
  if (reached <= least || reached >= most || buckles(goal, found)) return false;
  accept(found, true);
  return true;
}

bool Stepper::is_near_collapse() const {
  constexpr double most = 0.8;
  return balance_.travel(point_.unknowns) > most * collapse_movement_;
}

void Stepper::save() {
  balance_.evaluate(point_.unknowns);
  assembly_.save();
  saved_ = point_;
}

void Stepper::restore() {
  assembly_.restore();
  point_ = saved_;
}

}  // namespace bracewall
