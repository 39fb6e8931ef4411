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
constexpr int step_limit = 30;

/// The problem as MINPACK sees it: position = (1 + sin angle) / 2. Its rows are the readings, then
/// one pull and one curvature for each parameter.
class Problem {
public:
  Problem(Trials& trials, const Objective& objective)
      : trials_(trials), objective_(objective), readings_(objective.misfit.size()) {}

  [[nodiscard]] std::size_t columns() const { return objective_.home.size(); }
  [[nodiscard]] std::size_t rows() const { return readings_ + 2 * columns(); }

  const Trial& trial_at(const double* angles) {
    Point point(columns());
    for (std::size_t j = 0; j < columns(); ++j) point[j] = (1 + std::sin(angles[j])) / 2;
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
      residuals[readings_ + j] = Objective::pull * (trial.point[j] - objective_.home[j]);
    }
  }

  void fill_rates(const double* angles, const double* residuals, double* rates) {
    std::vector<std::vector<double>> slopes =
        jacobian(trials_, objective_.misfit, trial_at(angles));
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
  std::size_t readings_;
};

}  // namespace

double Objective::operator()(const Trial& trial) const {
  if (trial.point.empty()) return std::numeric_limits<double>::infinity();
  double sum = misfit.chi_square(trial);
  for (std::size_t j = 0; j < home.size(); ++j)
    sum += std::pow(pull * (trial.point[j] - home[j]), 2);
  return sum;
}

std::vector<std::vector<double>> jacobian(Trials& trials, const Misfit& misfit, const Trial& at) {
  const std::size_t count = at.point.size();
  const auto moved = [&](std::size_t j, double way) {
    Point point = at.point;
    point[j] = std::clamp(point[j] + (point[j] < 0.5 ? way : -way) * difference_step, 0.0, 1.0);
    return point;
  };
  std::vector<Point> points;
  for (std::size_t j = 0; j < count; ++j) points.push_back(moved(j, 1));
  const std::vector<const Trial*> neighbours = trials.run(points);

  const std::vector<double> rates = misfit.rates(at);
  std::vector columns(count, std::vector<double>(misfit.size()));
  for (std::size_t j = 0; j < count; ++j) {
    const Trial& other = neighbours[j]->failed() ? trials.run_one(moved(j, -1)) : *neighbours[j];
    const double step = other.point[j] - at.point[j];
    if (other.failed() || step == 0) continue;
    for (std::size_t i = 0; i < misfit.size(); ++i) {
      columns[j][i] = rates[i] * (other.computed[i] - at.computed[i]) / step;
    }
  }
  return columns;
}

void descend(Trials& trials, const Objective& objective, const Point& start, Descent descent) {
  Problem problem(trials, objective);
  // MINPACK measures its steps against the size of the unknowns, so they are kept away from zero.
  // They also start a little inside a bound, where the sine has a slope.
  const double margin = descent.first_step * descent.first_step / 10;
  std::vector<double> angles;
  for (const double position : start) {
    angles.push_back(2 * std::numbers::pi +
                     std::asin(2 * std::clamp(position, margin, 1 - margin) - 1));
  }
  if (problem.trial_at(angles.data()).failed()) return;

  const int m = static_cast<int>(problem.rows());
  const int n = static_cast<int>(problem.columns());
  const double size = 2 * std::numbers::pi * std::sqrt(n);
  constexpr double least_step = 3e-4;
  constexpr int given_scales = 2;
  std::vector<double> residuals(m), rates(problem.rows() * n), scales(n, 1.0), work(4 * n + m);
  std::vector<int> pivots(n);
  int evaluations = 0;
  int jacobians = 0;
  lmder(Problem::call, &problem, m, n, angles.data(), residuals.data(), rates.data(), m,
        descent.tolerance, least_step / size, 0, step_limit, scales.data(), given_scales,
        2 * descent.first_step / size, 0, &evaluations, &jacobians, pivots.data(), work.data(),
        &work[n], &work[2 * n], &work[3 * n], &work[4 * n]);
  if (problem.error) std::rethrow_exception(problem.error);
}

const Trial& best_trial(const Trials& trials, const Objective& objective) {
  return std::ranges::min_element(trials.all(), {},
                                  [&](const auto& entry) { return objective(entry.second); })
      ->second;
}

}  // namespace bracewall::calibration
