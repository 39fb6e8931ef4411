#include "tools/calibrate/search.h"

#include <cminpack.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

namespace bracewall::calibration {
namespace {

/// A share of the bounds. Much less would be lost in the steps of the analysis.
constexpr double difference_step = 0.004;

std::vector<std::size_t> free_parameters(std::size_t count, std::optional<std::size_t> held) {
  std::vector<std::size_t> indices;
  for (std::size_t j = 0; j < count; ++j) {
    if (j != held) indices.push_back(j);
  }
  return indices;
}

/// The problem as MINPACK sees it: position = (1 + sin angle) / 2. Its rows are the readings, then
/// one pull and one curvature for each parameter that is free.
class Problem {
public:
  Problem(Trials& trials, const Objective& objective, const Point& start,
          std::optional<std::size_t> held)
      : trials_(trials),
        objective_(objective),
        start_(start),
        held_(held),
        free_(free_parameters(start.size(), held)),
        readings_(objective.misfit.size()) {}

  [[nodiscard]] std::size_t columns() const { return free_.size(); }
  [[nodiscard]] std::size_t rows() const { return readings_ + 2 * columns(); }

  /// MINPACK measures its steps against the size of the unknowns, so they are kept away from zero.
  /// They also start `margin` inside a bound, where the sine has a slope.
  [[nodiscard]] std::vector<double> first_angles(double margin) const {
    std::vector<double> angles;
    angles.reserve(columns());
    for (const std::size_t j : free_) {
      angles.push_back(2 * std::numbers::pi +
                       std::asin(2 * std::clamp(start_[j], margin, 1 - margin) - 1));
    }
    return angles;
  }

  const Trial& trial_at(const double* angles) {
    Point point = start_;
    for (std::size_t j = 0; j < columns(); ++j) point[free_[j]] = (1 + std::sin(angles[j])) / 2;
    return trials_.run_one(point);
  }

  static int call(void* self, int /*rows*/, int /*columns*/, const double* angles,
                  double* residuals, double* rates, int /*stride*/, int request) {
    Problem& problem = *static_cast<Problem*>(self);
    try {
      if (request == 1) problem.fill_residuals(angles, residuals);
      if (request == 2) problem.fill_rates(angles, residuals, rates);
      return 0;
    } catch (...) {
      problem.error = std::current_exception();  // it may not pass through C
      return -1;
    }
  }

  std::exception_ptr error;

private:
  void fill_residuals(const double* angles, double* residuals) {
    const Trial& trial = trial_at(angles);
    std::fill_n(residuals, rows(), trial.failed() ? 1e30 : 0.0);
    if (trial.failed()) return;
    std::ranges::copy(objective_.misfit.residuals(trial), residuals);
    for (std::size_t j = 0; j < columns(); ++j) {
      residuals[readings_ + j] =
          Objective::pull * (trial.point[free_[j]] - objective_.home[free_[j]]);
    }
  }

  void fill_rates(const double* angles, const double* residuals, double* rates) {
    std::vector<std::vector<double>> slopes =
        jacobian(trials_, objective_.misfit, trial_at(angles), held_);
    for (std::size_t j = 0; j < columns(); ++j) {
      std::vector<double>& slope = slopes[j];
      slope.resize(rows());
      slope[readings_ + j] = Objective::pull;
      const double gradient = std::inner_product(slope.begin(), slope.end(), residuals, 0.0);
      double* column = rates + j * rows();
      for (std::size_t i = 0; i < rows(); ++i) column[i] = slope[i] * std::cos(angles[j]) / 2;
      // At a bound the sine is flat, and only its curvature tells the method where to stop.
      column[readings_ + columns() + j] =
          std::sqrt(std::max(0.0, -gradient * std::sin(angles[j]) / 2));
    }
  }

  Trials& trials_;
  const Objective& objective_;
  const Point& start_;
  std::optional<std::size_t> held_;
  std::vector<std::size_t> free_;
  std::size_t readings_;
};

}  // namespace

double Objective::operator()(const Trial& trial) const {
  if (trial.point.empty()) return std::numeric_limits<double>::infinity();
  double sum = misfit.chi_square(trial);
  for (std::size_t j = 0; j < home.size(); ++j) {
    sum += std::pow(pull * (trial.point[j] - home[j]), 2);
  }
  return sum;
}

std::vector<std::vector<double>> jacobian(Trials& trials, const Misfit& misfit, const Trial& at,
                                          std::optional<std::size_t> held) {
  const std::vector<std::size_t> indices = free_parameters(at.point.size(), held);
  const auto moved = [&](std::size_t j, double way) {
    Point point = at.point;
    point[j] = std::clamp(point[j] + (point[j] < 0.5 ? way : -way) * difference_step, 0.0, 1.0);
    return point;
  };
  std::vector<Point> points;
  points.reserve(indices.size());
  for (const std::size_t j : indices) points.push_back(moved(j, 1));
  const std::vector<const Trial*> neighbours = trials.run(points);

  const std::vector<double> rates = misfit.rates(at);
  std::vector columns(indices.size(), std::vector<double>(misfit.size()));
  for (std::size_t k = 0; k < indices.size(); ++k) {
    const std::size_t j = indices[k];
    const Trial& other = neighbours[k]->failed() ? trials.run_one(moved(j, -1)) : *neighbours[k];
    const double step = other.point[j] - at.point[j];
    if (other.failed() || step == 0) continue;
    for (std::size_t i = 0; i < misfit.size(); ++i) {
      columns[k][i] = rates[i] * (other.computed[i] - at.computed[i]) / step;
    }
  }
  return columns;
}

const Trial& descend(Trials& trials, const Objective& objective, const Point& start,
                     Descent descent) {
  Problem problem(trials, objective, start, descent.held);
  std::vector<double> angles = problem.first_angles(descent.first_step * descent.first_step / 10);
  const Trial& first = problem.trial_at(angles.data());
  if (first.failed() || angles.empty()) return first;

  const int rows = static_cast<int>(problem.rows());
  const int columns = static_cast<int>(problem.columns());
  // MINPACK's limits on a step are shares of the norm of the unknowns, which are near 2π each.
  const double norm = 2 * std::numbers::pi * std::sqrt(columns);
  constexpr double least_step = 3e-4;
  constexpr double no_gradient_test = 0;
  constexpr int given_scales = 2;
  constexpr int no_printing = 0;
  std::vector<double> residuals(rows);
  std::vector<double> rates(problem.rows() * problem.columns());
  std::vector<double> scales(columns, 1.0);
  std::vector<int> pivots(columns);
  std::vector work(4, std::vector<double>(columns));
  std::vector<double> work_on_rows(rows);
  int evaluations = 0;
  int jacobians = 0;
  lmder(Problem::call, &problem, rows, columns, angles.data(), residuals.data(), rates.data(), rows,
        descent.tolerance, least_step / norm, no_gradient_test, descent.step_limit, scales.data(),
        given_scales, 2 * descent.first_step / norm, no_printing, &evaluations, &jacobians,
        pivots.data(), work[0].data(), work[1].data(), work[2].data(), work[3].data(),
        work_on_rows.data());
  if (problem.error) std::rethrow_exception(problem.error);
  return problem.trial_at(angles.data());
}

const Trial& best_trial(const Trials& trials, const Objective& objective) {
  return std::ranges::min_element(trials.all(), {},
                                  [&](const auto& entry) { return objective(entry.second); })
      ->second;
}

}  // namespace bracewall::calibration
