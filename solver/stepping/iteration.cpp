#include "solver/stepping/iteration.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "solver/stepping/stability.h"

namespace bracewall {
namespace {

// Slopes in the iteration matrix are at least this share of the initial ones. The share rises while
// corrections overshoot, as they do when slack members are about to bear.
constexpr double lowest_floor = 1e-6;
constexpr double highest_floor = 1e-2;
constexpr double floor_step = 10;
constexpr double overshot = 0.25;  // a correction that the line search cuts to less than this share

// The iterations on one factorisation, however cheap or dear a new one is.
constexpr double least_patience = 4;
constexpr double most_patience = 12;

// It has stalled once this many iterations fail to cut the residual tenfold.
constexpr int stalling_iterations = 8;
constexpr double stalling_gain = 10;

/// The larger the model, the more of these iterations one unsymmetric factorisation costs.
int iterations_before_coupled(long unknowns) {
  constexpr long least = 10;
  constexpr long most = 45;
  constexpr long unknowns_per_iteration = 100;
  return static_cast<int>(std::min(least + unknowns / unknowns_per_iteration, most));
}

}  // namespace

Iteration::Iteration(Balance& balance, const Equations& equations, bool has_friction)
    : balance_(balance),
      cholesky_(make_cholesky(balance.initial_stiffness())),
      acceleration_(equations.count()),
      floor_(lowest_floor),
      patience_(
          static_cast<int>(std::clamp(cholesky_->cost_in_solves(), least_patience, most_patience))),
      pattern_response_(VectorXd::Zero(equations.count())),
      residual_(equations.count()),
      correction_(equations.count()),
      start_(equations.count()) {
  refuse_mechanism(equations, balance.initial_stiffness(), *cholesky_);
  if (has_friction) coupled_.emplace(balance);
}

VectorXd Iteration::elastic_response(const VectorXd& forces) {
  has_matrix_ = false;
  if (first_elastic_ && first_elastic_->first == forces) return first_elastic_->second;
  if (!has_initial_matrix_ && !cholesky_->factorise(balance_.initial_stiffness())) {
    throw Refusal("the structure's stiffnesses differ too widely to be solved");
  }
  has_initial_matrix_ = true;
  VectorXd response(forces.size());
  cholesky_->solve(forces.data(), response.data());
  if (!first_elastic_) first_elastic_.emplace(forces, response);
  return response;
}

bool Iteration::factorise() {
  has_initial_matrix_ = false;
  while (!cholesky_->factorise(balance_.stiffness({.exact = false, .floor = floor_}))) {
    if (floor_ >= 1) return has_matrix_ = false;
    floor_ = std::min(floor_step * floor_step * floor_, 1.0);
  }
  acceleration_.forget();
  has_pattern_response_ = false;
  matrix_floor_ = floor_;
  return has_matrix_ = true;
}

// A spring that yields, unloads or goes slack changes the matrix by rank one. Smaller drifts of
// slope are left to the acceleration, the more so the larger the model.
bool Iteration::update_matrix() {
  constexpr double least_ratio = 1.03;  // between two slopes that count as different
  constexpr double changes_per_ratio = 500;
  const double most_changes = cholesky_->cost_in_changes();
  const double ratio = least_ratio + most_changes / changes_per_ratio;
  const RankOneChanges& found =
      balance_.slope_changes({.exact = false, .floor = matrix_floor_}, ratio);
  if (found.changes.empty()) return true;
  acceleration_.forget();
  has_pattern_response_ = false;
  return static_cast<double>(found.changes.size()) <= most_changes && cholesky_->update(found);
}

double Iteration::find_correction(const Goal& goal, const Point& point) {
  residual_ = balance_.residual();
  if (goal.kind == Goal::Kind::displacement && !has_pattern_response_) {
    cholesky_->solve({{residual_.data(), correction_.data()},
                      {balance_.pattern().data(), pattern_response_.data()}});
    has_pattern_response_ = true;
  } else {
    cholesky_->solve(residual_.data(), correction_.data());
  }
  double added_factor = 0;
  if (goal.kind == Goal::Kind::displacement) {
    // Batoz and Dhatt (1979): add as much load as keeps the controlled displacement where it is.
    added_factor = -balance_.measure().dot(correction_) / balance_.measure().dot(pattern_response_);
    correction_ += added_factor * pattern_response_;
    residual_ += added_factor * balance_.pattern();
  }
  acceleration_.improve(point.unknowns, residual_, correction_);
  return point.factor + added_factor;
}

double Iteration::search_line(double factor, double longest, Point& point) {
  constexpr int most_trials = 12;
  constexpr double flat_enough = 0.5;  // of the first slope
  constexpr double growth = 3;         // of a step that falls short
  constexpr double margin = 0.1;       // of the bracket, kept clear at each end
  const double first_slope = correction_.dot(residual_);
  start_ = point.unknowns;

  struct Trial {
    double step;
    double slope;
  };
  Trial short_of{0, first_slope};
  Trial past{0, 0};
  double step = std::min(1.0, longest);
  for (int trial = 1;; ++trial) {
    point.unknowns = start_ + step * correction_;
    balance_.evaluate(point.unknowns);
    const double slope = balance_.slope(correction_, factor);
    if (!(std::abs(slope) > flat_enough * first_slope) || trial == most_trials) return step;
    (slope > 0 ? short_of : past) = {step, slope};
    if (past.step == 0) {
      if (step >= longest) return step;
      step = std::min(growth * step, longest);
    } else {
      const double secant = short_of.slope / (short_of.slope - past.slope);
      step = short_of.step + std::clamp(secant, margin, 1 - margin) * (past.step - short_of.step);
    }
  }
}

bool Iteration::try_coupled(const Goal& goal, const VectorXd& origin, const Limits& limits,
                            Point& point) {
  if (!coupled_ || !coupled_->takes_this_chance()) return false;
  has_matrix_ = false;
  if (coupled_->solve({goal, limits.good_enough, balance_.movement(nearest_miss_.unknowns - origin),
                       balance_.measure().dot(pattern_response_)},
                      nearest_miss_, count_)) {
    point = nearest_miss_;
    return true;
  }
  balance_.evaluate(point.unknowns);
  balance_.settle(goal, point);
  return false;
}

bool Iteration::solve(const Goal& goal, const VectorXd& origin, const Limits& limits,
                      Point& point) {
  acceleration_.forget();
  balance_.evaluate(point.unknowns);
  int on_this_matrix = 0;
  double least_residual = std::numeric_limits<double>::infinity();
  double next_mark = least_residual;  // the residual that will count as progress
  int last_progress = 0;
  bool tried_coupled = false;
  for (int iteration = 0;; ++iteration) {
    balance_.settle(goal, point);
    if (balance_.converged(point.unknowns)) return true;
    const double residual = balance_.relative_residual();
    if (residual <= limits.good_enough) return true;
    if (iteration == limits.iterations || std::isnan(residual)) return false;
    if (balance_.travel(point.unknowns) > limits.travel) return false;
    if (coupled_ && (iteration == 0 || residual < least_residual)) {
      least_residual = residual;
      nearest_miss_ = point;
    }
    if (residual < next_mark) {
      next_mark = residual / stalling_gain;
      last_progress = iteration;
    }
    if (!tried_coupled && iteration >= iterations_before_coupled(origin.size()) &&
        iteration - last_progress >= stalling_iterations) {
      tried_coupled = true;
      if (try_coupled(goal, origin, limits, point)) return true;
    }

    if (!has_matrix_ || on_this_matrix >= patience_ || !update_matrix()) {
      if (!factorise()) return false;
      on_this_matrix = 0;
    }
    ++on_this_matrix;
    ++count_;
    const double factor = find_correction(goal, point);

    // No correction moves a node much further than the step has so far. That keeps the iteration
    // from leaping over the nearest equilibrium to a distant, crushed one.
    start_ = point.unknowns - origin;
    const double longest = balance_.movement(start_) / balance_.movement(correction_);
    if (!(longest > 0)) return false;
    const double step = search_line(factor, longest, point);

    if (step < overshot && step < longest) {
      if (on_this_matrix == 1) floor_ = std::min(floor_step * floor_, highest_floor);
      has_matrix_ = false;
    } else if (on_this_matrix == 1 && step >= 1) {
      floor_ = std::max(floor_ / floor_step, lowest_floor);
    }
  }
}

}  // namespace bracewall
